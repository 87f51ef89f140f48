package eeg.io.folder;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Makes a subject's runs of its files: divides a file of several runs, labels by name, and joins single trials. */
public final class Assembly {
    /** The source of the notes about all files together. */
    public static final String NOTE_SOURCE = "folders";

    /** A file that lasts longer than this, in seconds, is a block of its class and not one trial. */
    private static final double LONGEST_TRIAL = 30.5;

    private Assembly() {}

    /**
     * The runs in the order of their sources, each under a name of its own.
     *
     * @param classes the event labels that the user has named as classes, if any
     * @param recordings gives what a file holds
     */
    public static List<Recording> runs(
            List<RunSource> sources, Collection<String> classes, Function<Path, Recording> recordings) {
        Map<List<Object>, List<RunSource>> sittings = new LinkedHashMap<>();
        for (RunSource source : sources) {
            sittings.computeIfAbsent(sitting(source), key -> new ArrayList<>()).add(source);
        }
        sittings.values().removeIf(together -> !areTrials(together, recordings));
        List<Recording> runs = new ArrayList<>();
        Set<List<Object>> joined = new HashSet<>();
        for (RunSource source : sources) {
            List<RunSource> trials = sittings.get(sitting(source));
            if (trials != null) {
                if (joined.add(sitting(source))) {
                    runs.add(inSession(TrialFiles.join(trials, recordings), source));
                }
            } else {
                Recording run = inSession(part(recordings.apply(source.file()), source), source);
                run = hasNamesake(source, sources) ? run.named(longName(source)) : run;
                runs.add(
                        source.label().isPresent()
                                ? labelled(run, source.label().get(), classes)
                                : run);
            }
        }
        return runs;
    }

    /** Equal for files that may be the trials of one run. */
    private static List<Object> sitting(RunSource source) {
        return List.of(source.session(), source.run(), source.label().isPresent());
    }

    private static Recording inSession(Recording run, RunSource source) {
        return source.session().isEmpty() ? run : run.inSession(source.session());
    }

    /** Short files of one trial each, and more of them than one for each class. */
    private static boolean areTrials(List<RunSource> sources, Function<Path, Recording> recordings) {
        return sources.get(0).oneTrial()
                || (sources.stream()
                                .allMatch(source ->
                                        source.label().isPresent() && isShort(recordings.apply(source.file())))
                        && sources.stream().map(RunSource::label).distinct().count() < sources.size());
    }

    private static boolean isShort(Recording file) {
        return file.form() == Recording.Form.TRIALS
                ? file.segments().size() == 1
                : file.samples() <= LONGEST_TRIAL * file.layout().rate()
                        && file.events().size() <= 1;
    }

    private static boolean hasNamesake(RunSource source, List<RunSource> all) {
        String name = FileNames.name(source.file());
        return !source.trials().isEmpty()
                || all.stream()
                                .filter(other -> FileNames.name(other.file()).equals(name))
                                .count()
                        > 1;
    }

    /** Tells session1/run1.edf from session2/run1.edf, and the runs within one file from each other. */
    private static String longName(RunSource source) {
        String file = FileNames.name(source.file());
        if (!source.trials().isEmpty()) {
            return file
                    + (source.session().isEmpty() ? "" : " session " + source.session())
                    + (source.run().isEmpty() ? "" : " run " + source.run());
        }
        String folder = FileNames.name(FileNames.folder(source.file()));
        boolean told = source.session().isEmpty() || folder.contains(source.session());
        return (told ? "" : source.session() + "/") + folder + "/" + file;
    }

    /** The trials of a file that a source means. */
    private static Recording part(Recording file, RunSource source) {
        if (source.trials().isEmpty()) {
            return file;
        }
        int count = file.segments().size();
        if (file.events().size() != count || source.trials().get(source.trials().size() - 1) >= count) {
            throw new InputException(source.file()
                    + ": its subjects, sessions or runs cannot be told apart, since it has "
                    + file.events().size() + " events for " + count + " trials. Give it one event for each trial.");
        }
        return file.with(
                        file.layout(),
                        source.trials().stream().map(file.segments()::get).toList())
                .withEvents(source.trials().stream().map(file.events()::get).toList());
    }

    /** The run with the class of its name, unless its own events give classes. */
    private static Recording labelled(Recording run, String label, Collection<String> classes) {
        if (run.events().stream()
                .anyMatch(e -> e.hasLabel(label) || classes.stream().anyMatch(e::hasLabel))) {
            return run;
        }
        boolean readyCut = run.form() == Recording.Form.TRIALS;
        if (readyCut && run.events().size() == run.segments().size()) {
            return run.withEvents(run.events().stream()
                            .map(event -> event.labelled(label))
                            .toList())
                    .noting(
                            new Note(
                                    NOTE_SOURCE,
                                    "the names of the files or their folders give the classes. Each file"
                                            + " counts as a run; if they were cut from one recording, save its trials together and in order"));
        }
        if (run.events().stream().anyMatch(event -> event.label().equals(Event.UNLABELLED))) {
            return run.withEvents(run.events().stream()
                            .map(event -> event.label().equals(Event.UNLABELLED) ? event.labelled(label) : event)
                            .toList())
                    .noting(new Note(NOTE_SOURCE, "the names of the files or their folders give the classes"));
        }
        List<Event> events = new ArrayList<>(run.events());
        for (Segment segment : run.segments()) {
            events.add(Event.of(
                    segment.start(), segment.signal().samples() / run.layout().rate(), label));
        }
        return run.withEvents(events)
                .noting(new Note(
                        NOTE_SOURCE,
                        "the names of the files or their folders give the classes. Each file is"
                                + " one block of its class, which --windows SECONDS cuts into trials"));
    }
}
