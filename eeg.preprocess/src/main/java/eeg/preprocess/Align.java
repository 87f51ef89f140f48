package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.math.Eigen;
import eeg.math.Matrix;
import eeg.math.Riemann;
import eeg.math.Shrinkage;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Whitens each recording by its own mean covariance, so that subjects and days can be pooled. The mean is the
 * Riemannian one over windows of the whole recording, whatever their events. The whitening is symmetric, so each
 * channel stays as near to itself as it can and keeps its name.
 */
public record Align(Settings settings) implements Preprocessor, AlignSetters {
    private static final Parameter<Double> WINDOW = Parameter.real(
                    "window", 4, "Seconds over which a covariance is taken")
            .atLeast(0.1)
            .auto(List.of(4.0, 2.0, 8.0));

    private static final Descriptor METHOD = Descriptor.of(
            "align", "Whitens each recording by its own mean covariance, without labels", Align::new, WINDOW);

    /** More would cost time and memory, and hardly move the mean. */
    private static final int MOST_WINDOWS = 128;

    /** A trial that is whitened by little but itself loses what sets it apart. */
    private static final int FEWEST_WINDOWS = 3;

    private static final int AMPLE_SAMPLES_PER_CHANNEL = 4;
    private static final double LEAST_SHRINKAGE = 1e-8;
    private static final double TOLERANCE = 0.01;

    /** The equally long windows of one segment. */
    private record Windows(List<Integer> firsts, int length) {
        List<Matrix> of(Signal signal) {
            return signal.windows(firsts.stream().mapToInt(Integer::intValue).toArray(), length);
        }
    }

    /** A mixture whose weights are found when it is first read. */
    private record Whitened(Signal source, Lazy<Matrix> whitener) implements Signal {
        @Override
        public int channels() {
            return source.channels();
        }

        @Override
        public int samples() {
            return source.samples();
        }

        @Override
        public double[][] read(int... wanted) {
            return source.mix(whitener.get()).read(wanted);
        }

        @Override
        public List<Matrix> windows(int[] firsts, int length) {
            return source.mix(whitener.get()).windows(firsts, length);
        }

        @Override
        public List<Signal> pieces(Function<Signal, List<Signal>> cutter) {
            return source.mix(whitener.get()).pieces(cutter);
        }
    }

    /** Windows of 4 seconds. */
    public Align() {
        this(METHOD.defaults());
    }

    @Override
    public Role role() {
        return Role.SPATIAL;
    }

    @Override
    public Recording apply(Recording recording) {
        List<Windows> windows = windows(recording);
        Lazy<Matrix> whitener = new Lazy<>(() -> whitener(recording, windows));
        return recording
                .map(unitless(recording.layout()), signal -> new Whitened(signal, whitener))
                .noting(new Note(id(), "looks at each whole recording, test trials included, but at no label"));
    }

    /** Whitened channels have a variance of about 1, and no unit. */
    static Layout unitless(Layout layout) {
        return Layout.of(
                layout.channels().stream()
                        .map(c -> new Channel(c.name(), c.type(), "", c.position(), c.bad()))
                        .toList(),
                layout.rate());
    }

    /** The windows of each segment, thinned out evenly if there are many. A ready-cut trial or short segment is one window. */
    private List<Windows> windows(Recording recording) {
        int wanted = recording.form() == Recording.Form.TRIALS
                ? Integer.MAX_VALUE
                : Math.max(2, recording.layout().samples(settings.get(WINDOW)));
        int[] counts = recording.segments().stream()
                .mapToInt(segment -> segment.signal().samples())
                .map(samples -> samples < 2 ? 0 : Math.max(1, samples / wanted))
                .toArray();
        int total = Arrays.stream(counts).sum();
        if (total < FEWEST_WINDOWS) {
            throw new InputException("align needs at least " + FEWEST_WINDOWS + " trials, or windows of "
                    + Text.number(settings.get(WINDOW)) + " s, in a recording, and this one has " + total
                    + ". Give whole runs, shorten the window, or leave align out.");
        }
        List<Windows> windows = new ArrayList<>();
        long seen = 0;
        for (int s = 0; s < counts.length; s++) {
            int length = Math.min(wanted, recording.segments().get(s).signal().samples());
            List<Integer> own = new ArrayList<>();
            for (int w = 0; w < counts[s]; w++) {
                if (seen++ * MOST_WINDOWS % total < MOST_WINDOWS) {
                    own.add(w * length);
                }
            }
            windows.add(new Windows(own, length));
        }
        return windows;
    }

    private static Matrix whitener(Recording recording, List<Windows> windows) {
        List<Matrix> covariances = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (int s = 0; s < windows.size(); s++) {
            for (Matrix window : windows.get(s).of(recording.segments().get(s).signal())) {
                covariances.add(window.covariance());
                lengths.add(window.columns());
            }
        }
        double[] powers = covariances.stream().mapToDouble(Matrix::trace).toArray();
        // Where an amplifier was off, a window holds rounding errors, whose logarithms would rule the mean.
        double silence = Eigen.RANK_TOLERANCE * Vectors.median(powers);
        int[] live = IntStream.range(0, powers.length)
                .filter(i -> powers[i] > silence)
                .toArray();
        if (live.length == 0) {
            return Matrix.identity(recording.layout().size());
        }
        Eigen pooled = Eigen.symmetric(Matrix.mean(Arrays.stream(live)
                .mapToObj(i -> covariances.get(i).times(1 / powers[i]))
                .toList()));
        // Shrinkage makes every window's covariance regular. It must not fill directions that no window has.
        Matrix span = pooled.vectors().rowRange(0, pooled.rank());
        List<Matrix> regular = Arrays.stream(live)
                .mapToObj(i -> shrunk(covariances.get(i).congruence(span), lengths.get(i)))
                .toList();
        // This runs at prediction too, so another start would change the scores of stored models within the tolerance.
        Matrix mean = Riemann.mean(regular, Matrix.mean(regular), TOLERANCE).matrix();
        return Spd.inverseSqrt(mean).congruence(span.transpose());
    }

    /** Shrinkage leaves weak directions unwhitened, so a window with enough samples gets only a trace of it. */
    private static Matrix shrunk(Matrix covariance, int samples) {
        boolean enough = samples >= AMPLE_SAMPLES_PER_CHANNEL * covariance.rows();
        return Shrinkage.shrink(covariance, enough ? LEAST_SHRINKAGE : Shrinkage.oas(covariance, samples));
    }
}
