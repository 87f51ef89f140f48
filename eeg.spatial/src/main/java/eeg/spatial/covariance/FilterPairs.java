package eeg.spatial.covariance;

import eeg.math.Eigen;
import eeg.spatial.filter.ScoredFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The filters for two classes, each list with its best first. Together they never outnumber the rank.
 *
 * @param first the filters under which the first class is strong
 * @param second those under which the second is
 * @param rank of the data
 */
record FilterPairs(List<ScoredFilter> first, List<ScoredFilter> second, int rank) {
    static int firstCount(int pairs, int rank) {
        return Math.min(pairs, (rank + 1) / 2);
    }

    static int secondCount(int pairs, int rank) {
        return Math.min(pairs, rank / 2);
    }

    /** The two ends of a descending spectrum. */
    static FilterPairs ends(Eigen eigen, int pairs) {
        List<ScoredFilter> falling = ScoredFilter.all(eigen);
        List<ScoredFilter> rising = new ArrayList<>(falling);
        Collections.reverse(rising);
        int rank = eigen.rank();
        return new FilterPairs(
                ScoredFilter.first(firstCount(pairs, rank), falling),
                ScoredFilter.first(secondCount(pairs, rank), rising),
                rank);
    }
}
