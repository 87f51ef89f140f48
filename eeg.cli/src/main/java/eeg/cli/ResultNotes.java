package eeg.cli;

import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The notes of all folds, subjects and pipelines, each said once. */
final class ResultNotes {
    private static final int MOST_FROM_ONE_SOURCE = 4;

    private ResultNotes() {}

    static void print(List<Result> results, Terminal terminal) {
        Map<Note, Set<String>> subjectsOf = new LinkedHashMap<>();
        for (Result result : results) {
            for (SubjectResult subject : result.subjects()) {
                for (Note note : subject.notes().keySet()) {
                    subjectsOf
                            .computeIfAbsent(note, unused -> new LinkedHashSet<>())
                            .add(subject.subject());
                }
            }
        }
        int everyone = results.get(0).subjects().size();
        Map<String, Integer> fromSource = new LinkedHashMap<>();
        subjectsOf.forEach((note, subjects) -> {
            if (fromSource.merge(note.source(), 1, Integer::sum) <= MOST_FROM_ONE_SOURCE) {
                terminal.warn(note + (subjects.size() == everyone ? "" : " (" + Text.list(subjects) + ")"));
            }
        });
        fromSource.forEach((source, count) -> {
            if (count > MOST_FROM_ONE_SOURCE) {
                terminal.warn(source + ": " + (count - MOST_FROM_ONE_SOURCE) + " more; --json lists them all");
            }
        });
    }
}
