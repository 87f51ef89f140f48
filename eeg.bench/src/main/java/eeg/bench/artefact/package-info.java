/** The built-in models of contamination. They are providers like any plugin's. */
package eeg.bench.artefact;
