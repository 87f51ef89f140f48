package eeg.bench.output;

import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.bench.EyeCheck;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What a user should know about some results, with each thing said once. */
public final class Warnings {
    private Warnings() {}

    /** The notes of all folds, subjects and pipelines. One that concerns only some subjects names them. */
    public static List<Note> notes(List<Result> results) {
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
        List<Note> notes = new ArrayList<>();
        subjectsOf.forEach((note, subjects) -> notes.add(
                subjects.size() == everyone
                        ? note
                        : new Note(note.source(), note.message() + " (" + Text.list(subjects) + ")")));
        return notes;
    }

    /** A warning wherever the eyes alone do about as well as a pipeline. */
    public static List<Note> eyes(List<Result> results) {
        Map<String, Map<Boolean, Set<String>>> byFinding = new LinkedHashMap<>();
        for (Result result : results) {
            Optional<EyeCheck> check = result.eyeCheck().filter(EyeCheck::explainsResult);
            if (check.isPresent()) {
                String name =
                        result.name().equals(result.pipeline().toString()) ? "'" + result.name() + "'" : result.name();
                byFinding
                        .computeIfAbsent(finding(check.get()), unused -> new TreeMap<>())
                        .computeIfAbsent(check.get().isVisibleToPipeline(), unused -> new LinkedHashSet<>())
                        .add(name);
            }
        }
        List<Note> notes = new ArrayList<>();
        byFinding.forEach((finding, names) -> {
            StringBuilder message = new StringBuilder(finding);
            names.forEach((visible, some) -> message.append(
                    visible
                            ? " The score of " + Text.list(some) + " may be in part an eye-movement score."
                            : " Such slow signals are filtered out by " + Text.list(some)
                                    + ", so that score need not rest on them."));
            notes.add(new Note("eye check", message.toString()));
        });
        return notes;
    }

    private static String finding(EyeCheck check) {
        return "slow potentials at " + Text.list(check.channels()) + " alone reach "
                + fixed(check.scores().accuracy()) + " (chance "
                + fixed(check.scores().chance()) + "), so the eyes may give the class away.";
    }

    private static String fixed(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
}
