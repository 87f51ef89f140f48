package eeg.spatial;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One class against the rest, which is the frame of the whole CSP family. Two classes make one contrast.
 *
 * @param index of the class
 * @param own its covariance
 * @param rest the mean of the other classes' covariances
 */
record Contrast(int index, Matrix own, Matrix rest) {
    static final Parameter<Integer> PAIRS = Parameter.integer("pairs", 3, "Filters from each end of the spectrum")
            .atLeast(1)
            .atMost(10_000)
            .auto(List.of(3, 2, 1, 4));

    /**
     * What a method finds for one contrast, best first.
     *
     * @param own the filters under which the class is strong
     * @param rest those under which the rest is
     * @param rank of the data
     */
    record Ends(List<Found> own, List<Found> rest, int rank) {
        /** How many filters the class gets. Both sides together never get more than the rank. */
        static int ownCount(int pairs, int rank) {
            return Math.min(pairs, (rank + 1) / 2);
        }

        static int restCount(int pairs, int rank) {
            return Math.min(pairs, rank / 2);
        }

        /** The two ends of a descending spectrum. */
        static Ends of(Eigen eigen, int pairs) {
            List<Found> all = Found.all(eigen);
            List<Found> rising = new ArrayList<>(all);
            Collections.reverse(rising);
            int rank = eigen.rank();
            return new Ends(Found.first(ownCount(pairs, rank), all), Found.first(restCount(pairs, rank), rising), rank);
        }
    }

    /** Plain CSP: the ends of {@code own·w = λ(own + rest)·w}. */
    Ends csp(int pairs) {
        return Ends.of(Eigen.generalizedEnds(own, own.plus(rest), pairs, pairs), pairs);
    }

    /** A method that finds the filters of one side. */
    interface OneWay {
        /** At most {@code count} filters under which {@code top} is large against {@code bottom}. */
        List<Found> solve(Matrix top, Matrix bottom, int count);
    }

    /** Runs a method with the class on top, and with the rest on top. */
    Ends bothWays(int pairs, OneWay method) {
        int rank = Found.rank(own.plus(rest));
        return new Ends(
                method.solve(own, rest, Ends.ownCount(pairs, rank)),
                method.solve(rest, own, Ends.restCount(pairs, rank)),
                rank);
    }

    /** Each class's mean of some covariance of its trials. */
    static List<Matrix> classMeans(Trials training, Function<Trial, Matrix> covariance) {
        return IntStream.range(0, training.labels().classCount())
                .mapToObj(c -> Matrix.mean(Parallel.map(training.ofClass(c), covariance)))
                .toList();
    }

    /** The mean covariance of each class. */
    static List<Matrix> classMeans(Trials training) {
        List<Matrix> means = new ArrayList<>();
        for (int c = 0; c < training.labels().classCount(); c++) {
            means.add(training.meanCovariance(c));
        }
        return means;
    }

    /** Runs a method on the plain class means. */
    static Filters fit(Trials training, int pairs, Context context, Function<Contrast, Ends> method) {
        return fit(training.labels().classes(), classMeans(training), pairs, context, method);
    }

    /** Runs a method on each contrast. The filters come in the order of CSP's spectrum: left 1, left 2, right 2, right 1. */
    static Filters fit(
            List<String> classes,
            List<Matrix> covariances,
            int pairs,
            Context context,
            Function<Contrast, Ends> method) {
        if (classes.size() < 2) {
            throw new InputException("spatial patterns need two classes or more. Name another class.");
        }
        boolean two = classes.size() == 2;
        List<Found> filters = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int c = 0; c < (two ? 1 : classes.size()); c++) {
            List<Matrix> others = new ArrayList<>(covariances);
            Matrix own = others.remove(c);
            Ends ends = method.apply(new Contrast(c, own, two ? others.get(0) : Matrix.mean(others)));
            Found.noteLimits(ends.rank, own.rows(), ends.own.size() + ends.rest.size(), 2 * pairs, context);
            for (int i = 0; i < ends.own.size(); i++) {
                filters.add(ends.own.get(i));
                names.add(distinct(classes.get(c), i + 1, names));
            }
            for (int i = ends.rest.size() - 1; i >= 0; i--) {
                filters.add(ends.rest.get(i));
                names.add(distinct(two ? classes.get(1) : "not " + classes.get(c), i + 1, names));
            }
        }
        return Found.toFilters(filters, names, Matrix.mean(covariances), context);
    }

    /** A class may itself be called "not left". */
    private static String distinct(String side, int place, List<String> taken) {
        String name = side + " " + place;
        return taken.contains(name) ? name + "'" : name;
    }
}
