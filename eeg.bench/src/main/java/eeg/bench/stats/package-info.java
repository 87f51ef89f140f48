/** Significance tests and intervals on plain numbers. All tests are two-sided, and all intervals hold 95 %. */
package eeg.bench.stats;
