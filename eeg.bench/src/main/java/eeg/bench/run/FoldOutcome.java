package eeg.bench.run;

import eeg.api.Model;
import eeg.api.data.Note;
import eeg.bench.stats.TestedTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is kept of one pipeline in one fold. The model itself is let go. */
record FoldOutcome(
        List<TestedTrial> decisions,
        List<Note> notes,
        Map<String, String> choices,
        FilterUse filterUse,
        double fitSeconds) {

    static FoldOutcome of(Model model, List<TestedTrial> decisions, boolean thinned) {
        List<Note> notes = new ArrayList<>(model.notes());
        if (thinned) {
            notes.add(new Note("cv", "left trials out of training because they overlap a test trial"));
        }
        return new FoldOutcome(decisions, notes, model.choices(), FilterUse.of(model), model.fitSeconds());
    }
}
