package eeg.io.folder;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Text;
import eeg.io.common.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Joins files of one trial each into a run of ready-cut trials. As runs of their own, each would be of one class, and a
 * stage that normalizes a run would take out what tells the classes apart.
 */
final class TrialFiles {
    /** Rates that are estimated from the stamps of a few seconds differ by up to this share. */
    private static final double RATE_TOLERANCE = 0.01;

    private final Path firstFile;
    private final Layout layout;
    private final List<Channel> channels;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final Map<String, List<String>> filesByNote = new LinkedHashMap<>();
    private long samples;

    private TrialFiles(Path firstFile, Layout layout) {
        this.firstFile = firstFile;
        this.layout = layout;
        this.channels = new ArrayList<>(layout.channels());
    }

    static Recording join(List<RunSource> sources, Function<Path, Recording> recordings) {
        RunSource first = sources.get(0);
        TrialFiles joined =
                new TrialFiles(first.file(), recordings.apply(first.file()).layout());
        sources.forEach(source -> joined.add(source, recordings.apply(source.file())));
        String name = (first.session().isEmpty() ? "" : first.session() + "/")
                + (first.run().isEmpty() ? "trials" : first.run());
        Recording run = joined.build(name);
        return first.oneTrial()
                ? run
                : run.noting(
                        new Note(
                                Assembly.NOTE_SOURCE,
                                "each file is taken for one trial, of the class that its name or"
                                        + " folder gives. Time counts from its marker, its time 0 or else its first sample, and the files' names give the order"));
    }

    private void add(RunSource source, Recording file) {
        Recording trial = inOurLayout(source.file(), file);
        List<String> said =
                new ArrayList<>(trial.notes().stream().map(Note::message).toList());
        if (trial.segments().size() == 1) {
            Segment segment = trial.segments().get(0);
            double length = segment.signal().samples() / layout.rate();
            Event cue =
                    trial.events().size() == 1 ? trial.events().get(0) : Event.at(segment.start(), Event.UNLABELLED);
            double lead = cue.onset() - segment.start();
            if (lead == 0) {
                // A column of time that starts at -0.5 puts the cue half a second into the file.
                lead = Math.rint(-file.timebase().origin() * layout.rate()) / layout.rate();
            }
            lead = lead > 0 && lead < length ? lead : 0;
            double start = samples / layout.rate();
            segments.add(new Segment(start, segment.signal()));
            events.add(new Event(
                    start + lead, length - lead, source.label().orElse(cue.label()), cue.part(), cue.rejected()));
            samples += segment.signal().samples();
        } else {
            said.add("it is left out, since it has a gap or several trials");
        }
        String name = FileNames.name(FileNames.folder(source.file())) + "/" + FileNames.name(source.file());
        said.forEach(message ->
                filesByNote.computeIfAbsent(message, key -> new ArrayList<>()).add(name));
    }

    /** The file with its channels in the order of the first. A channel that is bad in one file is bad in all. */
    private Recording inOurLayout(Path path, Recording file) {
        List<String> names = file.layout().names();
        if (!new HashSet<>(names).equals(new HashSet<>(layout.names()))
                || Math.abs(file.layout().rate() / layout.rate() - 1) > RATE_TOLERANCE) {
            throw new InputException(
                    path + ": it has " + describe(file.layout()) + ", but " + firstFile + " has " + describe(layout)
                            + ". The trials of a run need the same channels and rate; move the odd files away.");
        }
        Recording ordered = names.equals(layout.names())
                ? file
                : file.select(layout.names().stream().mapToInt(names::indexOf).toArray());
        for (int row : ordered.layout().where(Channel::bad)) {
            channels.set(row, channels.get(row).markedBad());
        }
        return ordered;
    }

    private static String describe(Layout layout) {
        return layout + " (" + Text.list(layout.names()) + ")";
    }

    private Recording build(String name) {
        if (segments.isEmpty()) {
            throw new InputException(
                    firstFile + ": this file and all others have gaps or several trials, so none is one"
                            + " trial. Leave {trial} out of --group, or give their events with --events.");
        }
        Recording run = Recording.of(name, Layout.of(channels, layout.rate()), segments, events)
                .as(Recording.Form.TRIALS);
        for (Map.Entry<String, List<String>> note : filesByNote.entrySet()) {
            List<String> files = note.getValue();
            String more = files.size() > 1 ? " and " + Text.count(files.size() - 1, "other file") : "";
            run = run.noting(new Note(name, files.get(0) + more + ": " + note.getKey()));
        }
        return run;
    }
}
