/** Artefacts added on purpose, to measure what a method loses to them. */
package eeg.bench.contaminate;
