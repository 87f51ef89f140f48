/** Fitting stages on trials that are cut already, choosing open parameters, and saving what was learned. */
package eeg.api.fit;
