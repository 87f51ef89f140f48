/** The built-in fold schemes. They are providers like any plugin's. */
package eeg.bench.folds.scheme;
