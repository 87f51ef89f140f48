package eeg.io.folder;

import eeg.api.data.Text;
import eeg.io.common.FileNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ways in which a grouping may be wrong, each told once for all subjects, with the pattern that settles it. */
final class Doubts {
    private Doubts() {}

    static List<String> about(Map<List<String>, List<Placement>> subjects) {
        List<String> notes = new ArrayList<>();
        subjects.values().stream()
                .flatMap(runs -> guessedSessions(runs).stream())
                .limit(1)
                .forEach(notes::add);
        subjects.values().stream()
                .flatMap(runs -> peopleInFileNames(runs).stream())
                .limit(1)
                .forEach(notes::add);
        nestedSubjects(subjects.values()).ifPresent(notes::add);
        return notes;
    }

    private static Optional<String> guessedSessions(List<Placement> runs) {
        List<String> sessions = runs.stream()
                .map(run -> run.origin().session())
                .map(session -> session.isEmpty() ? "." : session)
                .distinct()
                .toList();
        if (sessions.size() < 2 || runs.stream().noneMatch(run -> run.origin().guessed())) {
            return Optional.empty();
        }
        return Optional.of("folders such as " + Text.list(sessions) + " are taken for sessions of one person, here "
                + runs.get(0).origin().subjectName() + ". If they are not, say what they are with --group, as in"
                + " '{subject}/*'");
    }

    private static Optional<String> peopleInFileNames(List<Placement> runs) {
        if (runs.get(0).origin().named()) {
            return Optional.empty();
        }
        List<String> people = runs.stream()
                .filter(run -> run.label().isEmpty()
                        || Spellings.subjectIn(FileNames.stem(run.file())).isPresent())
                .flatMap(run -> personIn(FileNames.stem(run.file())).stream())
                .distinct()
                .toList();
        if (people.size() < 2) {
            return Optional.empty();
        }
        String stem = FileNames.stem(runs.get(0).file());
        boolean goesOn =
                stem.startsWith(people.get(0)) && stem.length() > people.get(0).length();
        return Optional.of("the files of " + Text.list(people) + " count as runs of one person, "
                + runs.get(0).origin().subjectName() + ". If they are of several, give --group '{subject}"
                + (goesOn ? stem.charAt(people.get(0).length()) + "*" : "") + "'");
    }

    /** What may be a person in a file's name: "S1" of S1_a, or "ann" of ann_day1. */
    private static Optional<String> personIn(String stem) {
        return Spellings.subjectIn(stem)
                .or(() -> Spellings.numberedIn(stem)
                        .map(session -> stem.substring(0, Math.max(0, stem.indexOf(session) - 1)))
                        .filter(name -> name.matches("\\p{L}+")));
    }

    /** The outer folders may be people after all, with many sessions or with sessions of unusual names. */
    private static Optional<String> nestedSubjects(Collection<List<Placement>> subjects) {
        Map<List<String>, List<String>> byParent = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        boolean unnamed = false;
        for (List<Placement> runs : subjects) {
            Origin origin = runs.get(0).origin();
            List<String> parent = origin.above();
            if (!parent.isEmpty()) {
                byParent.computeIfAbsent(parent, key -> new ArrayList<>())
                        .add(parent.get(parent.size() - 1) + "/" + origin.subjectName());
                unnamed |= !origin.named();
                names.add(origin.subjectName());
            }
        }
        boolean namesakes = names.stream().distinct().count() < names.size();
        if (byParent.size() < 2 || !(unnamed || namesakes)) {
            return Optional.empty();
        }
        return byParent.values().stream()
                .filter(siblings -> siblings.size() > 1)
                .findFirst()
                .map(siblings -> "folders such as " + Text.list(siblings) + " count as different people, "
                        + subjects.size() + " in all. If some are sessions of one person, say so with --group, as in"
                        + " '{subject}/{session}/*'");
    }
}
