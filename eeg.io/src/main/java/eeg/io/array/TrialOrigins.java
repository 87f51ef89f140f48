package eeg.io.array;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.io.common.TrialGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that say to which subject, session and run each trial belongs, as MOABB's metadata does. */
final class TrialOrigins {
    private static final Set<String> SUBJECT = Set.of("subject", "subj", "sub", "participant");
    private static final Set<String> SESSION = Set.of("session", "sess", "ses");
    private static final Set<String> RUN = Set.of("run");

    private TrialOrigins() {}

    /** Whether a name is that of such a variable, as are subject, Sessions, run_id and subject_train. */
    static boolean isOrigin(String name) {
        return Stream.of(SUBJECT, SESSION, RUN).anyMatch(words -> fits(name, words));
    }

    private static boolean fits(String name, Set<String> words) {
        String word = Variables.plain(name).replace("train", "").replace("test", "");
        return Stream.of("", "s", "id", "ids", "idx", "index", "no", "nr", "num", "number", "name", "label", "labels")
                .anyMatch(end -> word.endsWith(end) && words.contains(word.substring(0, word.length() - end.length())));
    }

    /** The variables that fit an array of so many trials, with a value for each or one for all. */
    static List<String> usable(Variables variables, String signal, int trials) {
        return variables.where(name -> isOrigin(name)
                && !name.contains(".")
                && (Variables.part(name) == Variables.part(signal) || Variables.part(name) == Event.Part.NONE)
                && (variables.get(name).length() == 1 || variables.get(name).length() == trials));
    }

    /**
     * The trials of each run.
     *
     * @param trials the number of trials in each array, in the order in which they are read
     */
    static List<TrialGroup> groups(Variables variables, Map<String, Integer> trials) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        int done = 0;
        for (Map.Entry<String, Integer> array : trials.entrySet()) {
            List<List<String>> columns = Stream.of(SUBJECT, SESSION, RUN)
                    .map(words -> column(variables, words, array.getKey(), array.getValue()))
                    .toList();
            for (int t = 0; t < array.getValue(); t++) {
                int trial = t;
                groups.computeIfAbsent(columns.stream().map(c -> c.get(trial)).toList(), key -> new ArrayList<>())
                        .add(done++);
            }
        }
        if (groups.keySet().equals(Set.of(List.of("", "", "")))) {
            return List.of();
        }
        return groups.entrySet().stream()
                .map(group -> new TrialGroup(
                        group.getKey().get(0),
                        group.getKey().get(1),
                        group.getKey().get(2),
                        List.copyOf(group.getValue())))
                .toList();
    }

    private static List<String> column(Variables variables, Set<String> words, String signal, int trials) {
        List<String> found = usable(variables, signal, trials).stream()
                .filter(name -> fits(name, words))
                .toList();
        List<String> vectors =
                found.stream().filter(name -> variables.get(name).length() > 1).toList();
        if (vectors.size() > 1) {
            throw new InputException(
                    Text.list(vectors) + " all seem to say where each trial is from. Save only one of them.");
        }
        return vectors.isEmpty()
                ? Collections.nCopies(
                        trials,
                        found.isEmpty() ? "" : variables.get(found.get(0)).string())
                : variables.get(vectors.get(0)).strings();
    }
}
