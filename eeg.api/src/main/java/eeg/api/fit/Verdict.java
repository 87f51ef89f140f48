package eeg.api.fit;

import eeg.api.cut.Levels;
import eeg.api.data.Note;
import eeg.api.data.Trial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** What a fitted pipeline makes of one trial: its scores, and how far its signal can be trusted. */
public final class Verdict {
    private final double[] scores;
    private final List<Optional<UsualSignal>> usual = new ArrayList<>();
    private final List<Levels> levels = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private double qualityByStages = 1;

    /** Each list has an entry for each branch. */
    Verdict(double[] scores, List<FittedBranch> branches, List<Trial> cut, List<Trial> transformed) {
        this.scores = scores;
        for (int b = 0; b < branches.size(); b++) {
            usual.add(branches.get(b).usual());
            levels.add(Levels.of(cut.get(b)));
            notes.addAll(transformed.get(b).notes());
            qualityByStages = Math.min(qualityByStages, transformed.get(b).quality());
        }
    }

    /** What is amiss with the signal of most of some trials, such as those of one run. */
    public static List<String> warnings(List<Verdict> trials) {
        Set<String> warnings = new LinkedHashSet<>();
        for (int b = 0; b < trials.get(0).usual.size(); b++) {
            int branch = b;
            List<Levels> levels =
                    trials.stream().map(trial -> trial.levels.get(branch)).toList();
            trials.get(0).usual.get(b).ifPresent(usual -> warnings.addAll(usual.warnings(levels)));
        }
        return List.copyOf(warnings);
    }

    public double[] scores() {
        return scores;
    }

    /** The lowest quality in any branch, or nothing if the model does not know its training signal. */
    public OptionalDouble quality() {
        double quality = qualityByStages;
        for (int b = 0; b < usual.size(); b++) {
            if (usual.get(b).isEmpty()) {
                return OptionalDouble.empty();
            }
            quality = Math.min(quality, usual.get(b).get().quality(levels.get(b)));
        }
        return OptionalDouble.of(quality);
    }

    /** What the stages had to report about this trial. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }
}
