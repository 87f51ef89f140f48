package eeg.api.cut;

import eeg.api.data.Note;
import eeg.api.data.Trial;
import eeg.api.plan.Epoch;
import java.util.List;
import java.util.Optional;

/**
 * Gives ready-cut trials of unequal length one window. Methods need that, and a length that differs between the classes
 * would give them away.
 */
final class CommonWindow {
    private CommonWindow() {}

    /** The stretch that the trials share. One that has less than half of the typical window is dropped instead. */
    static List<Optional<Trial>> crop(List<Optional<Trial>> cut, Epoch epoch, List<Note> notes) {
        List<Trial> trials = cut.stream().flatMap(Optional::stream).toList();
        if (trials.stream().allMatch(trial -> trial.samples() == trials.get(0).samples())) {
            return cut;
        }
        int typicalFirst =
                trials.stream().map(CommonWindow::first).sorted().toList().get(trials.size() / 2);
        int typicalEnd =
                trials.stream().map(CommonWindow::end).sorted().toList().get(trials.size() / 2);
        List<Trial> kept = trials.stream()
                .filter(trial -> 2 * (Math.min(end(trial), typicalEnd) - Math.max(first(trial), typicalFirst))
                        > typicalEnd - typicalFirst)
                .toList();
        int from = kept.stream().mapToInt(CommonWindow::first).max().orElse(0);
        int to = kept.stream().mapToInt(CommonWindow::end).min().orElse(0);
        if (to - from < 2) {
            return cut;
        }
        notes.add(new Note(epoch.settings().toString(), "the trials differ in length, and are cut to what they share"));
        return cut.stream()
                .map(one -> one.filter(trial -> first(trial) <= from && end(trial) >= to)
                        .map(trial -> trial.with(
                                trial.layout(),
                                from / trial.layout().rate(),
                                trial.data().columnRange(from - first(trial), to - first(trial)))))
                .toList();
    }

    /** Samples from the event. */
    private static int first(Trial trial) {
        return trial.layout().samples(trial.start());
    }

    private static int end(Trial trial) {
        return first(trial) + trial.samples();
    }
}
