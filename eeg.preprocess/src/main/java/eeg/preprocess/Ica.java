package eeg.preprocess;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds independent components in the training trials by FastICA, and subtracts those that look like eyes or muscle.
 * All else stays, including what lies outside the components, and the channels keep their meaning.
 */
public record Ica(Settings settings) implements TrialTransform, IcaSetters {
    private static final Parameter<Integer> COMPONENTS = Parameter.integer(
                    "components", 20, "Principal components to unmix, as far as the rank allows")
            .atLeast(2)
            .auto(List.of(20, 10, 30));

    private static final Parameter<List<String>> KEEP = Parameter.names(
            "keep", List.of(), "Channels or sets to pass on after all have been cleaned; by default all");

    private static final Descriptor METHOD = Descriptor.of(
            "ica", "Removes independent components that look like eyes or muscle", Ica::new, COMPONENTS, KEEP);

    /** Neighbouring samples are much alike, so a fit uses only this many for each entry of the unmixing matrix. */
    private static final int SAMPLES_PER_WEIGHT = 12;

    private static final int FEWEST_SAMPLES = 4000;

    /** Unmixes 20 components. */
    public Ica() {
        this(METHOD.defaults());
    }

    /**
     * Unmixes this many principal components, or as many as the rank of the trials allows.
     *
     * @throws eeg.api.data.InputException if they are fewer than 2
     * @deprecated being static, it drops the values of a stage that it is called on. Use {@code new Ica().components(components)}.
     */
    @Deprecated
    public static Ica withComponents(int components) {
        return new Ica(METHOD.defaults().with(COMPONENTS, components));
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        if (settings.get(KEEP).isEmpty()) {
            return new Cleaning(cleaning(training, context), List.of());
        }
        Layout layout = training.layout();
        int[] rows = Channels.of(settings.get(KEEP).toArray(String[]::new)).rows(layout, List.of(), context::note);
        return new Cleaning(
                cleaning(training, context).selectRows(rows),
                layout.select(rows).names());
    }

    /** The matrix that takes the artefacts out of the channels. */
    private Matrix cleaning(Trials training, Context context) {
        int wanted = Math.min(settings.get(COMPONENTS), training.channels());
        Matrix cleaning = Matrix.identity(training.channels());
        Optional<FastIca> found = FastIca.of(samples(training, wanted), wanted);
        if (found.isEmpty()) {
            context.note("removed nothing: the trials are flat");
            return cleaning;
        }
        FastIca ica = found.get();
        if (ica.unmixing().rows() < wanted) {
            context.note("the channels have rank " + ica.unmixing().rows() + ", so there are as many components");
        }
        if (!ica.converged()) {
            context.note("some components still turned after " + FastIca.MOST_ITERATIONS
                    + " iterations, as nearly Gaussian ones do");
        }
        int[] removed = artefacts(ica, training, context);
        if (removed.length == 0) {
            context.note("removed nothing: no component looks like eyes or muscle");
            return cleaning;
        }
        return cleaning.minus(
                ica.patterns().selectRows(removed).transposeTimes(ica.unmixing().selectRows(removed)));
    }

    @Override
    public Fitted restore(State state) {
        return new Cleaning(state.matrix("cleaning"), settings.get(KEEP).isEmpty() ? List.of() : state.texts("kept"));
    }

    /** Evenly spread samples of all trials, each trial less its mean. */
    private static Matrix samples(Trials training, int components) {
        long all = (long) training.size() * training.samples();
        long enough = Math.max(FEWEST_SAMPLES, (long) SAMPLES_PER_WEIGHT * components * components);
        int count = (int) Math.min(all, enough);
        double[][] rows = new double[training.channels()][count];
        int next = 0;
        for (int n = 0; n < training.size(); n++) {
            Matrix data = training.get(n).data();
            double[] means = data.rowMeans();
            for (; next < count && next * all / count < (n + 1L) * data.columns(); next++) {
                int t = (int) (next * all / count % data.columns());
                for (int i = 0; i < rows.length; i++) {
                    rows[i][next] = data.get(i, t) - means[i];
                }
            }
        }
        return Matrix.adopt(rows);
    }

    /** The components to remove: the strongest first, and at most half, so that something is always left. */
    private static int[] artefacts(FastIca ica, Trials training, Context context) {
        ArtefactRules artefacts = new ArtefactRules(training.layout());
        artefacts.noteLimits(context);
        List<Welch> spectra = Parallel.map(
                training.list(),
                trial -> new Welch(
                        ica.unmixing().times(trial.data()), trial.layout().rate(), 1));
        Map<FrequencyRange, double[]> powers = new HashMap<>();
        List<Integer> byStrength = IntStream.range(0, ica.patterns().rows())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Vectors.norm(ica.patterns().row(i))))
                .toList();
        List<Integer> removed = new ArrayList<>();
        for (int component : byStrength) {
            Optional<String> verdict = artefacts.judge(
                    ica.patterns().row(component),
                    band -> powers.computeIfAbsent(band, unused -> meanPower(spectra, band))[component]);
            if (verdict.isPresent() && removed.size() < byStrength.size() / 2) {
                context.note("removed a component that looks like " + verdict.get());
                removed.add(component);
            }
        }
        return removed.stream().mapToInt(Integer::intValue).toArray();
    }

    private static double[] meanPower(List<Welch> spectra, FrequencyRange band) {
        return Matrix.ofRows(spectra.stream().map(welch -> welch.power(band)).toList())
                .columnMeans();
    }

    /** A row of weights for each kept channel. If no channel is named, all are kept. */
    private record Cleaning(Matrix weights, List<String> kept) implements Fitted {
        @Override
        public Trial apply(Trial trial) {
            Layout layout = trial.layout();
            return trial.project(kept.isEmpty() ? layout : layout.select(layout.rowsOf(kept)), weights);
        }

        @Override
        public State state() {
            State state = State.empty().with("cleaning", weights);
            return kept.isEmpty() ? state : state.with("kept", kept);
        }
    }
}
