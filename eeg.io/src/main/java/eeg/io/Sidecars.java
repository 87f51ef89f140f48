package eeg.io;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.array.EventArray;
import eeg.io.brainvision.Markers;
import eeg.io.common.BoundaryLabels;
import eeg.io.common.ChannelList;
import eeg.io.common.ChannelTypes;
import eeg.io.common.FileNames;
import eeg.io.common.SampleSpan;
import eeg.io.common.TextFile;
import eeg.io.common.Units;
import eeg.io.fif.FifClock;
import eeg.io.fif.FifReader;
import eeg.io.numpy.Npy;
import eeg.io.table.ChannelSheet;
import eeg.io.table.EventSheet;
import eeg.io.time.EventClock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Applies a file of events or a table of channels to a recording. */
final class Sidecars {
    private Sidecars() {}

    /** The recording with the events of a file in place of its own. */
    static Recording withEvents(Recording run, Path runFile, Path file, Readers readers, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        double rate = run.layout().rate();
        List<Event> events;
        FifClock clock = Readers.naming(runFile, () -> FifClock.of(runFile, rate));
        if (rate > 0 && FifReader.isNamedLikeOne(file)) {
            events = Readers.naming(file, () -> clock.eventsIn(file, notes::add));
        } else if (rate > 0 && FileNames.extension(file).equals("npy")) {
            events = EventClock.of(run)
                    .placeSamples(Readers.naming(
                            file, () -> EventArray.in(Npy.read(file)).events(rate)));
        } else if (readers.choose(file).match().compareTo(RecordingReader.Match.NAME) >= 0) {
            events = readers.read(file, ReadOptions.none()).events();
        } else {
            events = Readers.naming(
                    file,
                    () -> FileNames.extension(file).equals("vmrk") && rate > 0
                            ? Markers.read(file, options, rate, notes::add)
                            : EventSheet.read(file, options, EventClock.of(run), notes::add));
        }
        if (clock.firstSample() != 0 && !FifReader.isNamedLikeOne(file)) {
            events = fromFirstSample(events, file, clock, notes);
        }
        if (events.isEmpty()) {
            notes.add("it holds no events, so " + run.name() + " has none");
        } else if (!run.segments().isEmpty()) {
            Segment last = run.segments().get(run.segments().size() - 1);
            double end = last.start() + last.signal().samples() / rate;
            long outside = events.stream().filter(event -> event.onset() > end).count();
            String fault = outside + " of its " + Text.count(events.size(), "event") + " lie beyond the end of "
                    + run.name() + " at " + Text.number(end) + " s";
            if (2 * outside > events.size() && events.stream().allMatch(e -> e.duration() == 0)) {
                throw new InputException(
                        file + ": " + fault + ". Onsets are taken as seconds: head their column "
                                + "'sample' or 'onset (ms)' if they are not, and check that the file belongs to this recording.");
            } else if (outside > 0) {
                notes.add(fault);
            }
        }
        return noted(splitAtJoins(run.withEvents(withBadSpans(events, run, notes))), file, notes);
    }

    /** A file of cues says nothing of artefacts, so the spans that the recording marks as bad stay, unless it has its own. */
    private static List<Event> withBadSpans(List<Event> events, Recording run, List<String> notes) {
        Predicate<Event> bad = event -> event.duration() > 0 && BoundaryLabels.isBad(event.label());
        List<Event> own = run.events().stream().filter(bad).toList();
        if (own.isEmpty() || events.stream().anyMatch(bad)) {
            return events;
        }
        notes.add("beside its events, " + run.name() + " keeps " + Text.count(own.size(), "BAD span"));
        return Stream.concat(events.stream(), own.stream()).toList();
    }

    /** MNE's own files of events count from the start of the acquisition, which a cropped FIF recording lacks. */
    private static List<Event> fromFirstSample(List<Event> events, Path file, FifClock clock, List<String> notes) {
        String head = TextFile.peek(Readers.head(file));
        if (head.lines().skip(1).limit(1).anyMatch(line -> line.matches("\\d{4}-\\d\\d-\\d\\d.*"))) {
            // Dates have been placed by the date of the recording.
            return events;
        }
        boolean mne = List.of("npy", "eve").contains(FileNames.extension(file))
                || head.contains("# orig_time")
                || FileNames.stem(file).endsWith("-eve");
        notes.add("its onsets are taken to count from "
                + (mne ? "the start of the acquisition, as MNE's do" : "the recording's first sample")
                + "; the recording starts " + Text.number(clock.firstTime()) + " s into the acquisition (first_samp)");
        double shift = mne ? clock.firstTime() : 0;
        return events.stream()
                .map(event -> Event.of(event.onset() - shift, event.duration(), event.label()))
                .toList();
    }

    /** An exported array has its segments end to end, and an event at each join. */
    private static Recording splitAtJoins(Recording run) {
        List<Integer> cuts = run.events().stream()
                .filter(event -> event.label().equals(BoundaryLabels.BOUNDARY))
                .map(event -> run.layout().samples(event.onset()))
                .toList();
        if (cuts.isEmpty()
                || run.segments().size() != 1
                || run.segments().get(0).start() != 0) {
            return run;
        }
        Signal whole = run.segments().get(0).signal();
        return run.with(
                run.layout(),
                SampleSpan.between(cuts, whole.samples(), run.layout().rate()).stream()
                        .map(part -> new Segment(
                                part.start(),
                                whole.mapChannels(
                                        part.count(),
                                        rows -> Arrays.stream(rows)
                                                .map(row -> Arrays.copyOfRange(row, part.from(), part.end()))
                                                .toArray(double[][]::new))))
                        .toList());
    }

    /** The recording with the types, the missing units and the bad channels of BIDS's channels.tsv. */
    static Recording withChannels(Recording run, Path file, ReadOptions options) {
        List<Channel> channels = new ArrayList<>(run.layout().channels());
        double[] scales = new double[channels.size()];
        Arrays.fill(scales, 1);
        List<String> unknown = new ArrayList<>();
        for (ChannelSheet row : Readers.naming(file, () -> ChannelSheet.read(file, options))) {
            OptionalInt found = run.layout().find(row.name());
            if (found.isEmpty()) {
                unknown.add(row.name());
                continue;
            }
            Channel old = channels.get(found.getAsInt());
            Channel.Type stated = ChannelTypes.of("", "", row.type());
            OptionalDouble scale = old.unit().isEmpty() ? Units.microvolts(row.unit()) : OptionalDouble.empty();
            scales[found.getAsInt()] *= scale.orElse(1);
            channels.set(
                    found.getAsInt(),
                    new Channel(
                            old.name(),
                            stated == Channel.Type.EEG ? old.type() : stated,
                            scale.isPresent() ? Channel.MICROVOLTS : old.unit(),
                            old.position(),
                            old.bad() || row.bad()));
        }
        Recording described = run.map(Layout.of(channels, run.layout().rate()), signal -> scaled(signal, scales));
        return noted(
                withoutStaleWarning(described),
                file,
                unknown.isEmpty() ? List.of() : List.of(run.name() + " has no channel " + Text.list(unknown)));
    }

    /** The warning that a unit is missing no longer holds once the table has given it. */
    private static Recording withoutStaleWarning(Recording run) {
        if (run.layout().where(c -> c.type() == Channel.Type.EEG && c.unit().isEmpty()).length > 0) {
            return run;
        }
        Recording fresh = Recording.of(run.name(), run.layout(), run.segments(), run.events())
                .as(run.form())
                .withTimebase(run.timebase())
                .inSession(run.session());
        for (Note note : run.notes()) {
            fresh = note.message().startsWith(ChannelList.NO_UNIT) ? fresh : fresh.noting(note);
        }
        return fresh;
    }

    private static Signal scaled(Signal signal, double[] scales) {
        return Signal.of(signal.channels(), signal.samples(), wanted -> {
            double[][] rows = signal.read(wanted);
            for (int c = 0; c < rows.length; c++) {
                for (int i = 0; scales[wanted[c]] != 1 && i < rows[c].length; i++) {
                    rows[c][i] *= scales[wanted[c]];
                }
            }
            return rows;
        });
    }

    private static Recording noted(Recording run, Path file, List<String> messages) {
        Recording noted = run;
        for (String message : messages) {
            noted = noted.noting(new Note(FileNames.name(file), message));
        }
        return noted;
    }
}
