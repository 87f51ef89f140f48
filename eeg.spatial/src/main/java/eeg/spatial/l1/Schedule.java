package eeg.spatial.l1;

import java.util.List;

/**
 * The steps of an ascent, and when it stops: at a gain under {@code absolute + relative·J}, or at the limit of
 * iterations.
 */
public record Schedule(List<Double> steps, double absolute, double relative, int iterations) {}
