package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.spatial.covariance.OneAgainstRest;
import eeg.spatial.covariance.TwoClasses;
import eeg.spatial.filter.ScoredFilter;
import java.util.List;

/**
 * Tikhonov-regularized CSP: the top of {@code C₁w = λ(C₂+αI)w} and of {@code C₂w = λ(C₁+αI)w}, with α relative to the
 * mean channel variance. A filter's score is its λ. It is a baseline in the paper of {@link L1SvdCsp}.
 */
public record TrCsp(Settings settings) implements SpatialFilter, TrCspSetters {
    private static final Parameter<Double> ALPHA = Parameter.real(
                    "alpha", 1e-3, "The penalty on large weights, relative to the mean channel variance")
            .atLeast(0)
            .atMost(1e6)
            .auto(List.of(1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1))
            .autoByDefault()
            .chosenOver(10);
    private static final Descriptor METHOD = Descriptor.of(
                    "tr-csp", "CSP with Tikhonov regularization, for few or noisy trials", TrCsp::new, Csp.PAIRS, ALPHA)
            .citing(L1SvdCsp.PAPER + ", where it is a baseline");

    /** Three pairs, with α chosen by the pipeline. */
    public TrCsp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters for each side, with α chosen by the pipeline.
     *
     * @throws eeg.api.data.InputException unless the number is from 1 to 10,000
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new TrCsp().pairs(pairs)}.
     */
    @Deprecated
    public static TrCsp withPairs(int pairs) {
        return new TrCsp(METHOD.defaults().with(Csp.PAIRS, pairs));
    }

    @Override
    public boolean readsSamples() {
        return false;
    }

    @Override
    public Filters fit(Trials training, Context context) {
        return OneAgainstRest.of(training).bothWays(this::filters, settings.get(Csp.PAIRS), context);
    }

    private List<ScoredFilter> filters(TwoClasses classes, int count) {
        Matrix c1 = classes.c1();
        Matrix c2 = classes.c2();
        double variance = (c1.trace() + c2.trace()) / (2 * c1.rows());
        return ScoredFilter.all(Eigen.generalizedEnds(c1, c2.plusIdentity(settings.get(ALPHA) * variance), count, 0));
    }
}
