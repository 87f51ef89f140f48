package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.spatial.covariance.OneAgainstRest;
import eeg.spatial.covariance.TwoClasses;
import eeg.spatial.filter.ScoredFilter;
import eeg.spatial.l1.L1Ratio;
import java.util.List;

/**
 * CSP by the L1 norm, in which a wild sample counts by its size and not by its square. With X₁ and X₂ the samples of
 * the two classes (channels by time), each divided by its number of trials, a filter maximizes
 *
 * <pre>
 * J(w) = ‖wᵀX₁‖₁ / ‖wᵀX₂‖₁
 * </pre>
 *
 * <p>by gradient ascent from a CSP filter, orthogonal to the filters before it. Then the classes are swapped. A filter's
 * score is its J, and its history is J by iteration.
 *
 * <p>Li, Lu and Wang 2016, <cite>Robust common spatial patterns with sparsity</cite>, doi:10.1016/j.bspc.2015.12.005.
 */
public record CspL1(Settings settings) implements SpatialFilter, CspL1Setters {
    static final String PAPER =
            "Li, Lu, Wang 2016, Robust common spatial patterns with sparsity, doi:10.1016/j.bspc.2015.12.005";
    private static final List<Double> STEPS = List.of(1e-4, 1e-3, 1e-2, 0.1, 1.0);
    private static final double RELATIVE_TOLERANCE = 1e-4;
    private static final Descriptor METHOD = Descriptor.of(
                    "csp-l1",
                    "CSP by the L1 norm, which resists wild samples; follow it with logmedian",
                    CspL1::new,
                    Csp.PAIRS,
                    L1Solver.ITERATIONS,
                    L1Solver.PARAMETER)
            .citing(PAPER);

    /** Three pairs. */
    public CspL1() {
        this(METHOD.defaults());
    }

    /**
     * This many filters for each side.
     *
     * @throws eeg.api.data.InputException unless the number is from 1 to 10,000
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new CspL1().pairs(pairs)}.
     */
    @Deprecated
    public static CspL1 withPairs(int pairs) {
        return new CspL1(METHOD.defaults().with(Csp.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        return OneAgainstRest.of(training).bothWays(this::filters, settings.get(Csp.PAIRS), context);
    }

    private List<ScoredFilter> filters(TwoClasses classes, int count) {
        L1Ratio j = new L1Ratio(classes.x1(), classes.x2());
        return j.maximize(classes.cspFilters(), count, L1Solver.of(settings, STEPS, 0, RELATIVE_TOLERANCE));
    }
}
