package eeg.bench.run;

import eeg.api.Model;
import eeg.api.data.Note;
import eeg.bench.folds.Split;
import eeg.bench.stats.TestedTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is kept of one pipeline in one fold. Only the first fold keeps its model. */
record FoldOutcome(
        List<TestedTrial> decisions,
        List<Note> notes,
        Map<String, String> choices,
        FilterUse filterUse,
        double fitSeconds,
        Optional<Model> model) {

    static FoldOutcome of(Split split, Model model, List<TestedTrial> decisions, boolean thinned) {
        List<Note> notes = new ArrayList<>(model.notes());
        if (thinned) {
            notes.add(new Note("cv", "left trials out of training because they overlap a test trial"));
        }
        return new FoldOutcome(
                decisions,
                notes,
                model.choices(),
                FilterUse.of(model),
                model.fitSeconds(),
                split.repeat() == 0 && split.fold() == 0 ? Optional.of(model) : Optional.empty());
    }
}
