package eeg.bench.audit;

import eeg.api.Cue;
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
import eeg.bench.design.TrialWindow;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures whether a fitted pipeline lets an eye movement through. It adds a glance to a stretch of the subject's own
 * recording, and sees how far the features move, against their spread over trials. So it holds for any stage.
 */
public final class GazeProbe {
    /** Seconds of the recording on each side of the trial, for filters to settle in. */
    private static final double CONTEXT = 5;

    /** The glance is a smooth bump of so many seconds, with nearly all its power under 2.5 Hz. */
    private static final double GLANCE = 0.8;

    /** Its height beside the eyes, in the signal's usual change over a tenth of a second: about 100 µV. */
    private static final double HEIGHT = 8;

    /** The share of that which reaches the other channels. */
    private static final double SPREAD = 0.2;

    /** A glance is visible if it moves some feature by this many standard deviations. */
    private static final double VISIBLE = 0.5;

    private static final int TRIALS_FOR_SPREAD = 16;

    private GazeProbe() {}

    /** Whether a glance moves the pipeline's features. Where that cannot be measured, it is taken to. */
    public static boolean isVisible(Evidence evidence) {
        return evidence.design().memo().get(List.of(GazeProbe.class, evidence.model()), () -> {
            try {
                return shift(evidence.design(), evidence.model()) >= VISIBLE;
            } catch (InputException | StageException e) {
                return true;
            }
        });
    }

    private static double shift(Design design, Model model) {
        Dataset usable = design.trials().usableBy(model.pipeline());
        Cue cue = usable.cues().get(usable.size() / 2);
        int trial = design.trials().cues().indexOf(cue);
        Recording run = design.runOf(trial);
        TrialWindow window = TrialWindow.of(model.pipeline());
        Recording plain = around(run, cue, window, model.input().names());
        Segment segment = plain.segments().get(0);
        Matrix samples = segment.signal().toMatrix();
        TrialWindow.Span span = window.in(
                run, samples.columns(), run.layout().samples(cue.event().onset() - segment.start()));
        Recording glancing = plain.map(plain.layout(), signal -> Signal.of(withGlance(samples, plain.layout(), span)));
        double[] moved = Vectors.minus(features(model, glancing), features(model, plain));
        Matrix usual = model.features(usable.where(i -> i % (1 + usable.size() / TRIALS_FOR_SPREAD) == 0));
        double largest = 0;
        for (int j = 0; j < moved.length; j++) {
            double deviation = Math.sqrt(Vectors.variance(usual.column(j)));
            largest = deviation > 0 ? Math.max(largest, Math.abs(moved[j]) / deviation) : largest;
        }
        return largest;
    }

    /** A run of one trial and its surroundings, held in memory. */
    private static Recording around(Recording whole, Cue cue, TrialWindow window, List<String> channels) {
        Recording run = whole.select(whole.layout().rowsOf(channels));
        double onset = cue.event().onset();
        Layout layout = run.layout();
        Segment segment = run.segments().get(0);
        for (Segment later : run.segments()) {
            segment = later.start() <= onset + 0.5 / layout.rate() ? later : segment;
        }
        TrialWindow.Span span = new TrialWindow(window.from() - CONTEXT, window.to() + CONTEXT)
                .in(run, segment.signal().samples(), layout.samples(onset - segment.start()));
        Matrix samples = segment.signal()
                .windows(new int[] {span.first()}, span.length())
                .get(0);
        return run.with(
                        layout,
                        List.of(new Segment(segment.start() + span.first() / layout.rate(), Signal.of(samples))))
                .withEvents(List.of(cue.event()));
    }

    private static Matrix withGlance(Matrix samples, Layout layout, TrialWindow.Span span) {
        double[][] rows = samples.toArray();
        double height = HEIGHT * usualChange(rows, Math.max(1, layout.samples(0.1)));
        int length = layout.samples(GLANCE);
        int start = (span.first() + span.end() - length) / 2;
        List<String> nearEyes = EyePipeline.channelsOf(layout);
        for (int c = 0; c < rows.length; c++) {
            // The weights differ from channel to channel, so that no reference or spatial filter cancels them by luck.
            double weight = (nearEyes.contains(layout.channels().get(c).name()) ? 1 : SPREAD) * Math.cos(2.4 * c);
            for (int t = Math.max(0, start); t < Math.min(rows[c].length, start + length); t++) {
                double sine = Math.sin(Math.PI * (t - start) / length);
                rows[c][t] += height * weight * sine * sine;
            }
        }
        return Matrix.adopt(rows);
    }

    private static double usualChange(double[][] rows, int lag) {
        List<Double> changes = new ArrayList<>();
        for (double[] row : rows) {
            for (int t = lag; t < row.length; t += lag + row.length / 16) {
                changes.add(row[t] - row[t - lag]);
            }
        }
        return changes.isEmpty()
                ? 0
                : Vectors.medianAbsolute(
                        changes.stream().mapToDouble(change -> change).toArray());
    }

    private static double[] features(Model model, Recording run) {
        // A data set wants an event of every class, and makes no trial of a rejected one.
        List<Event> events = new ArrayList<>(run.events());
        model.labels()
                .labels()
                .keySet()
                .forEach(label -> events.add(run.events().get(0).labelled(label).markedRejected()));
        return model.features(Dataset.of("probe", List.of(run.withEvents(events)), model.labels()))
                .row(0);
    }
}
