package eeg.bench.output;

import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The notes of all folds, subjects and pipelines, with each thing said once. */
public final class GroupedNotes {
    /** Notes from several files that differ only in their figures say the same thing. */
    private static final Pattern FIGURE = Pattern.compile("(?<![\\p{L}0-9])[0-9]+(?:\\.[0-9]+)?");

    private static final int MOST_NAMED = 3;

    private GroupedNotes() {}

    /** Every different note. One that concerns only some subjects names them. */
    public static List<Note> all(List<Result> results) {
        return grouped(results, note -> note);
    }

    /** One note for all that are alike but for their source or their figures. It is the first, and counts the others. */
    public static List<Note> brief(List<Result> results) {
        return grouped(results, note -> FIGURE.matcher(note.message()).replaceAll("#"));
    }

    private static List<Note> grouped(List<Result> results, Function<Note, Object> kind) {
        Map<Object, Set<Note>> notesOf = new LinkedHashMap<>();
        Map<Object, Set<String>> subjectsOf = new HashMap<>();
        Set<String> everyone = new HashSet<>();
        for (Result result : results) {
            for (SubjectResult subject : result.subjects()) {
                everyone.add(subject.subject());
                for (Note note : subject.notes().keySet()) {
                    notesOf.computeIfAbsent(kind.apply(note), unused -> new LinkedHashSet<>())
                            .add(note);
                    subjectsOf
                            .computeIfAbsent(kind.apply(note), unused -> new LinkedHashSet<>())
                            .add(subject.subject());
                }
            }
        }
        List<Note> grouped = new ArrayList<>();
        notesOf.forEach((key, alike) -> {
            Set<String> subjects = subjectsOf.getOrDefault(key, everyone);
            Note note = joined(List.copyOf(alike));
            grouped.add(
                    subjects.equals(everyone)
                            ? note
                            : new Note(note.source(), note.message() + " (" + Text.list(subjects) + ")"));
        });
        return grouped;
    }

    private static Note joined(List<Note> alike) {
        Note first = alike.get(0);
        if (!alike.stream().allMatch(note -> note.message().equals(first.message()))) {
            return new Note(
                    first.source(),
                    first.message() + "; and " + (alike.size() - 1) + " more like it, which --json lists");
        }
        List<String> sources = alike.stream().map(Note::source).toList();
        return new Note(
                sources.size() <= MOST_NAMED
                        ? Text.list(sources)
                        : first.source() + " and " + (sources.size() - 1) + " more",
                first.message());
    }
}
