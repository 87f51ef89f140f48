/** Results as JSON and as notes, for the command line and the report. */
package eeg.bench.output;
