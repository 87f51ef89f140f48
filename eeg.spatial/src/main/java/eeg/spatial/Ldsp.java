package eeg.spatial;

import eeg.api.data.Labels;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.spatial.filter.ScoredFilter;
import eeg.spatial.scatter.ClassScatter;
import eeg.spatial.scatter.NearestTrials;
import java.util.List;

/**
 * Local {@link Dsp}: both scatters are summed over each trial's nearest trials, of its own class and of the others, so a
 * class need not be one cloud. A filter's score is its λ. From Wang and Xu 2011.
 */
public record Ldsp(Settings settings) implements SpatialFilter, LdspSetters {
    /** This is leave-one-out up to 50 trials. With more, the cost of leave-one-out would grow with their cube. */
    private static final int INNER_FOLDS = 50;

    private static final Parameter<Integer> NEIGHBOURS = Parameter.integer(
                    "neighbours", 5, "Nearest trials, of the same class and of the others")
            .atLeast(1)
            .auto(List.of(10, 5, 3, 1))
            .autoByDefault()
            .chosenOver(INNER_FOLDS);
    private static final Descriptor METHOD = Descriptor.of(
                    "ldsp",
                    "Local DSP: scatters over each trial's nearest trials",
                    Ldsp::new,
                    Dsp.FILTERS,
                    NEIGHBOURS,
                    Dsp.ALPHA)
            .citing("Wang and Xu 2011");

    private record Key(int neighbours, double alpha) {}

    /** Four filters, with the number of neighbours chosen by the pipeline. */
    public Ldsp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters, with the number of neighbours chosen by the pipeline.
     *
     * @throws eeg.api.data.InputException if the number is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Ldsp().filters(filters)}.
     */
    @Deprecated
    public static Ldsp withFilters(int filters) {
        return new Ldsp(METHOD.defaults().with(Dsp.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        Key key = new Key(settings.get(NEIGHBOURS), settings.get(Dsp.ALPHA));
        List<ScoredFilter> solutions = training.memo().get(key, () -> solve(training, key));
        return ClassScatter.of(training).discriminants(solutions, settings.get(Dsp.FILTERS), context);
    }

    private static List<ScoredFilter> solve(Trials training, Key key) {
        NearestTrials near = NearestTrials.of(training);
        Labels labels = training.labels();
        Matrix within = near.scatter(near.graph(key.neighbours, (i, j) -> labels.get(i) == labels.get(j)));
        Matrix between = near.scatter(near.graph(key.neighbours, (i, j) -> labels.get(i) != labels.get(j)));
        List<ScoredFilter> all =
                ScoredFilter.all(Eigen.generalized(between, ClassScatter.regularized(within, between, key.alpha)));
        return all.stream()
                .filter(filter ->
                        filter.score() > Eigen.RANK_TOLERANCE * all.get(0).score())
                .toList();
    }
}
