package eeg.api.stage;

import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A step on whole recordings, ahead of {@code epoch}. It learns nothing from labels and runs once for all folds. */
public interface Preprocessor extends Stage {
    /** What a preprocessor does to the channels, as far as a pipeline needs to know. */
    enum Role {
        /** Anything, such as filtering in time. */
        GENERAL,
        /** Changes every instant in the same way, so text may name it after {@code epoch} as well as before. */
        SPATIAL,
        /** As {@link #SPATIAL}, and chooses the channels. Without such a stage a pipeline takes the good EEG. */
        SELECTION
    }

    /** The changed recording. Check the layout here, and leave the work on samples to the lazy signals. */
    Recording apply(Recording recording);

    /** All runs of a subject, in the same order. Override this if one run needs another, such as a rest run. */
    default List<Recording> applyAll(List<Recording> runs) {
        return each(runs, this::apply);
    }

    /** Changes each run, for {@link #applyAll}. A refusal names the run in which it arose. */
    static List<Recording> each(List<Recording> runs, UnaryOperator<Recording> change) {
        List<Recording> changed = new ArrayList<>();
        for (Recording run : runs) {
            try {
                changed.add(change.apply(run));
            } catch (InputException e) {
                throw e.at(run.name());
            }
        }
        return List.copyOf(changed);
    }

    /** What this stage does to the channels. */
    default Role role() {
        return Role.GENERAL;
    }

    /**
     * A fresh live form of this stage, or nothing if its output depends on later samples. A stage that can be made
     * causal has a flag parameter named {@code causal}.
     */
    default Optional<Online> online(Layout input) {
        return Optional.empty();
    }

    /** A causal stage at work on a stream. Whatever the blocks, it gives what {@link #apply} gives on one segment. */
    interface Online {
        /** The channels and rate of the output. */
        Layout layout();

        /** The output for the next samples, a row for each channel. It may reuse the arrays it is given. */
        double[][] push(double[][] block);
    }
}
