package eeg.preprocess;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What stages that look at all runs of a subject have in common. */
final class Runs {
    private Runs() {}

    /** Changes each run. A fault names the run in which it arose. */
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
}
