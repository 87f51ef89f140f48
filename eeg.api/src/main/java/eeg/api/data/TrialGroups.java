package eeg.api.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subject, session and run of each trial of an array, as in {@code TrialGroups.none().subjects(s).runs(r)}. Folds
 * and the audit go by them. Within a run the trials are taken to be in the order of recording.
 */
public final class TrialGroups {
    private static final TrialGroups NONE = new TrialGroups(List.of(), List.of(), List.of());

    /** Each list is empty, or has a name for each trial. */
    private final List<String> subjects;

    private final List<String> sessions;
    private final List<String> runs;

    private TrialGroups(List<String> subjects, List<String> sessions, List<String> runs) {
        this.subjects = List.copyOf(subjects);
        this.sessions = List.copyOf(sessions);
        this.runs = List.copyOf(runs);
    }

    /** All trials in one run of one subject. */
    public static TrialGroups none() {
        return NONE;
    }

    /** With the name of each trial's subject. */
    public TrialGroups subjects(List<String> names) {
        return new TrialGroups(names, sessions, runs);
    }

    /** With the number of each trial's subject. */
    public TrialGroups subjects(int... numbers) {
        return subjects(names(numbers));
    }

    /** With the name of each trial's session. Subjects may use the same names. */
    public TrialGroups sessions(List<String> names) {
        return new TrialGroups(subjects, names, runs);
    }

    /** With the number of each trial's session. */
    public TrialGroups sessions(int... numbers) {
        return sessions(names(numbers));
    }

    /** With the name of each trial's run. Sessions may use the same names. */
    public TrialGroups runs(List<String> names) {
        return new TrialGroups(subjects, sessions, names);
    }

    /** With the number of each trial's run. */
    public TrialGroups runs(int... numbers) {
        return runs(names(numbers));
    }

    /**
     * For each trial the names of its subject, session and run. A name that was not given is empty.
     *
     * @throws InputException if a group was given for another number of trials
     */
    public List<List<String>> of(int trials) {
        List<List<String>> columns = List.of(
                filled(subjects, "subject", trials), filled(sessions, "session", trials), filled(runs, "run", trials));
        return IntStream.range(0, trials)
                .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
                .toList();
    }

    private static List<String> filled(List<String> names, String noun, int trials) {
        if (!names.isEmpty() && names.size() != trials) {
            throw new InputException("there are " + Text.count(trials, "trial") + " but "
                    + Text.count(names.size(), noun) + ". Give one " + noun + " for each trial.");
        }
        return names.isEmpty() ? Collections.nCopies(trials, "") : names;
    }

    private static List<String> names(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).toList();
    }
}
