package eeg.io.common;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Segment;
import eeg.api.data.Signal;
import eeg.api.data.Text;
import eeg.api.data.Timebase;
import eeg.api.read.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A recording in the making. A reader says what its file holds; the rules that all formats share are applied here. */
public final class RecordingBuilder {
    private final String name;
    private final ReadOptions options;
    private final ChannelList channelList;
    private final List<Event> events = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final BitSet gaps = new BitSet();
    private final BitSet patched = new BitSet();
    private Timebase timebase = Timebase.UNKNOWN;
    private boolean bridging;

    public RecordingBuilder(Path file, ReadOptions options) {
        this.name = FileNames.name(file);
        this.options = options;
        this.channelList = new ChannelList(options);
    }

    public ChannelList channelList() {
        return channelList;
    }

    public void add(Event event) {
        Limits.EVENTS.check(events.size() + 1L);
        events.add(event);
    }

    public boolean hasEvents() {
        return !events.isEmpty();
    }

    /** Whether any event may be a cue, rather than a mark of the start, of a join or of an artefact. */
    public boolean hasCues() {
        return events.stream().anyMatch(event -> event.onset() > 0 && !BoundaryLabels.isBookkeeping(event.label()));
    }

    public void note(String message) {
        notes.add(message);
    }

    /** Says when the recording was made, for files of events that give clock times. */
    public void timebase(Timebase known) {
        timebase = known;
    }

    /** Gives the start alone, in seconds since 1970. NaN is none. */
    public void startsAt(double origin) {
        timebase = new Timebase(Double.isFinite(origin) ? origin : 0, timebase.pace(), timebase.resumptions());
    }

    /** Says that a short time between two stretches, or a short run of NaN, stands for lost samples to be filled in. */
    public void bridgeLosses() {
        bridging = true;
    }

    /** Reports a file that holds less than its header promises. */
    public void noteCut(long found, long promised, String noun) {
        note("THE FILE IS TRUNCATED: it holds " + found + " of the " + Text.count(promised, noun)
                + " that its header promises. The whole ones are used; copy the file again to get the rest");
    }

    /** Reports a side file that was found under another name than the header gives it. */
    public void noteIfRenamed(String stated, Path found) {
        if (!stated.toLowerCase(Locale.ROOT).endsWith(FileNames.name(found).toLowerCase(Locale.ROOT))) {
            note("the header names " + Faults.quote(stated) + "; " + FileNames.name(found) + " is read in its place");
        }
    }

    ReadOptions options() {
        return options;
    }

    /** The rate that the file states, which the user's must not contradict. */
    public double statedRate(double rate) {
        if (!(rate > 1e-6 && rate < 1e9)) {
            throw Faults.damaged("the header gives a sampling rate of " + Text.number(rate) + " Hz");
        }
        double given = ReadOption.rate(options).orElse(rate);
        if (Math.abs(given - rate) > 1e-4 * rate) {
            throw new InputException("the file states " + Text.number(rate) + " Hz, but --rate says "
                    + Text.number(given) + ". Leave --rate out; resample(...) in the pipeline changes a rate.");
        }
        return Numbers.tidy(rate);
    }

    /** The samples in a record that most EEG channels have. Channels with another number no longer count as EEG. */
    public int commonRate(List<StoredChannel> columns) {
        Map<Integer, Integer> votes = new TreeMap<>();
        for (int c : channelList.leading()) {
            int samples = columns.get(c).samples();
            votes.put(samples, samples == 0 ? 0 : votes.getOrDefault(samples, 0) + 1);
        }
        int common = 0;
        for (Map.Entry<Integer, Integer> vote : votes.entrySet()) {
            common = vote.getValue() >= votes.getOrDefault(common, 0) ? vote.getKey() : common;
        }
        if (common == 0) {
            throw Faults.damaged("the header gives the channels no samples");
        }
        List<String> others = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).samples() != common) {
                others.add(channelList.get(c).name());
                if (channelList.get(c).type() == Channel.Type.EEG) {
                    channelList.retype(c, Channel.Type.OTHER);
                }
            }
        }
        if (!others.isEmpty()) {
            note("channels at other rates are held or averaged to the EEG's rate, and are not taken for EEG: "
                    + Text.list(others));
        }
        return common;
    }

    /** Leaves out samples that the file marks as no signal. */
    public void skip(int from, int end) {
        gaps.set(from, end);
    }

    /** Leaves out the stretches in which all EEG is saturated, as some writers mark the pause between runs. */
    public void skipSaturated(Samples samples, int length, List<MissingSamples.Rails> rails) {
        // One channel at the end of its range is merely clipped.
        if (channelList.leading().length > 1) {
            gaps.or(MissingSamples.saturated(samples, channelList.leading(), rails, length));
        }
    }

    /** Leaves out the samples at which EEG is not a number. A channel that mostly has none is marked bad instead. */
    public void skipMissing(Samples samples, int length) {
        List<BitSet> missing = MissingSamples.missing(samples, channelList.size(), length);
        int[] leading = channelList.leading();
        int least = Arrays.stream(leading)
                .map(c -> missing.get(c).cardinality())
                .min()
                .orElse(0);
        List<String> dead = new ArrayList<>();
        for (int c : leading) {
            if (missing.get(c).cardinality() - least > (length - least) / 2) {
                channelList.markBad(c);
                dead.add(channelList.get(c).name());
            } else {
                gaps.or(missing.get(c));
            }
        }
        List<String> filled = new ArrayList<>();
        for (int c = 0; c < channelList.size(); c++) {
            missing.get(c).andNot(gaps);
            patched.set(c, !missing.get(c).isEmpty());
            if (patched.get(c)
                    && !channelList.get(c).bad()
                    && channelList.get(c).type() != Channel.Type.STATUS) {
                filled.add(channelList.get(c).name());
            }
        }
        if (!dead.isEmpty()) {
            note("most samples of " + Text.list(dead) + " are missing (NaN): marked as bad");
        }
        if (!filled.isEmpty()) {
            note("missing samples of " + Text.list(filled) + " are filled with the value before them");
        }
    }

    /** A recording of events alone. */
    public Recording withoutSignal() {
        return noted(Recording.of(name, Layout.of(List.of(), 0), List.of(), events));
    }

    /** The recording, with a segment for each stretch or, if it has gaps, for each part of it. */
    public Recording build(Samples samples, double rate, List<SampleSpan> stretches) {
        return build(samples, rate, stretches, Recording.Form.CONTINUOUS);
    }

    private Recording build(Samples samples, double rate, List<SampleSpan> stretches, Recording.Form form) {
        List<SampleSpan> kept = gaps.isEmpty() ? stretches : MissingSamples.around(gaps, stretches, rate);
        if (kept.isEmpty()) {
            throw new InputException("the file holds no sample that is a number. Export the recording again.");
        }
        List<Bridge> bridges = Bridge.of(
                kept,
                rate,
                (before, after) -> bridging
                        && (before.end() == after.from()
                                || !MissingSamples.jumps(samples, channelList.leading(), before, after)));
        int leftOut =
                gaps.cardinality() - bridges.stream().mapToInt(Bridge::replaced).sum();
        if (leftOut > 0) {
            note("left out " + Text.count(leftOut, "missing or saturated sample")
                    + "; no filter or trial reaches across such a gap");
        }
        ChannelContent.retype(channelList, samples, kept, notes);
        boolean told = ReadOption.EVENTS.in(options).isPresent()
                || ReadOption.MARKER.in(options).isPresent();
        if (form == Recording.Form.CONTINUOUS && !hasCues() && !told) {
            TriggerChannel.readUnnamed(this, samples, stretches, rate);
        }
        List<Segment> segments = new ArrayList<>();
        for (Bridge bridge : bridges) {
            Signal signal = new FileSignal(
                    channelList.size(), bridge.length(), reader(samples, bridge), samples.readsChannelsApart());
            segments.add(new Segment(bridge.start(), signal));
        }
        int losses = bridges.stream().mapToInt(Bridge::losses).sum();
        if (losses > 0) {
            note("packets were lost " + Text.count(losses, "time") + ": "
                    + Text.count(bridges.stream().mapToLong(Bridge::filled).sum(), "sample")
                    + " in all were filled in by straight lines, so that later samples keep their time");
        }
        return noted(Recording.of(name, Layout.of(channelList.finish(notes), rate), segments, events)
                .as(form));
    }

    /** Ready-cut trials. One with a gap is left out whole; its events stay, flagged, so that label files still fit. */
    public Recording buildTrials(Samples samples, double rate, List<SampleSpan> trials) {
        List<SampleSpan> whole = trials.stream()
                .filter(trial -> gaps.get(trial.from(), trial.end()).isEmpty())
                .toList();
        if (whole.size() < trials.size()) {
            note("left out " + Text.count(trials.size() - whole.size(), "trial") + " with missing samples (NaN)");
            NavigableMap<Long, SampleSpan> byStart = new TreeMap<>();
            trials.forEach(trial -> byStart.put((long) trial.from(), trial));
            events.replaceAll(event -> {
                Map.Entry<Long, SampleSpan> found = byStart.floorEntry(Math.round(event.onset() * rate));
                SampleSpan trial = found == null ? trials.get(0) : found.getValue();
                return gaps.get(trial.from(), trial.end()).isEmpty() ? event : event.markedRejected();
            });
            gaps.clear();
        }
        return build(samples, rate, whole, Recording.Form.TRIALS);
    }

    private Function<int[], double[][]> reader(Samples samples, Bridge bridge) {
        SampleSpan stretch = bridge.stored();
        return channels -> {
            double[][] rows = samples.read(channels, stretch.from(), stretch.count());
            for (int c = 0; c < rows.length; c++) {
                double[] row = rows[c];
                for (int i = 0; patched.get(channels[c]) && i < row.length; i++) {
                    row[i] = !MissingSamples.isMissing(row[i]) ? row[i] : i == 0 ? 0 : row[i - 1];
                }
                double scale = channelList.scale(channels[c]);
                for (int i = 0; scale != 1 && i < row.length; i++) {
                    row[i] *= scale;
                }
            }
            return bridge.fill(rows, row -> channelList.get(channels[row]).type() == Channel.Type.STATUS);
        };
    }

    private Recording noted(Recording bare) {
        Recording recording = bare.withTimebase(timebase);
        for (String message : new LinkedHashSet<>(notes)) {
            recording = recording.noting(new Note(name, message));
        }
        return recording;
    }
}
