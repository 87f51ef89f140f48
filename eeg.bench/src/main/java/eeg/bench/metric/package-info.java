/** The built-in metrics. They are providers like any plugin's. */
package eeg.bench.metric;
