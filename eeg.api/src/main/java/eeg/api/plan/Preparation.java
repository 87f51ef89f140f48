package eeg.api.plan;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stages up to and including {@code epoch}. They see no label, so their trials serve every fold. */
public final class Preparation {
    static final Preparation EMPTY = new Preparation(List.of(), Optional.empty());

    private final List<Preprocessor> preprocessors;
    private final Optional<Epoch> epoch;
    private final List<Settings> identity;

    private Preparation(List<Preprocessor> preprocessors, Optional<Epoch> epoch) {
        this.preprocessors = preprocessors;
        this.epoch = epoch;
        this.identity = stages().stream().map(Stage::settings).toList();
    }

    /** A spatial stage gives the same trials on either side of {@code epoch}, so it may be named after it. */
    boolean takes(Preprocessor stage) {
        return epoch.isEmpty() || stage.role() != Preprocessor.Role.GENERAL;
    }

    Preparation then(Preprocessor stage) {
        return new Preparation(Lists.plus(preprocessors, stage), epoch);
    }

    Preparation cutBy(Epoch window) {
        return new Preparation(preprocessors, Optional.of(window));
    }

    public List<Preprocessor> preprocessors() {
        return preprocessors;
    }

    public Optional<Epoch> epoch() {
        return epoch;
    }

    List<Stage> stages() {
        List<Stage> stages = new ArrayList<>(preprocessors);
        epoch.ifPresent(stages::add);
        return stages;
    }

    /** The place of the first stage that chooses channels, or -1. */
    public int firstSelection() {
        for (int i = 0; i < preprocessors.size(); i++) {
            if (preprocessors.get(i).role() == Preprocessor.Role.SELECTION) {
                return i;
            }
        }
        return -1;
    }

    public List<Recording> preprocess(List<Recording> runs) {
        return preprocess(runs, preprocessors.size());
    }

    /** The runs after the first {@code count} preprocessors. */
    public List<Recording> preprocess(List<Recording> runs, int count) {
        List<Recording> current = runs;
        for (Preprocessor stage : preprocessors.subList(0, count)) {
            List<Recording> before = current;
            current = StageFault.guard(stage, () -> stage.applyAll(before));
            if (current.size() != before.size()) {
                throw StageFault.of(stage, "returned " + current.size() + " runs for " + before.size());
            }
        }
        return current;
    }

    /** Signals are lazy, so a fault shows only when trials are cut. This finds the stage that caused it. */
    public RuntimeException traceFault(List<Recording> runs, RuntimeException fault) {
        for (int count = 0; count <= preprocessors.size(); count++) {
            for (Recording run : preprocess(runs, count)) {
                if (count == 0 && !isFinite(run)) {
                    return new InputException(run.name() + ": the samples hold NaN or infinity. "
                            + "Split the recording into segments that leave those samples out.");
                }
                if (count > 0 && !StageFault.guard(preprocessors.get(count - 1), () -> isFinite(run))) {
                    return StageFault.of(preprocessors.get(count - 1), "returned NaN or infinity");
                }
            }
        }
        return fault;
    }

    private static boolean isFinite(Recording run) {
        return run.segments().stream()
                .allMatch(segment -> segment.signal().batches().stream()
                        .allMatch(batch ->
                                Matrix.adopt(segment.signal().read(batch)).isFinite()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Preparation that && identity.equals(that.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }
}
