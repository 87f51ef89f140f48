package eeg.api.audit;

import eeg.api.Dataset;
import eeg.api.data.Event;
import eeg.api.data.Memo;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One subject's recordings as they were read, and its trials in them. A trial is known by its index among the cues. */
public final class Design {
    /** Gets the samples around each trial. */
    public interface Visitor {
        /**
         * Looks at one channel of one trial.
         *
         * @param channel its place among those asked for
         * @param samples the whole segment that the trial lies in, unfiltered; they must not be changed
         * @param zero the index of the sample at the trial's event, which may lie outside a ready-cut trial
         */
        void visit(int trial, int channel, double[] samples, int zero);
    }

    private final String subject;
    private final List<Recording> runs;
    private final Dataset trials;
    private final Memo memo = new Memo();

    /** The design of a data set that was made from these runs of one subject. */
    public Design(String subject, List<Recording> runs, Dataset trials) {
        this.subject = subject;
        this.runs = List.copyOf(runs);
        this.trials = trials;
    }

    /** The subject's name. */
    public String subject() {
        return subject;
    }

    /** The trials, with their cues and classes. */
    public Dataset trials() {
        return trials;
    }

    /** The recordings, those without a trial included. */
    public List<Recording> runs() {
        return runs;
    }

    /** The recording that a trial is cut from. */
    public Recording runOf(int trial) {
        return runs.get(trials.cues().get(trial).runIndex());
    }

    /** Where a check keeps what it derives from the design alone, so that all pipelines share it. */
    public Memo memo() {
        return memo;
    }

    /** The classes along time and runs. */
    public Picture picture() {
        return memo.get(
                Picture.class,
                () -> new Picture(
                        subject,
                        trials.cues().stream()
                                .map(cue -> new Picture.Point(
                                        cue.run(), cue.runIndex(), cue.event().onset(), cue.classIndex(), 0))
                                .toList(),
                        ""));
    }

    /**
     * Reads some channels once, a few at a time, and shows each trial to a visitor, on the calling thread. Channels
     * that a run lacks are passed over, and so are trials ahead of its first segment.
     */
    public void scan(List<String> channels, Visitor visitor) {
        Map<Integer, List<Integer>> byRun = new TreeMap<>();
        for (int trial = 0; trial < trials.size(); trial++) {
            byRun.computeIfAbsent(trials.cues().get(trial).runIndex(), unused -> new ArrayList<>())
                    .add(trial);
        }
        byRun.forEach((index, own) -> scan(runs.get(index), own, channels, visitor));
    }

    private void scan(Recording run, List<Integer> own, List<String> channels, Visitor visitor) {
        int[] found = channels.stream()
                .mapToInt(name -> run.layout().find(name).orElse(-1))
                .toArray();
        int[] present =
                IntStream.range(0, found.length).filter(c -> found[c] >= 0).toArray();
        int[] rows = Arrays.stream(present).map(c -> found[c]).toArray();
        bySegment(run, own).forEach((index, inside) -> {
            Segment segment = run.segments().get(index);
            Signal signal = segment.signal().select(rows);
            for (int[] batch : signal.batches()) {
                double[][] samples = signal.read(batch);
                for (int trial : inside) {
                    int zero = run.layout().samples(onset(trial) - segment.start());
                    for (int i = 0; i < batch.length; i++) {
                        visitor.visit(trial, present[batch[i]], samples[i], zero);
                    }
                }
            }
        });
    }

    private Map<Integer, List<Integer>> bySegment(Recording run, List<Integer> own) {
        // The event of a ready-cut trial may lie outside it, so there events and segments are paired by their order.
        boolean paired = run.form() == Recording.Form.TRIALS
                && run.events().size() == run.segments().size();
        double[] starts = paired
                ? run.events().stream().mapToDouble(Event::onset).toArray()
                : run.segments().stream().mapToDouble(Segment::start).toArray();
        Map<Integer, List<Integer>> bySegment = new TreeMap<>();
        for (int trial : own) {
            int found = Arrays.binarySearch(
                    starts, onset(trial) + 0.5 / run.layout().rate());
            int segment = found >= 0 ? found : -found - 2;
            if (segment >= 0) {
                bySegment.computeIfAbsent(segment, unused -> new ArrayList<>()).add(trial);
            }
        }
        return bySegment;
    }

    private double onset(int trial) {
        return trials.cues().get(trial).event().onset();
    }
}
