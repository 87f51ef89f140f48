package eeg.cli.print;

import eeg.api.data.Note;
import eeg.bench.Result;
import eeg.bench.output.GroupedNotes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The notes of all folds, subjects and pipelines, each said once. */
public final class ResultNotes {
    private static final int MOST_FROM_ONE_SOURCE = 4;

    private ResultNotes() {}

    public static void print(List<Result> results, Terminal terminal) {
        Map<String, Integer> fromSource = new LinkedHashMap<>();
        for (Note note : GroupedNotes.brief(results)) {
            if (fromSource.merge(note.source(), 1, Integer::sum) <= MOST_FROM_ONE_SOURCE) {
                terminal.warn(note.toString());
            }
        }
        fromSource.forEach((source, count) -> {
            if (count > MOST_FROM_ONE_SOURCE) {
                terminal.warn(source + ": " + (count - MOST_FROM_ONE_SOURCE) + " more; --json lists them all");
            }
        });
    }
}
