package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.spatial.covariance.OneAgainstRest;
import eeg.spatial.covariance.TwoClasses;
import eeg.spatial.filter.ScoredFilter;
import eeg.spatial.l1.L1Ratio;
import eeg.spatial.l1.NewtonSteps;
import java.util.List;

/**
 * {@link CspL1} with a penalty that sets the weights of needless channels to exactly zero. A filter maximizes
 *
 * <pre>
 * ‖wᵀX₁‖₁ / ‖wᵀX₂‖₁ − γ‖w‖₁   with   ‖w‖₂ = 1
 * </pre>
 *
 * <p>from its own CSP filter, and that value is its score. The filters are not made orthogonal, which would destroy
 * their zeros.
 *
 * <p>Li, Lu and Wang 2016, <cite>Robust common spatial patterns with sparsity</cite>, doi:10.1016/j.bspc.2015.12.005.
 * The paper's iteration was not available, so the solver is a line search along Newton steps.
 */
public record SparseCspL1(Settings settings) implements SpatialFilter, SparseCspL1Setters {
    private static final Parameter<Integer> ITERATIONS = L1Solver.iterations(300);
    private static final Parameter<Double> GAMMA = Parameter.real(
                    "gamma", 0.1, "The penalty on the weights: more gives more zeros")
            .atLeast(0)
            .atMost(1000)
            .auto(List.of(0.3, 0.1, 0.03, 0.0))
            .autoByDefault();
    private static final Descriptor METHOD = Descriptor.of(
                    "sp-csp-l1",
                    "Sparse CSP-L1: robust filters that use few channels",
                    SparseCspL1::new,
                    Csp.PAIRS,
                    GAMMA,
                    ITERATIONS)
            .citing(CspL1.PAPER);

    /** Three pairs, with the penalty chosen by the pipeline. */
    public SparseCspL1() {
        this(METHOD.defaults());
    }

    /**
     * This many filters for each side, with the penalty chosen by the pipeline.
     *
     * @throws eeg.api.data.InputException unless the number is from 1 to 10,000
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new SparseCspL1().pairs(pairs)}.
     */
    @Deprecated
    public static SparseCspL1 withPairs(int pairs) {
        return new SparseCspL1(METHOD.defaults().with(Csp.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        return OneAgainstRest.of(training).bothWays(this::filters, settings.get(Csp.PAIRS), context);
    }

    private List<ScoredFilter> filters(TwoClasses classes, int count) {
        L1Ratio j = new L1Ratio(classes.x1(), classes.x2());
        return j.maximizeSparse(
                classes.cspFilters(), count, settings.get(GAMMA), new NewtonSteps(settings.get(ITERATIONS)));
    }
}
