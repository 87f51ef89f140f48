package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Matrix;
import eeg.spatial.scatter.ClassScatter;
import java.util.Arrays;

/**
 * Uncorrelated LDA on the scatters of {@link Dsp}: the top of {@code S_B w = λ S_T w}, scaled so that the outputs are
 * uncorrelated and of unit variance. A filter's score is its λ.
 */
public record Ulda2d(Settings settings) implements SpatialFilter, Ulda2dSetters {
    private static final Descriptor METHOD = Descriptor.of(
                    "2d-ulda", "Uncorrelated LDA on the spatial scatters of DSP", Ulda2d::new, Dsp.FILTERS)
            .citing("Ye 2005, as in " + DspL1.PAPER);

    /** Four filters. */
    public Ulda2d() {
        this(METHOD.defaults());
    }

    /**
     * This many filters.
     *
     * @throws eeg.api.data.InputException if the number is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Ulda2d().filters(filters)}.
     */
    @Deprecated
    public static Ulda2d withFilters(int filters) {
        return new Ulda2d(METHOD.defaults().with(Dsp.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        ClassScatter scatter = ClassScatter.of(training);
        Filters unit = scatter.discriminants(scatter.uncorrelated(), settings.get(Dsp.FILTERS), context);
        Matrix covariance = scatter.covariance();
        double[] factors = Arrays.stream(covariance.congruence(unit.weights()).diagonal())
                .map(variance -> variance > 0 ? 1 / Math.sqrt(variance) : 1)
                .toArray();
        return Filters.unscaled(unit.weights().scaleRows(factors), covariance).withScores(unit.scores());
    }
}
