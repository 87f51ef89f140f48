package eeg.io.xdf;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.io.common.Bytes;
import eeg.io.common.CodeRun;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleType;
import eeg.io.time.ClockTime;
import eeg.io.time.Stamps;
import eeg.io.time.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Puts the markers of all streams on the time line of the signal. */
record MarkerStreams(XdfFile xdf, XdfStream signal, Timeline timeline, RecordingBuilder builder) {
    /** A greeting may be sent this many seconds before the signal starts, or after it ends. */
    private static final double MARGIN = 60;

    /** A line of codes is sampled at least this often in a second. Anything slower is a script that sends cues. */
    private static final double SLOWEST_LINE = 10;

    /** The markers of a stream by sample, and the stamp of each sample. */
    private record Sent(List<CodeRun> markers, IntToDoubleFunction stamps) {}

    /**
     * Adds the events.
     *
     * @param needed whether to refuse a file whose only markers cannot be placed
     */
    void read(boolean needed) throws IOException {
        List<String> faults = new ArrayList<>();
        for (XdfStream stream : xdf.streams()) {
            if (!stream.isMarkers()) {
                continue;
            }
            Sent sent =
                    stream.type().isPresent() ? numbers(stream, stream.type().get()) : texts(stream);
            double[] times = sent.markers().stream()
                    .mapToDouble(marker -> sent.stamps().applyAsDouble(marker.from()))
                    .toArray();
            double[] onsets = onsets(stream, times);
            long outside = onsets.length - inside(onsets, 0);
            if (outside > 0 && (inside(onsets, MARGIN) == 0 || (outside == onsets.length && outside > 2))) {
                faults.add("the markers of " + stream + " are on another clock than the signal: they start at "
                        + ClockTime.show(times[0]) + " and the signal at "
                        + ClockTime.show(timeline.origin()) + ", and no recorded offset joins the two");
                continue;
            } else if (outside > 0) {
                builder.note(stream + " has " + Text.count(outside, "marker") + " before or after the signal");
            }
            for (int i = 0; i < onsets.length; i++) {
                int held = sent.markers().get(i).count();
                double duration = held > 1 && held >= stream.rate() ? held / stream.rate() : 0;
                builder.add(Event.of(onsets[i], duration, sent.markers().get(i).label()));
            }
        }
        if (needed && !faults.isEmpty() && !builder.hasEvents()) {
            throw new InputException(faults.get(0) + ". Have the sender stamp with LSL's local_clock(); for this file, "
                    + "give the events in seconds from the first sample with --events.");
        }
        faults.forEach(fault -> builder.note(fault + ", so they are left out"));
    }

    /** The onsets by the stream's own clock offsets or, if those miss the signal, by the signal's. */
    private double[] onsets(XdfStream stream, double[] times) {
        double[] own = placed(xdf.onRecordersClock(stream, times));
        double[] shared = placed(xdf.onRecordersClock(signal, times));
        if (inside(own, 0) > 0 || 2 * inside(shared, 0) <= times.length) {
            return own;
        }
        builder.note("the markers of " + stream + " meet the signal only if both were stamped by one clock, "
                + "so that is assumed");
        return shared;
    }

    private double[] placed(double[] times) {
        return Arrays.stream(times).map(timeline.onsets()).toArray();
    }

    private long inside(double[] onsets, double margin) {
        double end = timeline.end();
        return Arrays.stream(onsets)
                .filter(onset -> onset >= -margin - 0.5 / timeline.rate() && onset <= end + margin)
                .count();
    }

    /** Each text is an event. The channels of a sample are joined by slashes. */
    private Sent texts(XdfStream stream) throws IOException {
        List<CodeRun> markers = new ArrayList<>();
        double[] stamps = xdf.walk(stream, (sample, start, bytes) -> {
            String text = Bytes.text(xdf.memory().bytes(start, bytes), 0, (int) bytes);
            if (!text.isEmpty()) {
                boolean more =
                        !markers.isEmpty() && markers.get(markers.size() - 1).from() == sample;
                markers.add(new CodeRun(
                        more ? markers.remove(markers.size() - 1).label() + "/" + text : text, sample, 1));
                Limits.EVENTS.check(markers.size());
            }
        });
        return new Sent(markers, sample -> stamps[sample]);
    }

    /** Each number is an event, unless the stream keeps a rate: then it is a line, and only a change to a code is one. */
    private Sent numbers(XdfStream stream, SampleType type) throws IOException {
        int channel = IntStream.range(0, stream.width())
                .filter(c -> stream.get(c, "label").toLowerCase(Locale.ROOT).contains("value"))
                .findFirst()
                .orElse(0);
        if (stream.width() > 1) {
            builder.note("of the " + stream.width() + " channels of " + stream + ", number " + (channel + 1)
                    + " gives the events");
        }
        Limits.checkMemory(3 * Double.BYTES * stream.samples());
        double[] codes = new double[Limits.SAMPLES.check(stream.samples())];
        double[] stamps = xdf.walk(
                stream,
                (sample, start, bytes) ->
                        codes[sample] = xdf.memory().number(type, start + (long) channel * type.bytes()));
        boolean line = stream.rate() >= SLOWEST_LINE
                && stamps.length > 1
                && new Stamps(stamps.clone()).roughStep() * stream.rate() < 1.25;
        List<CodeRun> runs = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= codes.length; i++) {
            if (i == codes.length || !line || codes[i] != codes[from]) {
                if (Double.isFinite(codes[from]) && !(line && codes[from] == 0)) {
                    runs.add(new CodeRun(Numbers.label(codes[from]), from, i - from));
                    Limits.EVENTS.check(runs.size());
                }
                from = i;
            }
        }
        return new Sent(CodeRun.settled(runs, builder::note), sample -> stamps[sample]);
    }
}
