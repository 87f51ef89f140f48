package eeg.api.cut;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Trial;
import eeg.api.plan.Epoch;
import eeg.api.plan.Epoch.Window;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Cuts the trials of one preprocessed run. This is where the lazy signals are read, a few channels at a time. */
final class RunCutter {
    private record Slot(int cue, int first, Window window) {}

    private RunCutter() {}

    /**
     * A trial for each cue, in time order, or nothing where it has no segment or would leave it.
     *
     * @param raw the run ahead of preprocessing, which may blur the edges of its segments
     */
    static List<Optional<Trial>> cut(Recording raw, Recording run, Optional<Epoch> epoch, List<TrialEvent> cues) {
        if (epoch.isEmpty()
                && run.form() != Recording.Form.TRIALS
                && cues.stream().anyMatch(cue -> cue.block().isEmpty())) {
            throw new InputException(
                    run.name()
                            + ": the recording is continuous, so the pipeline must cut trials. Add epoch(start,end) after the filters, as in epoch(0.5,3.5).");
        }
        List<Optional<Trial>> trials = new ArrayList<>(Collections.nCopies(cues.size(), Optional.empty()));
        Layout layout = run.layout();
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
            fill(slots, segment.signal(), layout, trials);
        }
        return trials;
    }

    /** Reads the slots of one segment. Only in a ready-cut trial with several events can their lengths differ. */
    private static void fill(List<Slot> slots, Signal signal, Layout layout, List<Optional<Trial>> trials) {
        Map<Integer, List<Slot>> byLength = slots.stream()
                .collect(Collectors.groupingBy(slot -> slot.window().length()));
        byLength.forEach((length, alike) -> {
            List<Matrix> windows =
                    signal.windows(alike.stream().mapToInt(Slot::first).toArray(), length);
            for (int i = 0; i < alike.size(); i++) {
                double start = alike.get(i).window().offset() / layout.rate();
                trials.set(alike.get(i).cue(), Optional.of(Trial.of(layout, start, windows.get(i))));
            }
        });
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
