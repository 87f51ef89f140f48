/** Scores, chance levels, intervals and significance tests, on plain numbers. All intervals hold 95 %. */
package eeg.bench.stats;
