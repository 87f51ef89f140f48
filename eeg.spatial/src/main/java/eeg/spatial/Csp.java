package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.spatial.covariance.CovarianceMean;
import eeg.spatial.covariance.Estimator;
import eeg.spatial.covariance.OneAgainstRest;
import eeg.spatial.covariance.ShrinkageRule;
import eeg.spatial.covariance.TrialCovariance;
import java.util.List;

/**
 * Common spatial patterns: the filters from both ends of {@code C₁w = λ(C₁+C₂)w}, whose variance differs most between
 * the classes. A filter's score is its λ.
 */
public record Csp(Settings settings) implements SpatialFilter, CspSetters {
    static final Parameter<Integer> PAIRS = Parameter.integer("pairs", 3, "Filters from each end of the spectrum")
            .atLeast(1)
            .atMost(10_000)
            .auto(List.of(3, 2, 1, 4));
    private static final Parameter<ShrinkageRule> SHRINKAGE = ShrinkageRule.parameter(ShrinkageRule.NONE);
    private static final Parameter<CovarianceMean> MEAN =
            Parameter.choice("mean", CovarianceMean.ARITHMETIC, "Of a class's covariances: median resists wild trials");
    private static final Parameter<Boolean> NORMALIZE =
            Parameter.flag("normalize", false, "Whether each trial's covariance is divided by its trace");
    private static final Descriptor METHOD = Descriptor.of(
            "csp",
            "Common spatial patterns: filters whose variance differs most between classes",
            Csp::new,
            PAIRS,
            SHRINKAGE,
            Estimator.PARAMETER,
            MEAN,
            NORMALIZE);

    /** Three pairs, from the plain class means. */
    public Csp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters from each end.
     *
     * @throws eeg.api.data.InputException unless the number is from 1 to 10,000
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Csp().pairs(pairs)}.
     */
    @Deprecated
    public static Csp withPairs(int pairs) {
        return new Csp(METHOD.defaults().with(PAIRS, pairs));
    }

    @Override
    public boolean readsSamples() {
        return settings.grid().stream().anyMatch(one -> estimate(one).readsSamples());
    }

    @Override
    public Filters fit(Trials training, Context context) {
        return classes(training, context).csp(settings.get(PAIRS), context);
    }

    private static TrialCovariance estimate(Settings settings) {
        return new TrialCovariance(settings.get(Estimator.PARAMETER), settings.get(SHRINKAGE), settings.get(NORMALIZE));
    }

    private OneAgainstRest classes(Trials training, Context context) {
        TrialCovariance covariance = estimate(settings);
        CovarianceMean mean = settings.get(MEAN);
        if (covariance.isPlain() && mean == CovarianceMean.ARITHMETIC) {
            return OneAgainstRest.of(training);
        }
        List<Matrix> means = Parallel.range(
                training.labels().classCount(),
                c -> mean.of(Parallel.map(training.ofClass(c), covariance::of), context)
                        .matrix());
        return new OneAgainstRest(training, means);
    }
}
