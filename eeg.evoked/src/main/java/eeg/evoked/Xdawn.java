package eeg.evoked;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.evoked.learn.Responses;
import eeg.math.Eigen;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;

/**
 * xDAWN (Rivet et al. 2009): for each class the filters in which its mean trial is strongest against the whole signal,
 * which are the top solutions of {@code cov(mean trial) w = λ cov(trials) w}.
 *
 * @param settings {@code filters}
 */
public record Xdawn(Settings settings) implements SpatialFilter, XdawnSetters {
    private static final Parameter<Integer> FILTERS = Parameter.integer(
                    "filters", 4, "Filters for each class; at most half the channels")
            .atLeast(1);
    private static final Descriptor METHOD = Descriptor.of(
                    "xdawn", "Spatial filters that bring out each class's evoked response", Xdawn::new, FILTERS)
            .citing("Rivet, Souloumiac, Attina and Gibert 2009, xDAWN algorithm to enhance evoked potentials");

    /** Four filters for each class. */
    public Xdawn() {
        this(METHOD.defaults());
    }

    @Override
    public Filters fit(Trials training, Context context) {
        int count = Math.min(settings.get(FILTERS), Math.max(1, training.channels() / 2));
        Matrix total = training.meanCovariance();
        List<Matrix> weights = new ArrayList<>();
        List<double[]> shares = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int c = 0; c < training.labels().classCount(); c++) {
            Eigen best = Responses.filters(Responses.mean(training, c).covariance(), total, count);
            weights.add(best.vectors());
            shares.add(best.values());
            for (int rank = 1; rank <= best.vectors().rows(); rank++) {
                names.add(training.labels().classes().get(c) + " " + rank);
            }
        }
        return Filters.of(Matrix.stack(weights), total)
                .named(names)
                .withScores(Matrix.ofRows(shares).flatten());
    }
}
