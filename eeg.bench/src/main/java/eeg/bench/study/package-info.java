/** Studies: short files that say which methods to compare under which conditions, and what a paper found. */
package eeg.bench.study;
