/** The report of an evaluation as a web page. */
package eeg.bench.html;
