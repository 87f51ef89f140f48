package eeg.bench;

import eeg.api.Model;
import eeg.api.data.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is kept of one pipeline in one fold. The model itself is let go. */
record Fold(List<Decision> decisions, List<Note> notes, Map<String, String> choices, Usage usage, double fitSeconds) {

    static Fold of(Model model, List<Decision> decisions, boolean thinned) {
        List<Note> notes = new ArrayList<>(model.notes());
        if (thinned) {
            notes.add(new Note("cv", "left trials out of training because they overlap a test trial"));
        }
        return new Fold(decisions, notes, model.choices(), Usage.of(model), model.fitSeconds());
    }
}
