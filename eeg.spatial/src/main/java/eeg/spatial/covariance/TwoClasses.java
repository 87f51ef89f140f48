package eeg.spatial.covariance;

import eeg.api.data.Memo;
import eeg.api.data.Trial;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Spd;
import eeg.spatial.filter.Samples;
import eeg.spatial.filter.ScoredFilter;
import java.util.List;

/** Two classes as the papers of the CSP family see them. A method seeks the filters under which the first is strong. */
public final class TwoClasses {
    /** A class, or the rest, with its trials and their mean covariance. */
    static final class Side {
        private final List<Trial> trials;
        private final Matrix covariance;

        Side(List<Trial> trials, Matrix covariance) {
            this.trials = trials;
            this.covariance = covariance;
        }
    }

    private final Side first;
    private final Side second;
    private final boolean swapped;

    /** Shared with the {@link #swapped()} pair. */
    private final Memo memo;

    TwoClasses(Side first, Side second) {
        this(first, second, false, new Memo());
    }

    private TwoClasses(Side first, Side second, boolean swapped, Memo memo) {
        this.first = first;
        this.second = second;
        this.swapped = swapped;
        this.memo = memo;
    }

    /** C₁, the mean covariance of the first class. */
    public Matrix c1() {
        return first.covariance;
    }

    /** C₂, the mean covariance of the second class. */
    public Matrix c2() {
        return second.covariance;
    }

    /** X₁, the samples of the first class, divided by its number of trials. */
    public Samples x1() {
        return memo.get(first, () -> Samples.perTrial(first.trials));
    }

    /** X₂, the samples of the second class, divided by its number of trials. */
    public Samples x2() {
        return swapped().x1();
    }

    /**
     * The half of the CSP filters under which the first class is strong, best first. All are computed, because the last
     * digits of an eigenvector depend on how many are asked for, and an ascent that starts there would magnify that.
     */
    public List<ScoredFilter> cspFilters() {
        FilterPairs all = memo.get(FilterPairs.class, () -> (swapped ? swapped() : this).csp(c1().rows()));
        return swapped ? all.second() : all.first();
    }

    /** Both ends of {@code C₁w = λ(C₁+C₂)w}. */
    FilterPairs csp(int pairs) {
        return FilterPairs.ends(Eigen.generalizedEnds(c1(), c1().plus(c2()), pairs, pairs), pairs);
    }

    TwoClasses swapped() {
        return new TwoClasses(second, first, !swapped, memo);
    }

    int rank() {
        return memo.get(Spd.class, () -> Spd.rank(c1().plus(c2())));
    }
}
