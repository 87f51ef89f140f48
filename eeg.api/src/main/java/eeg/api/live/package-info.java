/** A fitted pipeline at work on a stream of samples. */
package eeg.api.live;
