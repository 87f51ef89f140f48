package eeg.api.cut;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Memo;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.api.plan.Epoch;
import eeg.api.plan.Epoch.Window;
import eeg.math.Matrix;
import eeg.math.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Cuts the trials of one preprocessed run. This is where the lazy signals are read, a few channels at a time. */
final class RunCutter {
    private record Slot(int cue, int first, Window window) {}

    /** Windows of one length in one signal, which are read in one pass. */
    private record Group(Signal signal, int length, List<Slot> slots) {
        int[] firsts() {
            return slots.stream().mapToInt(Slot::first).toArray();
        }
    }

    private final Layout layout;
    private final int cueCount;
    private final List<Group> groups = new ArrayList<>();

    /**
     * Finds the window of each cue, and reads no sample yet.
     *
     * @param raw the run ahead of preprocessing, which may blur the edges of its segments
     */
    RunCutter(Recording raw, Recording run, Optional<Epoch> epoch, List<TrialEvent> cues) {
        if (epoch.isEmpty()
                && run.form() != Recording.Form.TRIALS
                && cues.stream().anyMatch(cue -> cue.block().isEmpty())) {
            throw new InputException(
                    run.name()
                            + ": the recording is continuous, so the pipeline must cut trials. Add epoch(start,end) after the filters, as in epoch(0.5,3.5).");
        }
        this.layout = run.layout();
        this.cueCount = cues.size();
        List<Segment> segments = run.segments();
        double[] anchors = SegmentAnchors.of(raw, cues);
        int next = 0;
        for (int s = 0; s < segments.size(); s++) {
            Segment segment = segments.get(s);
            double until = s + 1 < segments.size()
                    ? segments.get(s + 1).start() - 0.5 / layout.rate()
                    : Double.POSITIVE_INFINITY;
            List<Slot> slots = new ArrayList<>();
            for (; next < cues.size() && (Double.isNaN(anchors[next]) || anchors[next] < until); next++) {
                if (Double.isNaN(anchors[next])) {
                    continue;
                }
                int event = layout.samples(cues.get(next).onset() - segment.start());
                Window window = window(
                        run,
                        epoch,
                        cues.get(next),
                        new Window(-event, segment.signal().samples()));
                long first = (long) event + window.offset();
                if (first >= 0 && first + window.length() <= segment.signal().samples()) {
                    slots.add(new Slot(next, (int) first, window));
                }
            }
            // Only in a ready-cut trial with several events can the lengths differ.
            slots.stream()
                    .collect(Collectors.groupingBy(slot -> slot.window().length()))
                    .forEach((length, alike) -> groups.add(new Group(segment.signal(), length, alike)));
        }
    }

    /** The size of the samples of all trials. */
    long bytes() {
        long instants = groups.stream()
                .mapToLong(group -> (long) group.length() * group.slots().size())
                .sum();
        return instants * layout.size() * Double.BYTES;
    }

    /** A trial for each cue, in time order, or nothing where it has no segment or would leave it. */
    List<Optional<Trial>> cut() {
        return cut(
                group -> group.signal().windows(group.firsts(), group.length()),
                (start, samples) -> Trial.of(layout, start, samples));
    }

    /** As {@link #cut()}, but the samples are let go. If any are asked for, the run is cut again, and then keeps them. */
    List<Optional<Trial>> cutToCovariances() {
        List<Optional<Trial>> whole = cut();
        Memo again = new Memo();
        return Parallel.range(
                cueCount,
                i -> whole.get(i)
                        .map(trial -> withoutSamples(
                                trial,
                                () -> again.get(RunCutter.class, this::cut)
                                        .get(i)
                                        .orElseThrow()
                                        .data())));
    }

    /** Takes first what the framework itself needs of the samples. */
    private static Trial withoutSamples(Trial trial, Supplier<Matrix> again) {
        Glimpse.of(trial);
        Levels.fromCovariance(trial);
        return trial.withoutSamples(again);
    }

    /** As {@link #cut()}, with the samples in a file. */
    List<Optional<Trial>> cutInto(TrialFile file) {
        return cut(
                group -> file.windows(group.signal(), group.firsts(), group.length()),
                (start, samples) -> Trial.onDemand(layout, start, samples));
    }

    private <S> List<Optional<Trial>> cut(Function<Group, List<S>> reader, BiFunction<Double, S, Trial> maker) {
        List<Optional<Trial>> trials = new ArrayList<>(Collections.nCopies(cueCount, Optional.empty()));
        for (Group group : groups) {
            List<S> windows = reader.apply(group);
            for (int i = 0; i < windows.size(); i++) {
                Slot slot = group.slots().get(i);
                trials.set(
                        slot.cue(), Optional.of(maker.apply(slot.window().offset() / layout.rate(), windows.get(i))));
            }
        }
        return trials;
    }

    private static Window window(Recording run, Optional<Epoch> epoch, TrialEvent cue, Window whole) {
        if (cue.block().isPresent()) {
            Window part = new Window(0, run.layout().samples(cue.event().duration()));
            return epoch.map(own -> own.windowOfBlock(run.layout(), part)).orElse(part);
        }
        if (epoch.isEmpty()) {
            return whole;
        }
        return run.form() == Recording.Form.TRIALS
                ? epoch.get().window(run.layout(), whole)
                : epoch.get().window(run.layout());
    }
}
