package eeg.api.cut;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The way back from a selection of trials to recordings, which is what an evaluation starts from. */
final class SelectedRuns {
    /** The label of an event that was a trial, and is not selected. It stays, since a ready-cut trial needs its event. */
    private static final String LEFT_OUT = "(left out)";

    private SelectedRuns() {}

    static List<Subject> of(List<SubjectRuns> sources, List<TrialEvent> selected, Classes classes) {
        Map<String, List<Recording>> bySubject = new LinkedHashMap<>();
        for (SubjectRuns source : sources) {
            if (source.cues().isEmpty()) {
                continue;
            }
            List<Recording> runs = new ArrayList<>();
            boolean used = false;
            for (Recording run : source.runs()) {
                int index = runs.size();
                Map<Event, Integer> trials = source.cues().stream()
                        .filter(cue -> cue.run().index() == index)
                        .findFirst()
                        .map(cue -> classesIn(cue.run(), selected))
                        .orElse(Map.of());
                runs.add(run.withEvents(run.events().stream()
                        .map(event -> labelled(event, trials, classes))
                        .toList()));
                used |= !trials.isEmpty();
            }
            if (used) {
                bySubject
                        .computeIfAbsent(source.cues().get(0).run().subject(), name -> new ArrayList<>())
                        .addAll(runs);
            }
        }
        return bySubject.entrySet().stream()
                .map(entry -> Subject.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The class of each selected event of a run. A window stands for its whole block. */
    private static Map<Event, Integer> classesIn(RunId run, List<TrialEvent> selected) {
        return selected.stream()
                .filter(cue -> cue.run().isSameRun(run))
                .collect(Collectors.toMap(
                        cue -> cue.block().orElse(cue.event()), TrialEvent::classIndex, (first, other) -> first));
    }

    private static Event labelled(Event event, Map<Event, Integer> trials, Classes classes) {
        Integer wanted = trials.get(event);
        OptionalInt present = classes.indexOf(event.label());
        if (wanted == null) {
            return present.isPresent() ? event.labelled(LEFT_OUT) : event;
        }
        return present.equals(OptionalInt.of(wanted))
                ? event
                : event.labelled(classes.labels().keySet().stream()
                        .filter(label -> classes.indexOf(label).equals(OptionalInt.of(wanted)))
                        .findFirst()
                        .orElseThrow());
    }
}
