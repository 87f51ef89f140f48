/** Seeded, simulated experiments whose truth is known: for the demo, for tests and for teaching. */
package eeg.bench.simulate;
