package eeg.api;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A model at work on a live signal: push samples in blocks of any size, and get a decision every hop.
 *
 * <p>The decisions are those that {@link Model#predict} gives on the whole recording for events at the multiples of the
 * hop. Memory stays constant. A missing sample splits the stream as it splits a recording: the filters start afresh
 * behind it, and no decision spans it. A decoder has state, so it serves one stream on one thread.
 */
public final class Decoder {
    /** Beyond any voltage or code, yet far from overflow in a covariance. */
    private static final double LARGEST_SAMPLE = 1e30;

    private static final int LARGEST_BLOCK = 1024;

    private final Model model;
    private final Layout input;
    private final int hop;
    private final List<LiveBranch> branches;
    private final int[] used;

    private long received;
    private long nextHop;
    private boolean inGap = true;

    private Decoder(Model model, Layout input, double hopSeconds) {
        if (!(hopSeconds > 0 && hopSeconds <= 86_400)) {
            throw new InputException(
                    "the hop must be above 0 s and at most a day, not " + Text.number(hopSeconds) + ".");
        }
        this.model = model;
        this.input = input;
        this.hop = Math.max(1, input.samples(hopSeconds));
        this.used = input.rowsOf(model.input().names());
        this.branches = model.branches().stream()
                .map(branch -> new LiveBranch(branch, input))
                .toList();
    }

    /**
     * A decoder at the start of a stream.
     *
     * @param input the stream's channels, among which the model finds its own by name, and its rate
     * @param hopSeconds the time between decisions, rounded to whole samples
     * @throws InputException if a stage needs later samples; see {@link Pipeline#causal()}
     */
    public static Decoder of(Model model, Layout input, double hopSeconds) {
        return new Decoder(model, input, hopSeconds);
    }

    /** The seconds from a decision's event to the end of the last sample that it rests on. */
    public double delay() {
        return branches.stream().mapToDouble(LiveBranch::end).max().orElseThrow();
    }

    /** The decisions that these next samples complete. The block has a row for each channel, in microvolts. */
    public List<Prediction> push(double[][] block) {
        if (block.length != input.size() || Arrays.stream(block).anyMatch(row -> row.length != block[0].length)) {
            throw new InputException("a block must have " + Text.count(input.size(), "row")
                    + " of equal length, one for each channel. Transpose it if its rows are instants.");
        }
        List<Prediction> decisions = new ArrayList<>();
        int from = 0;
        while (from < block[0].length) {
            int to = from;
            while (to < block[0].length && to - from < LARGEST_BLOCK && isComplete(block, to)) {
                to++;
            }
            if (to == from) {
                inGap = true;
                to++;
            } else {
                accept(block, from, to, decisions);
            }
            received += to - from;
            from = to;
        }
        return decisions;
    }

    private boolean isComplete(double[][] block, int instant) {
        for (int row : used) {
            if (!(Math.abs(block[row][instant]) < LARGEST_SAMPLE)) {
                return false;
            }
        }
        return true;
    }

    private void accept(double[][] block, int from, int to, List<Prediction> decisions) {
        if (inGap) {
            restart();
        }
        branches.forEach(branch -> branch.push(block, from, to));
        while (branches.stream().allMatch(branch -> branch.holds(onset()))) {
            List<Trial> trials =
                    branches.stream().map(branch -> branch.cut(onset())).toList();
            Cue cue = new Cue("", "", "stream", 0, Event.at(onset(), Event.UNLABELLED), Cue.UNKNOWN);
            decisions.add(
                    new Prediction(cue, model.classes(), model.classifier().apply(model.features(trials))));
            nextHop++;
        }
        branches.forEach(branch -> branch.forgetBefore(onset()));
    }

    /** Begins a segment here, and finds the first event whose windows all start within it. */
    private void restart() {
        inGap = false;
        double now = received / input.rate();
        branches.forEach(branch -> branch.restart(now));
        double earliest = branches.stream().mapToDouble(LiveBranch::start).min().orElseThrow();
        nextHop = (long) Math.floor((now - earliest - 1) * input.rate() / hop);
        while (branches.stream().anyMatch(branch -> branch.first(onset()) < 0)) {
            nextHop++;
        }
    }

    private double onset() {
        return nextHop * hop / input.rate();
    }
}
