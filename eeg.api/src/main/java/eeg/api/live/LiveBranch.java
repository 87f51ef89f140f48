package eeg.api.live;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.fit.FittedBranch;
import eeg.api.plan.CausalFlag;
import eeg.api.plan.StageFault;
import eeg.api.stage.Preprocessor;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The preparation of one branch on a stream: its causal stages, and the samples that coming windows still need. */
final class LiveBranch {
    private record Running(Preprocessor stage, Preprocessor.Online online) {}

    private final FittedBranch branch;
    private final Layout input;
    private final int[] rows;
    private final double[][] kept;

    private List<Running> stages;
    private double segmentStart;

    /** The samples of this segment that lie before {@code kept}, and those in it. */
    private long forgotten;

    private int length;

    LiveBranch(FittedBranch branch, Layout stream) {
        this.branch = branch;
        this.input = branch.recipe().input().withRate(stream.rate());
        this.rows = stream.rowsOf(input.names());
        this.kept = new double[branch.layout().size()][2 * branch.samples()];
        this.stages = freshStages();
    }

    private List<Running> freshStages() {
        List<Running> running = new ArrayList<>();
        Layout layout = input;
        for (Preprocessor stage : branch.recipe().preparation().preprocessors()) {
            Layout before = layout;
            Preprocessor.Online online =
                    StageFault.guard(stage, () -> stage.online(before)).orElseThrow(() -> notCausal(stage));
            running.add(new Running(stage, online));
            layout = online.layout();
        }
        branch.check(layout);
        return running;
    }

    private static InputException notCausal(Preprocessor stage) {
        return new InputException(stage.settings() + " needs samples that a stream has not yet delivered. "
                + (CausalFlag.isOffered(stage.settings())
                        ? "Train the model again with --causal (in code, Pipeline.causal())."
                        : "Train the model again without " + stage.id() + "."));
    }

    /** The seconds from an event to its window's first sample. */
    double start() {
        return branch.start();
    }

    /** The seconds from an event to the end of its window. */
    double end() {
        return start() + branch.samples() / branch.layout().rate();
    }

    void restart(double now) {
        stages = freshStages();
        segmentStart = now;
        forgotten = 0;
        length = 0;
    }

    void push(double[][] block, int from, int to) {
        double[][] current = new double[rows.length][];
        Arrays.setAll(current, i -> Arrays.copyOfRange(block[rows[i]], from, to));
        for (Running running : stages) {
            double[][] before = current;
            current = StageFault.guard(running.stage(), () -> running.online().push(before));
            if (current[0].length == 0) {
                return; // as for most single samples, behind a stage that lowers the rate
            }
            for (double[] row : current) {
                if (!Vectors.isFinite(row)) {
                    throw StageFault.of(running.stage(), "returned NaN or infinity");
                }
            }
        }
        int added = current[0].length;
        for (int c = 0; c < kept.length; c++) {
            if (kept[c].length < length + added) {
                kept[c] = Arrays.copyOf(kept[c], 2 * (length + added));
            }
            System.arraycopy(current[c], 0, kept[c], length, added);
        }
        length += added;
    }

    /** The first sample of an event's window within the segment, rounded as {@code epoch} rounds it. */
    long first(double onset) {
        return (long) Math.rint((onset - segmentStart) * branch.layout().rate())
                + branch.layout().samples(branch.start());
    }

    boolean holds(double onset) {
        return first(onset) + branch.samples() <= forgotten + length;
    }

    Trial cut(double onset) {
        int from = (int) (first(onset) - forgotten);
        double[][] window = new double[kept.length][];
        Arrays.setAll(window, c -> Arrays.copyOfRange(kept[c], from, from + branch.samples()));
        return Trial.of(branch.layout(), branch.start(), Matrix.adopt(window));
    }

    /** Drops what no window from this event on needs, once that is enough to be worth the copy. */
    void forgetBefore(double onset) {
        int stale = (int) Math.min(length, first(onset) - forgotten);
        if (stale >= branch.samples() / 2) {
            length -= stale;
            forgotten += stale;
            for (double[] row : kept) {
                System.arraycopy(row, stale, row, 0, length);
            }
        }
    }
}
