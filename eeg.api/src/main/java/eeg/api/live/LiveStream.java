package eeg.api.live;

import eeg.api.cut.RunId;
import eeg.api.cut.TrialEvent;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Memo;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.fit.FittedPipeline;
import eeg.api.fit.Pass;
import eeg.api.fit.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** Takes the samples of a stream in blocks, and scores a window every hop. It serves one stream on one thread. */
public final class LiveStream {
    /**
     * The verdict on the window at an event of the stream.
     *
     * @param warnings the lasting faults, which the last windows that share no samples tell from artefacts
     */
    public record Decision(TrialEvent event, Verdict verdict, Supplier<List<String>> warnings) {}

    private static final int RECENT_WINDOWS = 9;

    private static final RunId STREAM = new RunId("", "", "stream", 0, 0, true);

    /** Beyond any voltage or code, yet far from overflow in a covariance. */
    private static final double LARGEST_SAMPLE = 1e30;

    private static final int LARGEST_BLOCK = 1024;

    private final Pass pass;
    private final Layout input;
    private final int hop;
    private final List<LiveBranch> branches;
    private final int[] used;

    private final Deque<Verdict> recent = new ArrayDeque<>();

    private Supplier<List<String>> warnings = List::of;
    private double recentUntil = Double.NEGATIVE_INFINITY;
    private long received;
    private long nextHop;
    private boolean inGap = true;

    /** The sample halfway to the next decision, where what the stages have put off is in nobody's way. */
    private long restAt = Long.MAX_VALUE;

    public LiveStream(FittedPipeline model, Layout input, double hopSeconds) {
        if (!(hopSeconds > 0 && hopSeconds <= 86_400)) {
            throw new InputException(
                    "the hop must be above 0 s and at most a day, not " + Text.number(hopSeconds) + ".");
        }
        this.pass = new Pass(model);
        this.input = input;
        this.hop = Math.max(1, input.samples(hopSeconds));
        this.used = input.rowsOf(model.input().names());
        this.branches = model.branches().stream()
                .map(branch -> new LiveBranch(branch, input))
                .toList();
    }

    /** The seconds from a decision's event to the end of the last sample that it rests on. */
    public double delay() {
        return branches.stream().mapToDouble(LiveBranch::end).max().orElseThrow();
    }

    /** The decisions that these next samples complete. The block has a row for each channel, in microvolts. */
    public List<Decision> push(double[][] block) {
        if (block.length != input.size() || Arrays.stream(block).anyMatch(row -> row.length != block[0].length)) {
            throw new InputException("a block must have " + Text.count(input.size(), "row")
                    + " of equal length, one for each channel. Transpose it if its rows are instants.");
        }
        List<Decision> decisions = new ArrayList<>();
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

    private void accept(double[][] block, int from, int to, List<Decision> decisions) {
        if (inGap) {
            restart();
        }
        if (received >= restAt) {
            restAt = Long.MAX_VALUE;
            pass.catchUp();
        }
        branches.forEach(branch -> branch.push(block, from, to));
        while (branches.stream().allMatch(branch -> branch.holds(onset()))) {
            List<Trial> trials =
                    branches.stream().map(branch -> branch.cut(onset())).toList();
            TrialEvent event = new TrialEvent(STREAM, Event.at(onset(), Event.UNLABELLED), TrialEvent.UNKNOWN);
            Verdict verdict = pass.next(event, trials);
            remember(verdict);
            decisions.add(new Decision(event, verdict, warnings));
            nextHop++;
            restAt = received + to - from + hop / 2;
        }
        branches.forEach(branch -> branch.forgetBefore(onset()));
    }

    private void remember(Verdict verdict) {
        if (onset() >= recentUntil) {
            recentUntil = onset()
                    + branches.stream()
                            .mapToDouble(branch -> branch.end() - branch.start())
                            .max()
                            .orElseThrow();
            recent.addLast(verdict);
            if (recent.size() > RECENT_WINDOWS) {
                recent.removeFirst();
            }
            List<Verdict> judged = List.copyOf(recent);
            Memo once = new Memo();
            warnings = () -> once.get(Verdict.class, () -> Verdict.warnings(judged));
        }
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
