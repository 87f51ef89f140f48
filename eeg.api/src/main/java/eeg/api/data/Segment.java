package eeg.api.data;

/**
 * A stretch of a recording without a gap. No filter and no trial reaches from one segment into the next.
 *
 * @param start the time of the first sample in seconds, on the clock of the recording's events
 * @param signal the samples
 */
public record Segment(double start, Signal signal) {}
