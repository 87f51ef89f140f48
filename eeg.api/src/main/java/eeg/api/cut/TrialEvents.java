package eeg.api.cut;

import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The events of a subject's runs that are trials, with notes on those that were left out. */
record TrialEvents(List<TrialEvent> list, List<Note> notes, BadSpans bad) {

    private static final AtomicLong UNNAMED_RUNS = new AtomicLong();

    /** The events of the classes. Rejected trials are left out, and a class without an event is an error. */
    static TrialEvents find(String subject, List<Recording> runs, Classes classes) {
        List<TrialEvent> cues = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (int index = 0; index < runs.size(); index++) {
            if (runs.get(index).form() != Recording.Form.REST) {
                cues.addAll(inRun(RunId.of(subject, runs.get(index), index), runs.get(index), classes, notes));
            }
        }
        checkLabels(runs, classes, cues, notes);
        classes.window().ifPresent(seconds -> checkWindows(runs.get(0).name(), classes, cues, seconds));
        return new TrialEvents(cues, notes, BadSpans.in(runs, classes));
    }

    /** The events of ready-cut trials. Such sets may have the same names, so each is given a number to tell them apart. */
    static TrialEvents ofUnnamed(String subject, List<Recording> runs, Classes classes) {
        List<TrialEvent> cues = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        long serial = UNNAMED_RUNS.incrementAndGet();
        for (int index = 0; index < runs.size(); index++) {
            Recording run = runs.get(index);
            cues.addAll(inRun(new RunId(subject, run.session(), run.name(), index, serial, true), run, classes, notes));
        }
        return new TrialEvents(cues, notes, BadSpans.NONE);
    }

    /** Events at which to predict. Their class is known only where the label tells it. */
    static TrialEvents toPredict(List<Recording> runs, Classes classes, Predicate<Event> wanted) {
        List<TrialEvent> all = new ArrayList<>();
        for (int index = 0; index < runs.size(); index++) {
            Recording run = runs.get(index);
            RunId id = RunId.of("", run, index);
            List<TrialEvent> cues = run.events().stream()
                    .filter(event -> run.form() != Recording.Form.REST && wanted.test(event))
                    .map(event -> new TrialEvent(
                            id, event, classes.indexOf(event.label()).orElse(TrialEvent.UNKNOWN)))
                    .toList();
            all.addAll(
                    classes.window().isPresent()
                            ? windowsToPredict(cues, run, classes.window().getAsDouble())
                            : cues);
        }
        return new TrialEvents(all, List.of(), BadSpans.NONE);
    }

    /** An event that is shorter than a window, such as an instant, still asks for one prediction. */
    private static List<TrialEvent> windowsToPredict(List<TrialEvent> cues, Recording run, double seconds) {
        List<TrialEvent> windows = new ArrayList<>();
        for (TrialEvent cue : withinRecording(cues, run)) {
            List<TrialEvent> own = Blocks.windows(List.of(cue), seconds, run.layout(), new ArrayList<>());
            windows.addAll(own.isEmpty() ? List.of(Blocks.window(cue, 0, seconds)) : own);
        }
        windows.sort(Comparator.comparingDouble(TrialEvent::onset));
        return windows;
    }

    private static List<TrialEvent> inRun(RunId id, Recording run, Classes classes, List<Note> notes) {
        List<TrialEvent> cues = new ArrayList<>();
        int rejected = 0;
        int doubled = 0;
        for (Event event : run.events()) {
            OptionalInt classIndex = classes.indexOf(event.label());
            if (classIndex.isEmpty()) {
                continue;
            }
            TrialEvent cue = new TrialEvent(id, event, classIndex.getAsInt());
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
        return classes.window().isPresent()
                ? Blocks.windows(withinRecording(cues, run), classes.window().getAsDouble(), run.layout(), notes)
                : cues;
    }

    /** A damaged file may give an event any duration, and with it more windows than memory holds. */
    private static List<TrialEvent> withinRecording(List<TrialEvent> blocks, Recording run) {
        double recorded = run.samples() / run.layout().rate();
        for (TrialEvent block : blocks) {
            if (block.event().duration() > 100 * recorded) {
                throw new InputException(
                        run.name() + ": the event '" + block.event().label() + "' lasts "
                                + Text.number(block.event().duration())
                                + " s, far longer than the recording. Give durations in seconds.");
            }
        }
        return blocks;
    }

    private static void checkWindows(String place, Classes classes, List<TrialEvent> windows, double seconds) {
        for (String name : classes.names()) {
            int index = classes.names().indexOf(name);
            if (windows.stream().noneMatch(window -> window.classIndex() == index)) {
                throw new InputException(place + ": no event of the class '" + name + "' lasts " + Text.number(seconds)
                        + " s. Choose shorter windows, give events that have a duration, or leave --windows out.");
            }
        }
    }

    private static boolean repeats(TrialEvent before, TrialEvent cue, Recording run) {
        if (run.layout().samples(before.onset()) != run.layout().samples(cue.onset())) {
            return false;
        }
        if (before.classIndex() != cue.classIndex()) {
            throw new InputException(
                    run.name() + ": the events '" + before.event().label() + "' and '"
                            + cue.event().label() + "' are on the same sample, at "
                            + Text.number(cue.onset())
                            + " s, but have different classes. Leave one of them out of the classes, or correct the events.");
        }
        return true;
    }

    private static void checkLabels(List<Recording> runs, Classes classes, List<TrialEvent> cues, List<Note> notes) {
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
            List<String> unused = found.keySet().stream()
                    .filter(other -> classes.indexOf(other).isEmpty())
                    .toList();
            throw new InputException(place + ": " + missing + Text.suggestion(label, unused)
                    + (found.isEmpty()
                            ? " There are no events at all: give them with --events FILE."
                            : " The events are " + Text.list(counts) + ".")
                    + otherSources(runs.get(0)));
        });
    }

    /** What the reader noted about events that it could have taken instead. An error is printed without the notes. */
    private static String otherSources(Recording run) {
        return run.notes().stream()
                .map(Note::message)
                .filter(note -> Stream.of("--marker", "--label-variable", "--event-column")
                        .anyMatch(note::contains))
                .map(note -> " Note that " + note + ".")
                .collect(Collectors.joining());
    }
}
