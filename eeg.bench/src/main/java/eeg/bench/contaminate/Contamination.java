package eeg.bench.contaminate;

import eeg.api.Registry;
import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Seed;
import eeg.api.stage.Stage;
import eeg.api.syntax.Syntax;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Which artefacts are added, and where. By default they go into all trials, right after {@code epoch}. Those that last
 * beyond a trial ({@code steps}, {@code loose}, {@code dead} and {@code muscle}) always go into the raw recording, and
 * take any others that are named with them along.
 */
public final class Contamination {
    private static final List<Descriptor> MODELS = List.of(
            Gaussian.METHOD,
            Pops.METHOD,
            Bursts.METHOD,
            Blinks.METHOD,
            Steps.METHOD,
            Loose.METHOD,
            Dead.METHOD,
            Muscle.METHOD);

    /** A raw recording has no trials yet, so stretches of this many seconds stand in for them. */
    private static final double STRETCH = 3;

    private final List<Artefact> artefacts;
    private final boolean trainingOnly;
    private final boolean raw;

    private Contamination(List<Artefact> artefacts, boolean trainingOnly, boolean raw) {
        this.artefacts = artefacts;
        this.trainingOnly = trainingOnly;
        this.raw = raw || artefacts.stream().anyMatch(Artefact::isRaw);
    }

    /** Clean data. */
    public static Contamination none() {
        return new Contamination(List.of(), false, false);
    }

    /** The models that {@link #parse} knows. */
    public static List<Descriptor> models() {
        return MODELS;
    }

    /**
     * Reads one or more models, such as {@code pops(scale=10) | blinks}, or {@code none}.
     *
     * @throws InputException if a model or parameter is unknown, or a value is out of its range
     */
    public static Contamination parse(String text) {
        if (text.strip().equals("none")) {
            return none();
        }
        List<Artefact> artefacts =
                Syntax.split(text, '|').stream().map(Contamination::artefact).toList();
        return new Contamination(artefacts.isEmpty() ? List.of(artefact(text)) : artefacts, false, false);
    }

    private static Artefact artefact(String call) {
        List<String> ids = MODELS.stream().map(Descriptor::id).toList();
        String id = (call.contains("(") ? call.substring(0, call.indexOf('(')) : call).strip();
        if (!ids.contains(id)) {
            throw new InputException("there is no contamination '" + id + "'." + Text.suggestion(id, ids) + " Use "
                    + Text.list(ids) + ".");
        }
        Stage stage = Registry.of()
                .with(MODELS.get(ids.indexOf(id)).defaults().stage())
                .parse(call);
        if (!stage.settings().open().isEmpty()) {
            throw new InputException(
                    call + ": contamination takes one value for each parameter. 'eeg study robustness' runs a range.");
        }
        return (Artefact) stage;
    }

    /** This contamination with the test trials left clean. */
    public Contamination inTrainingOnly() {
        return new Contamination(artefacts, true, raw);
    }

    /** This contamination added to the raw recording, ahead of every filter. */
    public Contamination inRawRecording() {
        return new Contamination(artefacts, trainingOnly, true);
    }

    /** Whether nothing is added. */
    public boolean isNone() {
        return artefacts.isEmpty();
    }

    /** Whether the test trials stay clean. */
    public boolean isTrainingOnly() {
        return trainingOnly;
    }

    /** Whether something is added to the raw recording. */
    public boolean isRaw() {
        return raw && !isNone();
    }

    /** Contaminated trials, with the size of the artefacts taken from clean ones. */
    public List<Trial> apply(List<Trial> trials, List<Trial> clean, Seed seed) {
        if (trials.isEmpty() || clean.isEmpty()) {
            return trials;
        }
        TrialEditor editor = new TrialEditor(trials);
        ChannelMoments moments = new ChannelMoments(clean);
        for (int i = 0; i < artefacts.size(); i++) {
            artefacts.get(i).add(editor, moments, seed.and(i).random());
        }
        return editor.finish();
    }

    /**
     * Runs with their EEG contaminated, each at the scale of its own samples. They are held in memory whole.
     *
     * @throws InputException if a run has no EEG channel
     */
    public List<Recording> apply(List<Recording> runs, Seed seed) {
        return Parallel.range(runs.size(), r -> apply(runs.get(r), seed.and(r)));
    }

    private Recording apply(Recording run, Seed seed) {
        int[] eeg = run.layout().where(channel -> channel.type() == Channel.Type.EEG);
        if (eeg.length == 0) {
            throw new InputException(run.name() + ": there is no EEG channel to contaminate in the raw recording.");
        }
        Layout layout = run.layout().select(eeg);
        List<List<Trial>> bySegment = run.segments().stream()
                .map(segment ->
                        stretches(run, layout, Matrix.adopt(segment.signal().read(eeg))))
                .toList();
        List<Trial> clean = bySegment.stream().flatMap(List::stream).toList();
        Iterator<Trial> dirty = apply(clean, clean, seed).iterator();
        List<Segment> segments = new ArrayList<>();
        for (Segment segment : run.segments()) {
            Matrix spoilt = Matrix.join(bySegment.get(segments.size()).stream()
                    .map(stretch -> dirty.next().data())
                    .toList());
            segments.add(new Segment(segment.start(), replaced(segment.signal(), eeg, spoilt)));
        }
        return run.with(run.layout(), segments);
    }

    private static List<Trial> stretches(Recording run, Layout layout, Matrix data) {
        int length = run.form() == Recording.Form.TRIALS ? data.columns() : Math.max(1, layout.samples(STRETCH));
        List<Trial> stretches = new ArrayList<>();
        for (int from = 0; from < data.columns(); from += length) {
            stretches.add(Trial.of(layout, 0, data.columnRange(from, Math.min(data.columns(), from + length))));
        }
        return stretches;
    }

    private static Signal replaced(Signal signal, int[] rows, Matrix replacement) {
        return Signal.of(
                signal.channels(),
                signal.samples(),
                wanted -> Arrays.stream(wanted)
                        .mapToObj(channel -> {
                            int at = Arrays.binarySearch(rows, channel);
                            return at >= 0 ? replacement.row(at) : signal.read(channel)[0];
                        })
                        .toArray(double[][]::new));
    }

    /** The models with all their parameters, and where they go. */
    @Override
    public String toString() {
        if (isNone()) {
            return "none";
        }
        return artefacts.stream().map(a -> a.settings().fullText()).collect(Collectors.joining(" | "))
                + (trainingOnly ? " in training trials" : " in all trials")
                + (raw ? ", added to the raw recording" : "");
    }
}
