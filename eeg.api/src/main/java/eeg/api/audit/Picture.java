package eeg.api.audit;

import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A subject's trials along time and runs, as the report draws them beside a finding.
 *
 * @param subject the subject's name
 * @param points one for each trial, in the order of the cues
 * @param measure what the points' values are, with the unit; empty if only the classes are shown
 */
public record Picture(String subject, List<Point> points, String measure) {
    /**
     * One trial.
     *
     * @param run the name of its recording
     * @param runIndex the place of that among the subject's runs, from 0
     * @param onset seconds on the recording's clock
     * @param classIndex its class
     * @param value what was measured in it
     */
    public record Point(String run, int runIndex, double onset, int classIndex, double value) {}

    /** Copies the list. */
    public Picture {
        points = List.copyOf(points);
    }

    /**
     * This picture with a value for each trial.
     *
     * @throws IllegalArgumentException unless there is one finite value for each trial
     */
    public Picture measuring(String what, double[] values) {
        if (values.length != points.size() || !Vectors.isFinite(values)) {
            throw new IllegalArgumentException("a picture needs one finite value for each trial");
        }
        List<Point> measured = new ArrayList<>();
        for (Point p : points) {
            measured.add(new Point(p.run, p.runIndex, p.onset, p.classIndex, values[measured.size()]));
        }
        return new Picture(subject, measured, what);
    }
}
