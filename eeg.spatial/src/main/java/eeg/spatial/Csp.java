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
import java.util.List;

/**
 * Common spatial patterns: the filters from both ends of {@code C₁w = λ(C₁+C₂)w}, whose variance differs most between
 * the classes. A filter's score is its λ.
 */
public record Csp(Settings settings) implements SpatialFilter, CspSetters {
    private static final Parameter<Shrink> SHRINKAGE = Shrink.parameter(Shrink.NONE);
    private static final Parameter<Average> MEAN =
            Parameter.choice("mean", Average.ARITHMETIC, "Of a class's covariances: median resists wild trials");
    private static final Parameter<Boolean> NORMALIZE =
            Parameter.flag("normalize", false, "Whether each trial's covariance is divided by its trace");
    private static final Descriptor METHOD = Descriptor.of(
            "csp",
            "Common spatial patterns: filters whose variance differs most between classes",
            Csp::new,
            Contrast.PAIRS,
            SHRINKAGE,
            Estimator.PARAMETER,
            MEAN,
            NORMALIZE);

    /** Three pairs, from the plain class means. */
    public Csp() {
        this(METHOD.defaults());
    }

    /** This many filters from each end. */
    public static Csp withPairs(int pairs) {
        return new Csp(METHOD.defaults().with(Contrast.PAIRS, pairs));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int pairs = settings.get(Contrast.PAIRS);
        return Contrast.fit(
                training.labels().classes(),
                classCovariances(training, context),
                pairs,
                context,
                contrast -> contrast.csp(pairs));
    }

    private List<Matrix> classCovariances(Trials training, Context context) {
        Estimate estimate =
                new Estimate(settings.get(Estimator.PARAMETER), settings.get(SHRINKAGE), settings.get(NORMALIZE));
        Average average = settings.get(MEAN);
        if (estimate.isPlain() && average == Average.ARITHMETIC) {
            return Contrast.classMeans(training);
        }
        return Parallel.range(
                training.labels().classCount(),
                c -> average.of(Parallel.map(training.ofClass(c), estimate::of), context)
                        .matrix());
    }
}
