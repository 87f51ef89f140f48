package eeg.api.cut;

import eeg.api.data.Classes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.data.TrialGroups;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes runs of trials that a program holds in arrays. */
public final class ArrayTrials {
    private static final String UNNAMED = "trials";

    private ArrayTrials() {}

    /** The trials in the order given, each in the run that its groups name. */
    public static Selection of(
            Layout layout, double[][][] trials, List<String> labels, Classes classes, TrialGroups groups) {
        if (trials.length != labels.size()) {
            throw new InputException(UNNAMED + ": there are " + Text.count(trials.length, "trial") + " but "
                    + Text.count(labels.size(), "label") + ". Give one label for each trial.");
        }
        List<List<String>> names = groups.of(trials.length);
        Map<String, Map<List<String>, List<Integer>>> bySubject = IntStream.range(0, trials.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> names.get(i).get(0),
                        LinkedHashMap::new,
                        Collectors.groupingBy(names::get, LinkedHashMap::new, Collectors.toList())));

        List<Selection> subjects = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        bySubject.forEach((subject, byRun) -> {
            List<Recording> runs = new ArrayList<>();
            byRun.forEach((run, members) -> {
                List<Matrix> samples =
                        members.stream().map(i -> Matrix.of(trials[i])).toList();
                runs.add(Recording.ofTrials(
                                name(run),
                                layout,
                                samples,
                                members.stream().map(labels::get).toList())
                        .inSession(run.get(1)));
                order.addAll(members);
            });
            subjects.add(Selection.ofUnnamed(subject.isEmpty() ? UNNAMED : subject, runs, classes));
        });
        int[] places = new int[trials.length];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place)] = place;
        }
        return Selection.pool(subjects).select(places);
    }

    private static String name(List<String> groups) {
        List<String> nouns = List.of("subject ", "session ", "run ");
        String name = IntStream.range(0, nouns.size())
                .filter(level -> !groups.get(level).isEmpty())
                .mapToObj(level -> nouns.get(level) + groups.get(level))
                .collect(Collectors.joining(", "));
        return name.isEmpty() ? UNNAMED : name;
    }
}
