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
import eeg.math.Vectors;
import eeg.spatial.filter.ScoredFilter;
import eeg.spatial.scatter.ClassScatter;
import eeg.spatial.scatter.NearestTrials;
import java.util.Collections;
import java.util.List;

/**
 * Locality preserving projections: the filters under which trials of like waveform stay nearest. It uses no labels. A
 * filter's score is its λ in {@code XLXᵀw = λ XDXᵀw}, the smallest first. From He and Niyogi 2003.
 */
public record Lpp(Settings settings) implements SpatialFilter, LppSetters {
    private static final Parameter<Integer> NEIGHBOURS = Parameter.integer(
                    "neighbours", 5, "Nearest trials that each is joined to")
            .atLeast(1)
            .auto(List.of(5, 3, 10));
    private static final Descriptor METHOD = Descriptor.of(
                    "lpp",
                    "Locality preserving projections over the graph of nearest trials",
                    Lpp::new,
                    Dsp.FILTERS,
                    NEIGHBOURS)
            .citing("He and Niyogi 2003");

    private record Key(int neighbours) {}

    /** Four filters, from five neighbours. */
    public Lpp() {
        this(METHOD.defaults());
    }

    /**
     * This many filters.
     *
     * @throws eeg.api.data.InputException if the number is under 1
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Lpp().filters(filters)}.
     */
    @Deprecated
    public static Lpp withFilters(int filters) {
        return new Lpp(METHOD.defaults().with(Dsp.FILTERS, filters));
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int neighbours = settings.get(NEIGHBOURS);
        List<ScoredFilter> solutions =
                training.memo().get(new Key(neighbours), () -> solve(NearestTrials.of(training), neighbours));
        return ClassScatter.of(training).toFilters(solutions, settings.get(Dsp.FILTERS), context);
    }

    private static List<ScoredFilter> solve(NearestTrials near, int neighbours) {
        Matrix graph = near.graph(neighbours, (i, j) -> true).map(Math::signum);
        double[] degrees = NearestTrials.degrees(graph);
        double sum = Math.max(1, Vectors.sum(degrees));
        // XDXᵀ is taken about the weighted mean trial. Otherwise the first solution would be what all trials share.
        Matrix spread = near.quadratic(Matrix.generate(
                degrees.length, degrees.length, (i, j) -> (i == j ? degrees[i] : 0) - degrees[i] * degrees[j] / sum));
        List<ScoredFilter> rising = ScoredFilter.all(Eigen.generalized(near.scatter(graph), spread));
        Collections.reverse(rising);
        return rising;
    }
}
