package eeg.bench.report;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Kind;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.Labels;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.bench.output.Json;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What one pipeline learns from one subject, as the numbers that the report draws. */
final class FitFigures {
    private static final MathContext DRAWN = new MathContext(4);
    private static final int MOST_POINTS = 640;
    private static final int PASSES = 8;
    private static final int AMPLITUDE_POINTS = 24;

    private FitFigures() {}

    static Json of(Pipeline pipeline, Dataset all, Registry registry) {
        Dataset data = all.usableBy(pipeline);
        Model model = pipeline.fit(data);
        List<Stage> front = model.pipeline().stages().stream()
                .takeWhile(stage -> Kind.of(stage) != Kind.FEATURE_MAP)
                .toList();
        String text = front.stream().map(stage -> stage.settings().toString()).collect(Collectors.joining(" | "));
        Trials trials = Extraction.parse(text, registry).trials(data);
        Json figures = new Json()
                .put("pipeline", model.pipeline().toString())
                .put("maps", ScalpMaps.of(model))
                .put("mean", meanCourse(trials))
                .put("amplitude", amplitudeCourse(trials))
                .put("features", features(pipeline, data));
        ClassSpectra.of(trials).ifPresent(spectra -> figures.put("spectra", spectra));
        CleaningFigures.of(front, data, registry).ifPresent(cleaning -> figures.put("cleaning", cleaning));
        return figures;
    }

    /** The class means of the row in which they differ most, against the spread of the trials. */
    private static Json meanCourse(Trials trials) {
        int row = mostTelling(trials, UnaryOperator.identity());
        Matrix samples = rows(trials, row);
        int width = (trials.samples() + MOST_POINTS - 1) / MOST_POINTS;
        List<List<Double>> deviations = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        for (int c = 0; c < trials.labels().classCount(); c++) {
            Matrix own = samples.selectRows(trials.labels().trialsOf(c));
            double[] deviation = new double[own.columns()];
            double correction = own.rows() / Math.max(1.0, own.rows() - 1);
            Arrays.setAll(deviation, t -> Math.sqrt(correction * Vectors.variance(own.column(t))));
            deviations.add(rounded(binned(deviation, width)));
            counts.add(own.rows());
        }
        return course(trials, row, MOST_POINTS, false)
                .put("deviations", deviations)
                .put("counts", counts);
    }

    /** The classes' root mean square in the row whose variance tells them apart best. */
    private static Json amplitudeCourse(Trials trials) {
        return course(
                trials, Vectors.argMax(separation(logVariances(trials), trials.labels())), AMPLITUDE_POINTS, true);
    }

    static Matrix logVariances(Trials trials) {
        return Matrix.ofRows(trials.list().stream().map(Trial::variances).toList())
                .map(variance -> Math.log(Math.max(variance, Double.MIN_NORMAL)));
    }

    /**
     * The row in which some measures differ most between the classes. The trials may lie in a file, so each pass over
     * them takes several rows.
     *
     * @param measures turns one row of all trials into their measures
     */
    static int mostTelling(Trials trials, UnaryOperator<Matrix> measures) {
        double[] merits = new double[trials.channels()];
        int atOnce = (merits.length + PASSES - 1) / PASSES;
        for (int from = 0; from < merits.length; from += atOnce) {
            int first = from;
            int end = Math.min(merits.length, from + atOnce);
            List<Matrix> parts = trials.list().stream()
                    .map(trial -> trial.data().rowRange(first, end))
                    .toList();
            IntStream.range(first, end).forEach(row -> {
                Matrix signals = Matrix.stack(
                        parts.stream().map(part -> part.selectRows(row - first)).toList());
                merits[row] = Vectors.sum(separation(measures.apply(signals), trials.labels()));
            });
        }
        return Vectors.argMax(merits);
    }

    static Matrix rows(Trials trials, int row) {
        return Matrix.ofRows(
                trials.list().stream().map(trial -> trial.data().row(row)).toList());
    }

    private static Json course(Trials trials, int row, int points, boolean squared) {
        Matrix plain = rows(trials, row);
        double offset = Vectors.mean(plain.rowMeans());
        Matrix samples = squared ? plain.map(x -> (x - offset) * (x - offset)) : plain;
        int width = (trials.samples() + points - 1) / points;
        List<List<Double>> classes = new ArrayList<>();
        for (int c = 0; c < trials.labels().classCount(); c++) {
            double[] means =
                    binned(samples.selectRows(trials.labels().trialsOf(c)).columnMeans(), width);
            classes.add(rounded(squared ? Arrays.stream(means).map(Math::sqrt).toArray() : means));
        }
        double[] times = new double[trials.samples()];
        Arrays.setAll(times, t -> trials.get(0).start() + t / trials.layout().rate());
        Channel channel = trials.layout().channels().get(row);
        return new Json()
                .put("row", channel.name())
                .put("unit", channel.unit())
                .put("times", rounded(binned(times, width)))
                .put("classes", classes);
    }

    private static double[] binned(double[] values, int width) {
        return IntStream.range(0, (values.length + width - 1) / width)
                .mapToDouble(bin -> Vectors.mean(
                        Arrays.copyOfRange(values, bin * width, Math.min(values.length, (bin + 1) * width))))
                .toArray();
    }

    /** The two most telling features of a fit on two thirds of the trials. The other third shows how they generalize. */
    private static Json features(Pipeline pipeline, Dataset data) {
        int[] fold = data.stratify(3, new Seed(0));
        Dataset training = data.where(i -> fold[i] > 0);
        Model model = pipeline.fit(training);
        Labels labels = Labels.of(
                data.classes(),
                training.cues().stream().mapToInt(Cue::classIndex).toArray());
        double[] merit = separation(model.features(training), labels);
        Matrix features = model.features(data);
        int first = Vectors.argMax(merit);
        List<Integer> best = IntStream.range(0, merit.length)
                .filter(j -> j == first || !isCopy(features.column(j), features.column(first)))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -merit[j]))
                .limit(2)
                .toList();
        List<Model.Spatial> spatial = model.spatialFilters();
        List<String> names = spatial.size() == 1 ? spatial.get(0).filters().names() : List.of();
        String source = source(model.pipeline());
        return new Json()
                .put(
                        "axes",
                        best.stream()
                                .map(j -> source
                                        + (names.size() == merit.length
                                                ? " of " + names.get(j)
                                                : ", feature " + (j + 1)))
                                .toList())
                .put(
                        "columns",
                        best.stream().map(j -> rounded(features.column(j))).toList())
                .put("classes", data.cues().stream().map(Cue::classIndex).toList())
                .put("heldOut", Arrays.stream(fold).mapToObj(f -> f == 0).toList());
    }

    /** Whether one feature only repeats another, as the score of one of two classes repeats the other's. */
    private static boolean isCopy(double[] a, double[] b) {
        double correlation =
                Vectors.dot(Vectors.normalized(Vectors.centred(a)), Vectors.normalized(Vectors.centred(b)));
        return Math.abs(correlation) > 0.9999;
    }

    /** The stage whose features the classifier sees. */
    private static String source(Pipeline pipeline) {
        List<Stage> stages = pipeline.stages();
        Stage end = stages.get(stages.size() - 1);
        Stage last = end instanceof TrialClassifier ? end : stages.get(stages.size() - 2);
        long maps = stages.stream()
                .filter(stage -> Kind.of(stage) == Kind.FEATURE_MAP)
                .count();
        return maps > 1 && Kind.of(last) == Kind.FEATURE_MAP ? "union" : last.id();
    }

    /** For each column, the share of its variance that lies between the classes. */
    static double[] separation(Matrix values, Labels labels) {
        double[] mean = values.columnMeans();
        double[] shares = new double[values.columns()];
        for (int c = 0; c < labels.classCount(); c++) {
            double[] offset =
                    Vectors.minus(values.selectRows(labels.trialsOf(c)).columnMeans(), mean);
            for (int j = 0; j < shares.length; j++) {
                shares[j] += offset[j] * offset[j] * labels.count(c) / labels.size();
            }
        }
        // A constant column varies by rounding alone, which must not pass for a difference.
        Arrays.setAll(
                shares,
                j -> shares[j] / (Vectors.variance(values.column(j)) + 1e-20 * mean[j] * mean[j] + Double.MIN_NORMAL));
        return shares;
    }

    /** As many digits as a picture shows. A zero stays a zero, and nothing else becomes one. */
    static List<Double> rounded(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> BigDecimal.valueOf(value).round(DRAWN).doubleValue())
                .toList();
    }
}
