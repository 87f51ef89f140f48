package eeg.api.cut;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The times of one run that some stretches cover. A question takes logarithmic time, so that holding all trials
 * against all others does not take their square.
 */
final class Coverage {
    /** The end of each stretch by its start. None lies within another, so the ends rise with the starts. */
    private final NavigableMap<Double, Double> ends = new TreeMap<>();

    void add(double start, double end) {
        if (end <= reachAt(start)) {
            return;
        }
        for (Map.Entry<Double, Double> later = ends.ceilingEntry(start);
                later != null && later.getValue() <= end;
                later = ends.ceilingEntry(start)) {
            ends.remove(later.getKey());
        }
        ends.put(start, end);
    }

    /** The latest end of the stretches that have started by this time, or minus infinity. */
    double reachAt(double time) {
        Map.Entry<Double, Double> last = ends.floorEntry(time);
        return last == null ? Double.NEGATIVE_INFINITY : last.getValue();
    }
}
