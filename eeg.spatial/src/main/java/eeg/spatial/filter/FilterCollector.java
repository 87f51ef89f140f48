package eeg.spatial.filter;

import eeg.api.data.Text;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;

/** Collects the filters of one fit under their names, and tells the user what limited them. */
public final class FilterCollector {
    private final Matrix covariance;
    private final Context context;
    private final List<ScoredFilter> filters = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    /** A collector of filters for channels with this covariance, from which their patterns follow. */
    public FilterCollector(Matrix covariance, Context context) {
        this.covariance = covariance;
        this.context = context;
    }

    /** Adds a filter. A name that is taken gets a prime, since a class may itself be called "not left". */
    public void add(String name, ScoredFilter filter) {
        names.add(names.contains(name) ? name + "'" : name);
        filters.add(filter);
    }

    /** Notes if the data span fewer directions than there are channels, or gave fewer filters than were wanted. */
    public void noteLimits(int rank, int found, int wanted) {
        if (rank < covariance.rows()) {
            context.note("the " + Text.count(covariance.rows(), "channel") + " have rank " + rank
                    + "; the filters were found in that subspace");
        }
        if (found < wanted && found > 0) {
            context.note("the data allow only " + found + " of the " + wanted + " filters asked for");
        }
    }

    /** The filters that were added. If there are none, as with flat data, the mean of the channels. */
    public Filters toFilters() {
        if (filters.isEmpty()) {
            context.note("the training trials give nothing to learn from; the only filter is the mean of the channels");
            return Filters.of(Matrix.generate(1, covariance.rows(), (i, j) -> 1), covariance);
        }
        List<double[]> weights = new ArrayList<>();
        double[] scores = new double[filters.size()];
        List<double[]> histories = new ArrayList<>();
        boolean converged = true;
        for (ScoredFilter filter : filters) {
            scores[weights.size()] = filter.score();
            weights.add(filter.weights());
            converged &= filter.converged();
            if (filter.history().length > 0) {
                histories.add(filter.history());
            }
        }
        if (!converged) {
            context.note("a filter was still improving at the limit of iterations; its best value so far was used");
        }
        return Filters.of(Matrix.ofRows(weights), covariance)
                .named(names)
                .withScores(scores)
                .withHistories(histories);
    }
}
