package eeg.api.fit;

import eeg.api.data.Features;
import eeg.api.data.Note;
import eeg.api.data.Trials;
import eeg.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A branch that has just been fitted, with what went in and what came out.
 *
 * @param cut the training trials as {@code epoch} gave them
 * @param features a row for each of them, unless a stage has added or left out trials
 */
record BranchFit(FittedBranch branch, Trials cut, Features features) {
    /** The features of all branches, side by side. A row must stand for the same trial in each. */
    static Features joined(List<BranchFit> fits, Consumer<Note> notes) {
        List<Features> parts = fits.stream().map(BranchFit::features).toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int[] labels = parts.get(0).labels().toArray();
        if (!parts.stream().allMatch(part -> Arrays.equals(part.labels().toArray(), labels))) {
            notes.accept(new Note(
                    "union",
                    "the branches add or leave out different training trials, so"
                            + " the stages after the union learn from the trials as they were cut"));
            parts = fits.stream().map(BranchFit::ofEachCutTrial).toList();
        }
        return Features.of(
                Matrix.join(parts.stream().map(Features::matrix).toList()),
                parts.get(0).labels());
    }

    private Features ofEachCutTrial() {
        return features.labels() == cut.labels()
                ? features
                : branch.features(FittedTrialStage.oneForOne(branch.onTrials(), cut));
    }
}
