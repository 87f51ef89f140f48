package eeg.spatial;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Filters;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Butterworth;
import eeg.math.Matrix;
import eeg.math.Vectors;
import eeg.spatial.covariance.OneAgainstRest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Filter-bank CSP: CSP in each of several bands, and of all the log variances those that share most information with
 * the class, each with its partner from the other end of the spectrum. Give it trials that are not band-passed.
 */
public record Fbcsp(Settings settings) implements FeatureMap, FbcspSetters {
    private static final int ORDER = 4;
    private static final int MOST_BANDS = 100;
    private static final Parameter<Integer> PAIRS = Parameter.integer(
                    "pairs", 2, "Filters from each end of the spectrum in a band")
            .atLeast(1)
            .atMost(10_000);
    private static final Parameter<Integer> KEEP = Parameter.integer(
                    "keep", 4, "Features chosen for each contrast of classes; their partners come too")
            .atLeast(1)
            .atMost(10_000);
    private static final Parameter<Double> LOW = Parameter.real("low", 4, "Hz at which the first band starts")
            .above(0)
            .auto(List.of(4.0, 8.0));
    private static final Parameter<Double> HIGH = Parameter.real("high", 40, "Hz beyond which no band reaches")
            .above(0)
            .auto(List.of(40.0, 32.0));
    private static final Parameter<Double> WIDTH =
            Parameter.real("width", 4, "Hz in a band").above(0).auto(List.of(4.0, 8.0));
    private static final Descriptor METHOD = Descriptor.of(
                    "fbcsp",
                    "Filter-bank CSP: log variances from many bands, chosen by mutual information",
                    Fbcsp::new,
                    PAIRS,
                    KEEP,
                    LOW,
                    HIGH,
                    WIDTH)
            .citing("Ang 2008");

    /** A band, whose covariance a trial keeps for all folds. */
    private record Band(double low, double high) {
        Matrix covariance(Trial trial) {
            return trial.memo().get(this, () -> {
                double[][] rows = trial.data().toArray();
                Butterworth.bandPass(ORDER, low, high, trial.layout().rate()).zeroPhase(rows);
                return Matrix.adopt(rows).covariance();
            });
        }
    }

    private record Candidate(Band band, Filters filters, int row, double information) {}

    /** Checks that there is a band. */
    public Fbcsp {
        settings.require(
                s -> bandCount(s) >= 1 && bandCount(s) <= MOST_BANDS,
                "from 1 to " + MOST_BANDS + " bands of that width must fit between low and high.");
    }

    /** Bands of 4 Hz from 4 to 40 Hz, two pairs in each, and the four best features. */
    public Fbcsp() {
        this(METHOD.defaults());
    }

    /**
     * Bands of 4 Hz between two frequencies in Hz.
     *
     * @throws eeg.api.data.InputException unless low is positive and 1 to 100 bands fit
     */
    public static Fbcsp between(double low, double high) {
        return new Fbcsp(METHOD.defaults().with(LOW, low).with(HIGH, high));
    }

    private static int bandCount(Settings settings) {
        return (int) ((settings.get(HIGH) - settings.get(LOW)) / settings.get(WIDTH) + 1e-9);
    }

    private List<Band> bands(double rate, Context context) {
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < bandCount(settings); i++) {
            double low = settings.get(LOW) + i * settings.get(WIDTH);
            if (low + settings.get(WIDTH) < rate / 2) {
                bands.add(new Band(low, low + settings.get(WIDTH)));
            }
        }
        String nyquist = "the Nyquist frequency of " + Text.number(rate / 2) + " Hz";
        if (bands.isEmpty()) {
            throw new InputException("no band lies below " + nyquist + ". Lower low or width.");
        }
        if (bands.size() < bandCount(settings)) {
            context.note("left out the bands that reach " + nyquist);
        }
        return bands;
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        List<Candidate> all = new ArrayList<>();
        for (Band band : bands(training.layout().rate(), context)) {
            all.addAll(candidates(band, training, context));
        }
        int classes = training.labels().classCount();
        int contrasts = classes == 2 ? 1 : classes;
        List<Integer> order = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -all.get(i).information))
                .toList();
        Set<Integer> chosen = new TreeSet<>();
        for (int i : order.subList(0, Math.min(order.size(), contrasts * settings.get(KEEP)))) {
            // A contrast's filters lie in the order of its spectrum, so a filter's partner is its mirror image there.
            int size = Math.max(1, all.get(i).filters.size() / contrasts);
            chosen.add(i);
            chosen.add(Math.min(all.size() - 1, i + size - 1 - 2 * (all.get(i).row % size)));
        }
        List<Candidate> kept = chosen.stream().map(all::get).toList();
        return restore(State.empty()
                .with(
                        "bands",
                        Matrix.ofRows(kept.stream()
                                .map(c -> new double[] {c.band.low, c.band.high})
                                .toList()))
                .with(
                        "weights",
                        Matrix.ofRows(kept.stream()
                                .map(c -> c.filters.weights().row(c.row))
                                .toList()))
                .with(
                        "patterns",
                        Matrix.ofRows(kept.stream()
                                .map(c -> c.filters.patterns().row(c.row))
                                .toList()))
                .with(
                        "names",
                        kept.stream().map(c -> c.filters.names().get(c.row)).toList()));
    }

    private List<Candidate> candidates(Band band, Trials training, Context context) {
        Filters filters = OneAgainstRest.of(training, band::covariance).csp(settings.get(PAIRS), context);
        Matrix features = Matrix.ofRows(training.list().stream()
                .map(trial -> FlooredLogs.floored(
                        band.covariance(trial).congruence(filters.weights()).diagonal(), LogVar.FLOOR))
                .toList());
        return IntStream.range(0, filters.size())
                .mapToObj(row -> new Candidate(
                        band, filters, row, MutualInformation.of(features.column(row), training.labels())))
                .toList();
    }

    @Override
    public Fitted restore(State state) {
        return new FilterBank(state.matrix("bands"), state.matrix("weights"), state);
    }

    /** For each feature a row: the edges of its band, and its spatial filter. The state also has what a report draws. */
    private record FilterBank(Matrix bands, Matrix weights, State state) implements Fitted {
        @Override
        public double[] apply(Trial trial) {
            double[] variances = new double[weights.rows()];
            for (int i = 0; i < variances.length; i++) {
                double[] w = weights.row(i);
                variances[i] = Vectors.dot(
                        w,
                        new Band(bands.get(i, 0), bands.get(i, 1))
                                .covariance(trial)
                                .transposeTimes(w));
            }
            return FlooredLogs.floored(variances, LogVar.FLOOR);
        }
    }
}
