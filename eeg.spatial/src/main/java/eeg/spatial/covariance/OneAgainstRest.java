package eeg.spatial.covariance;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.spatial.filter.FilterCollector;
import eeg.spatial.filter.ScoredFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Runs a method for {@link TwoClasses} on any number of classes, each against the rest, and names its filters. The
 * covariance of the rest is the mean of the other classes' covariances. Two classes make a single problem.
 */
public final class OneAgainstRest {
    /** A method of the CSP family, as its paper states it. */
    public interface Method {
        /** At most {@code count} filters under which the first class is strong against the second, best first. */
        List<ScoredFilter> filters(TwoClasses classes, int count);
    }

    private final List<String> names;
    private final Matrix meanCovariance;
    private final List<TwoClasses> problems = new ArrayList<>();

    /** The classes of some trials, with a covariance for each class. */
    public OneAgainstRest(Trials training, List<Matrix> covariances) {
        names = training.labels().classes();
        if (names.size() < 2) {
            throw new InputException("spatial patterns need two classes or more. Name another class.");
        }
        meanCovariance = Matrix.mean(covariances);
        for (int c = 0; c < (names.size() == 2 ? 1 : names.size()); c++) {
            List<Matrix> others = new ArrayList<>(covariances);
            Matrix own = others.remove(c);
            problems.add(new TwoClasses(
                    new TwoClasses.Side(training.ofClass(c), own),
                    new TwoClasses.Side(
                            outside(c, training), others.size() == 1 ? others.get(0) : Matrix.mean(others))));
        }
    }

    /** With the mean sample covariance of each class. All pipelines of a fold share it, and what is found from it. */
    public static OneAgainstRest of(Trials training) {
        return training.memo().get(OneAgainstRest.class, () -> {
            List<Matrix> means = new ArrayList<>();
            for (int c = 0; c < training.labels().classCount(); c++) {
                means.add(training.meanCovariance(c));
            }
            return new OneAgainstRest(training, means);
        });
    }

    /** With each class's mean of another covariance of its trials. */
    public static OneAgainstRest of(Trials training, Function<Trial, Matrix> covariance) {
        List<Matrix> means = new ArrayList<>();
        for (int c = 0; c < training.labels().classCount(); c++) {
            means.add(Matrix.mean(Parallel.map(training.ofClass(c), covariance)));
        }
        return new OneAgainstRest(training, means);
    }

    private static List<Trial> outside(int label, Trials training) {
        List<Trial> others = new ArrayList<>();
        for (int i = 0; i < training.size(); i++) {
            if (training.labels().get(i) != label) {
                others.add(training.get(i));
            }
        }
        return others;
    }

    /** Plain CSP, in which one eigenproblem gives the filters of both classes. */
    public Filters csp(int pairs, Context context) {
        return collect(pairs, context, classes -> classes.csp(pairs));
    }

    /** Runs a method for {@code pairs} filters, and again with the classes swapped. */
    public Filters bothWays(Method method, int pairs, Context context) {
        return collect(pairs, context, classes -> {
            int rank = classes.rank();
            List<List<ScoredFilter>> sides = Parallel.range(
                    2,
                    side -> side == 0
                            ? method.filters(classes, FilterPairs.firstCount(pairs, rank))
                            : method.filters(classes.swapped(), FilterPairs.secondCount(pairs, rank)));
            return new FilterPairs(sides.get(0), sides.get(1), rank);
        });
    }

    /** The filters come in the order of CSP's spectrum: left 1, left 2, right 2, right 1. */
    private Filters collect(int pairs, Context context, Function<TwoClasses, FilterPairs> solver) {
        FilterCollector filters = new FilterCollector(meanCovariance, context);
        for (int c = 0; c < problems.size(); c++) {
            FilterPairs found = solver.apply(problems.get(c));
            filters.noteLimits(
                    found.rank(), found.first().size() + found.second().size(), 2 * pairs);
            for (int i = 0; i < found.first().size(); i++) {
                filters.add(names.get(c) + " " + (i + 1), found.first().get(i));
            }
            String rest = names.size() == 2 ? names.get(1) : "not " + names.get(c);
            for (int i = found.second().size() - 1; i >= 0; i--) {
                filters.add(rest + " " + (i + 1), found.second().get(i));
            }
        }
        return filters.toFilters();
    }
}
