package eeg.bench.contaminate;

import eeg.api.Registry;
import eeg.api.StageException;
import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.api.evaluate.Artefact;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Seed;
import eeg.api.syntax.Syntax;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which artefacts are added, and where. By default they go into all trials, right after {@code epoch}. Those that last
 * beyond a trial ({@code steps}, {@code loose}, {@code dead} and {@code muscle}) always go into the raw recording, and
 * take any others that are named with them along.
 */
public final class Contamination {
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
        return Registry.standard().providers(Artefact.class, Artefact::id).stream()
                .map(model -> model.settings().descriptor())
                .toList();
    }

    /**
     * Reads one or more models, such as {@code pops(scale=10) | blinks}, or {@code none}.
     *
     * @throws InputException if a model or parameter is unknown, or a value is out of its range
     */
    public static Contamination parse(String text) {
        return parse(text, Registry.standard());
    }

    /** As {@link #parse(String)}, with the models of a registry, its plugins' included. */
    public static Contamination parse(String text, Registry registry) {
        if (text.strip().equals("none")) {
            return none();
        }
        List<String> calls = text.isBlank() ? List.of("") : Syntax.split(text, '|');
        return of(
                calls.stream().map(call -> registry.parse(Artefact.class, call)).toList());
    }

    /** Some artefacts, which are added in this order. */
    public static Contamination of(List<Artefact> artefacts) {
        return new Contamination(List.copyOf(artefacts), false, false);
    }

    /** The artefacts, in the order in which they are added. */
    public List<Artefact> artefacts() {
        return artefacts;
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
        List<Trial> spoilt = trials;
        for (int i = 0; i < artefacts.size(); i++) {
            spoilt = checked(artefacts.get(i), spoilt, clean, seed.and(i));
        }
        return spoilt;
    }

    private static List<Trial> checked(Artefact artefact, List<Trial> trials, List<Trial> clean, Seed seed) {
        List<Trial> spoilt = StageException.calling(
                artefact, () -> List.copyOf(artefact.addTo(List.copyOf(trials), List.copyOf(clean), seed.random())));
        boolean alike = spoilt.size() == trials.size()
                && IntStream.range(0, trials.size())
                        .allMatch(
                                i -> spoilt.get(i).layout().equals(trials.get(i).layout())
                                        && spoilt.get(i).samples()
                                                == trials.get(i).samples());
        if (!alike) {
            throw StageException.of(artefact, "changed the number of trials, their channels or their lengths");
        }
        return spoilt;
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
