/** Results as JSON, for the command line alone. */
package eeg.bench.output;
