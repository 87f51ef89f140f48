/** What an evaluation or a study found, and the files that show it: CSV, JSON and one page of HTML. */
package eeg.bench.report;
