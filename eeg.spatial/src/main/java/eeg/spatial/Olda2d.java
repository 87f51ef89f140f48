package eeg.spatial;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Vectors;
import eeg.spatial.filter.ScoredFilter;
import eeg.spatial.scatter.ClassScatter;
import java.util.ArrayList;
import java.util.List;

/** Orthogonal LDA on the scatters of {@link Dsp}: the filters of {@link Ulda2d}, made orthonormal in their order. */
public record Olda2d(Settings settings) implements SpatialFilter, Olda2dSetters {
    private static final Descriptor METHOD = Descriptor.of(
                    "2d-olda", "Orthogonal LDA on the spatial scatters of DSP", Olda2d::new, Dsp.FILTERS)
            .citing("Ye 2005, as in " + DspL1.PAPER);

    /** Four filters. */
    public Olda2d() {
        this(METHOD.defaults());
    }

    /**
     * This many filters.
     *
     * @throws eeg.api.data.InputException if the number is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Olda2d().filters(filters)}.
     */
    @Deprecated
    public static Olda2d withFilters(int filters) {
        return new Olda2d(METHOD.defaults().with(Dsp.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        ClassScatter scatter = ClassScatter.of(training);
        int wanted = settings.get(Dsp.FILTERS);
        List<ScoredFilter> orthonormal = new ArrayList<>();
        for (ScoredFilter filter : ScoredFilter.first(wanted, scatter.uncorrelated())) {
            orthonormal.add(ScoredFilter.of(
                    Vectors.normalized(ScoredFilter.orthogonalTo(orthonormal, filter.weights())), filter.score()));
        }
        return scatter.discriminants(orthonormal, wanted, context);
    }
}
