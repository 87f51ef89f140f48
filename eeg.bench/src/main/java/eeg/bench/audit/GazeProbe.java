package eeg.bench.audit;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.StageException;
import eeg.api.audit.Design;
import eeg.api.audit.Evidence;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.bench.design.Excerpts;
import eeg.bench.design.TrialWindow;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Measures whether a fitted pipeline lets an eye movement through. It passes a quiet made-up trial through the model,
 * with a glance and without, and sees how far the features move against their spread over the subject's trials. So it
 * holds for any stage, whatever its parameters are called.
 */
public final class GazeProbe {
    /** Seconds on each side of the window for filters to settle in. The longer is for stages that refuse the shorter. */
    private static final double[] CONTEXTS = {1, 8};

    /** The glance is a smooth bump of so many seconds, with nearly all its power under 2.5 Hz. */
    private static final double GLANCE = 0.8;

    /** Its height beside the eyes, in the signal's usual change over a tenth of a second: about 100 µV. */
    private static final double HEIGHT = 8;

    /** The share of that which reaches the other channels. */
    private static final double SPREAD = 0.2;

    /** A glance is visible if it moves some feature by this many standard deviations. */
    private static final double VISIBLE = 0.5;

    private static final int TRIALS_FOR_SPREAD = 16;

    private final Design design;
    private final Model model;
    private final Layout layout;

    private GazeProbe(Design design, Model model) {
        this.design = design;
        this.model = model;
        this.layout = model.input().withRate(design.runOf(0).layout().rate());
    }

    /** Whether a glance moves the pipeline's features. Where that cannot be measured, it is taken to. */
    public static boolean isVisible(Evidence evidence) {
        return evidence.design().memo().get(List.of(GazeProbe.class, evidence.model()), () -> {
            GazeProbe probe = new GazeProbe(evidence.design(), evidence.model());
            return Arrays.stream(CONTEXTS)
                            .mapToObj(probe::shift)
                            .flatMapToDouble(OptionalDouble::stream)
                            .findFirst()
                            .orElse(VISIBLE)
                    >= VISIBLE;
        });
    }

    /** The most standard deviations by which a feature moves, or nothing if the model refuses the made-up trial. */
    private OptionalDouble shift(double context) {
        try {
            double[] moved = Vectors.minus(features(context, HEIGHT), features(context, 0));
            Dataset trials = design.trials();
            Matrix usual = model.features(trials.where(i -> i % (1 + trials.size() / TRIALS_FOR_SPREAD) == 0));
            double largest = 0;
            for (int j = 0; j < moved.length; j++) {
                double deviation = Math.sqrt(Vectors.variance(usual.column(j)));
                largest = deviation > 0 ? Math.max(largest, Math.abs(moved[j]) / deviation) : largest;
            }
            return OptionalDouble.of(largest);
        } catch (InputException | StageException e) {
            return OptionalDouble.empty();
        }
    }

    /** The features of a trial that is shaped like the subject's first, with a glance of some height in its window. */
    private double[] features(double context, double height) {
        Recording like = design.runOf(0);
        Event event = like.form() == Recording.Form.TRIALS
                ? like.events().get(0)
                : design.trials().cues().get(0).event();
        TrialWindow window = event.duration() > 0 && model.labels().window().isPresent()
                ? new TrialWindow(0, event.duration())
                : TrialWindow.of(model.pipeline());
        boolean readyCut = like.form() == Recording.Form.TRIALS;
        double start = readyCut ? like.segments().get(0).start() : event.onset() + Math.min(0, window.from()) - context;
        int samples = readyCut
                ? like.segments().get(0).signal().samples()
                : layout.samples(event.onset() + Math.max(0, window.to()) + context - start);
        TrialWindow.Span span = window.in(like, samples, layout.samples(event.onset() - start));
        Signal signal = Signal.of(madeUp(samples, (span.first() + span.end()) / 2, height));

        // A data set wants an event of every class, and makes no trial of a rejected one.
        List<Event> events = new ArrayList<>();
        for (String label : model.labels().labels().keySet()) {
            Event own = Event.of(event.onset(), event.duration(), label);
            events.add(events.isEmpty() ? own : own.markedRejected());
        }
        Recording run = Recording.of("probe", layout, List.of(new Segment(start, signal)), events)
                .as(like.form());
        return model.features(Dataset.of("probe", List.of(run), model.labels())).row(0);
    }

    /** The same noise on every call, at about the subject's scale, with a glance around one sample. */
    private Matrix madeUp(int samples, int middle, double height) {
        SplittableRandom random = new SplittableRandom(0);
        double scale = usualChange();
        double[] glance = new double[samples];
        int half = layout.samples(GLANCE / 2);
        for (int t = Math.max(0, middle - half); t < Math.min(samples, middle + half); t++) {
            glance[t] = (1 + Math.cos(Math.PI * (t - middle) / half)) / 2;
        }
        List<String> nearEyes = EyePipeline.channelsOf(design);
        double[][] rows = new double[layout.size()][];
        for (int c = 0; c < rows.length; c++) {
            // The weights differ from channel to channel, so that no reference or spatial filter cancels them by luck.
            double weight = (nearEyes.contains(layout.channels().get(c).name()) ? 1 : SPREAD) * Math.cos(2.4 * c);
            rows[c] = noise(samples, scale, random);
            Vectors.axpy(scale * height * weight, glance, rows[c]);
        }
        return Matrix.adopt(rows);
    }

    private static double[] noise(int samples, double scale, SplittableRandom random) {
        double[] row = new double[samples];
        for (int t = 0; t < samples; t++) {
            row[t] = scale * (2 * random.nextDouble() - 1);
        }
        return row;
    }

    /** The median change of the subject's signal over a tenth of a second. */
    private double usualChange() {
        int lag = Math.max(1, layout.samples(0.1));
        Excerpts excerpts = Excerpts.of(design);
        double[] changes = IntStream.range(
                        0, Math.min(TRIALS_FOR_SPREAD, design.trials().size()))
                .mapToObj(excerpts::of)
                .flatMap(Arrays::stream)
                .filter(row -> row.length > 1)
                .mapToDouble(row -> row[Math.min(lag, row.length - 1)] - row[0])
                .toArray();
        double usual = changes.length == 0 ? 0 : Vectors.medianAbsolute(changes);
        return usual > 0 ? usual : 1;
    }
}
