package eeg.api;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The events of a subject's runs that are trials, with notes on those that were left out. */
record Cues(List<Cue> list, List<Note> notes) {

    static Cues find(String subject, List<Recording> runs, Classes classes) {
        List<Cue> cues = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (int index = 0; index < runs.size(); index++) {
            if (runs.get(index).form() != Recording.Form.REST) {
                cues.addAll(inRun(subject, runs.get(index), index, classes, notes));
            }
        }
        checkLabels(runs, classes, cues, notes);
        return new Cues(cues, notes);
    }

    private static List<Cue> inRun(String subject, Recording run, int index, Classes classes, List<Note> notes) {
        List<Cue> cues = new ArrayList<>();
        int rejected = 0;
        int doubled = 0;
        for (Event event : run.events()) {
            OptionalInt classIndex = classes.indexOf(event.label());
            if (classIndex.isEmpty()) {
                continue;
            }
            Cue cue = new Cue(subject, run, index, event, classIndex.getAsInt());
            if (event.rejected()) {
                rejected++;
            } else if (!cues.isEmpty() && repeats(cues.get(cues.size() - 1), cue, run)) {
                doubled++;
            } else {
                cues.add(cue);
            }
        }
        if (rejected > 0) {
            notes.add(new Note(run.name(), "left out " + Text.count(rejected, "trial") + " flagged as rejected"));
        }
        if (doubled > 0) {
            notes.add(new Note(run.name(), "ignored " + Text.count(doubled, "repeated event") + " on one sample"));
        }
        return cues;
    }

    private static boolean repeats(Cue before, Cue cue, Recording run) {
        if (run.layout().samples(before.event().onset())
                != run.layout().samples(cue.event().onset())) {
            return false;
        }
        if (before.classIndex() != cue.classIndex()) {
            throw new InputException(
                    run.name() + ": the events '" + before.event().label() + "' and '"
                            + cue.event().label() + "' are on the same sample, at "
                            + Text.number(cue.event().onset())
                            + " s, but have different classes. Leave one of them out of the classes, or correct the events.");
        }
        return true;
    }

    private static void checkLabels(List<Recording> runs, Classes classes, List<Cue> cues, List<Note> notes) {
        Map<String, Integer> found = new TreeMap<>();
        runs.forEach(run -> run.events().forEach(event -> found.merge(event.label(), 1, Integer::sum)));
        String place = runs.get(0).name() + (runs.size() == 1 ? "" : " and " + Text.count(runs.size() - 1, "more run"));
        classes.labels().forEach((label, name) -> {
            if (runs.stream().flatMap(run -> run.events().stream()).anyMatch(event -> event.hasLabel(label))) {
                return;
            }
            String missing = "there is no event '" + label + "'.";
            int index = classes.names().indexOf(name);
            if (cues.stream().anyMatch(cue -> cue.classIndex() == index)) {
                notes.add(new Note(place, missing + " The class '" + name + "' has its trials from other labels"));
                return;
            }
            List<String> counts = new ArrayList<>();
            found.forEach((other, count) -> counts.add(other + " (" + count + ")"));
            throw new InputException(place + ": " + missing + Text.suggestion(label, found.keySet())
                    + (found.isEmpty()
                            ? " There are no events at all: give them with --events FILE."
                            : " The events are " + Text.list(counts) + "."));
        });
    }
}
