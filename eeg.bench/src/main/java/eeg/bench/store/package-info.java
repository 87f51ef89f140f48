/** Finished work on disk: the name under which a unit is filed, and its format. */
package eeg.bench.store;
