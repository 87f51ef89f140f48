package eeg.api.stage;

import eeg.math.Matrix;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Learned spatial filters with their patterns. A filter says how to extract a source, a pattern where it shows. */
public final class Filters {
    private final Matrix weights;
    private final Matrix covariance;
    private final List<String> names;
    private final double[] scores;
    private final List<double[]> histories;

    private Filters(Matrix weights, Matrix covariance, List<String> names, double[] scores, List<double[]> histories) {
        this.weights = weights;
        this.covariance = covariance;
        this.names = names;
        this.scores = scores;
        this.histories = histories;
    }

    /**
     * Filters scaled to unit length, each with the sign that makes its largest weight positive.
     *
     * @param weights a row for each filter, a column for each channel
     * @param covariance of the channels in the training trials, from which the patterns follow
     */
    public static Filters of(Matrix weights, Matrix covariance) {
        double[][] rows = weights.toArray();
        for (double[] row : rows) {
            double largest = 0;
            for (double weight : row) {
                largest = Math.abs(weight) > Math.abs(largest) ? weight : largest;
            }
            double length = Math.copySign(Vectors.norm(row), largest);
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j] == 0 ? 0 : row[j] / length;
            }
        }
        return unscaled(Matrix.adopt(rows), covariance);
    }

    /** As {@link #of}, for a method in which the lengths of the filters matter. */
    public static Filters unscaled(Matrix weights, Matrix covariance) {
        if (weights.rows() == 0 || !weights.isFinite()) {
            throw new IllegalArgumentException("there must be at least one filter, and no NaN or infinite weight");
        }
        List<String> names = new ArrayList<>();
        for (int i = 1; i <= weights.rows(); i++) {
            names.add("filter " + i);
        }
        return new Filters(weights, covariance, List.copyOf(names), new double[0], List.of());
    }

    /** The filters of a {@link #state()}. */
    public static Filters restore(State state) {
        List<double[]> histories = new ArrayList<>();
        State stored = state.part("history");
        for (int i = 0; i < stored.allArrays().size(); i++) {
            histories.add(stored.vector(Integer.toString(i)));
        }
        return unscaled(state.matrix("weights"), state.matrix("covariance"))
                .named(state.texts("names"))
                .withScores(state.vector("scores"))
                .withHistories(histories);
    }

    /** These filters under distinct names that tell their class and rank, such as "left 1". */
    public Filters named(List<String> newNames) {
        if (newNames.size() != size()) {
            throw new IllegalArgumentException(size() + " filters cannot have " + newNames.size() + " names");
        }
        return new Filters(weights, covariance, List.copyOf(newNames), scores, histories);
    }

    /** These filters with the value of the method's criterion for each, such as its eigenvalue. */
    public Filters withScores(double... newScores) {
        return new Filters(weights, covariance, names, newScores.clone(), histories);
    }

    /** These filters with each one's objective at every iteration of its solver. */
    public Filters withHistories(List<double[]> newHistories) {
        return new Filters(weights, covariance, names, scores, copies(newHistories));
    }

    /** The number of filters. */
    public int size() {
        return weights.rows();
    }

    /** A row for each filter, a column for each channel. */
    public Matrix weights() {
        return weights;
    }

    /** A row for each filter: how its source shows at each channel, {@code (W C Wᵀ)⁻¹ W C}. */
    public Matrix patterns() {
        return Spd.power(covariance.congruence(weights), -1).times(weights.times(covariance));
    }

    /** The name of each filter. */
    public List<String> names() {
        return names;
    }

    /** The method's criterion for each filter, or nothing if it has none. */
    public double[] scores() {
        return scores.clone();
    }

    /** Each filter's objective by iteration, or nothing if the method does not iterate. */
    public List<double[]> histories() {
        return copies(histories);
    }

    /** All of this as plain data. */
    public State state() {
        State state = State.empty()
                .with("weights", weights)
                .with("covariance", covariance)
                .with("names", names)
                .with("scores", scores);
        for (int i = 0; i < histories.size(); i++) {
            state = state.with("history/" + i, histories.get(i));
        }
        return state;
    }

    private static List<double[]> copies(List<double[]> arrays) {
        return arrays.stream().map(double[]::clone).toList();
    }
}
