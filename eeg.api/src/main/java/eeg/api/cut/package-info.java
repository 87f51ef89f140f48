/** Recordings and their events to trials, and the cache of that. */
package eeg.api.cut;
