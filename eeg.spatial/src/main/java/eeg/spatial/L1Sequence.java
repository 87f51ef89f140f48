package eeg.spatial;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The orthogonal filters of one L1 ratio, found as they are asked for. A filter depends only on those before it, so in
 * the memo of a training set one sequence serves every number of filters, in any order.
 */
final class L1Sequence {
    private final L1Ratio ratio;
    private final Iterator<Found> starts;
    private final List<Found> found = new ArrayList<>();

    L1Sequence(L1Ratio ratio, List<Found> starts) {
        this.ratio = ratio;
        this.starts = starts.iterator();
    }

    /** The first filters; fewer if the starts run out. */
    synchronized List<Found> first(int count) {
        while (found.size() < count && starts.hasNext()) {
            ratio.orthogonalTo(found, starts.next().weights()).ifPresent(found::add);
        }
        return List.copyOf(Found.first(count, found));
    }
}
