package eeg.io.xdf;

import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.Bytes;
import eeg.io.common.ChannelTypes;
import eeg.io.common.FileNames;
import eeg.io.common.Gzip;
import eeg.io.common.MappedBytes;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import eeg.io.common.Spool;
import eeg.io.common.StridedSamples;
import eeg.io.common.TriggerChannel;
import eeg.io.time.SampleClock;
import eeg.io.time.Stamps;
import eeg.io.time.Timeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The Extensible Data Format of Lab Streaming Layer: one stream of signal, and all streams of markers. */
public final class XdfReader implements RecordingReader {
    /** A stream whose samples come this many times more seldom than it states is no signal. */
    private static final double SPORADIC = 5;

    @Override
    public String id() {
        return "xdf";
    }

    @Override
    public String summary() {
        return "XDF of Lab Streaming Layer (.xdf, .xdfz), with clock offsets and marker streams";
    }

    @Override
    public Match match(Path file, byte[] head) {
        if (Bytes.spell(head, 0, XdfFile.MAGIC)) {
            return Match.CONTENT;
        }
        String name = FileNames.name(file).toLowerCase(Locale.ROOT);
        return Stream.of(".xdf", ".xdfz", ".xdf.gz").anyMatch(name::endsWith) ? Match.NAME : Match.NO;
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        RecordingBuilder builder = new RecordingBuilder(file, options);
        XdfFile xdf = new XdfFile(Gzip.unpack(MappedBytes.of(file)), builder);
        findSporadic(xdf, builder);
        XdfStream signal = choose(xdf.streams(), options);
        if (signal.isMisdescribed()) {
            builder.note("the header of " + signal
                    + " describes another number of channels than it has, so they are numbered");
        }
        double rate = builder.statedRate(signal.rate());
        for (int c = 0; c < signal.width(); c++) {
            String name = signal.get(c, "label");
            String unit = signal.get(c, "unit");
            String type = signal.get(c, "type").isEmpty() ? signal.get("type") : signal.get(c, "type");
            builder.channelList().add(name, unit, ChannelTypes.of(name, unit, type));
        }
        SampleType type = signal.type().orElseThrow();
        double[] stamps;
        Samples samples;
        try (Spool spool = new Spool()) {
            stamps = xdf.walk(signal, (sample, start, bytes) -> spool.put(xdf.memory().stream(start, bytes), bytes));
            samples = StridedSamples.interleaved(spool.finish(), 0, type, signal.width());
        }
        SampleClock clock = new SampleClock(new Stamps(xdf.onRecordersClock(signal, stamps)), List.of());
        if (Math.abs(clock.rate() / rate - 1) > 0.01) {
            builder.note("the stream states " + Text.number(rate) + " Hz, but by its time stamps ran at "
                    + Text.number(Math.rint(clock.rate() * 100) / 100) + " Hz. Markers are placed by the time stamps");
        }
        Timeline timeline = clock.timeline(rate);
        timeline.applyTo(builder);
        new MarkerStreams(xdf, signal, timeline, builder)
                .read(ReadOption.EVENTS.in(options).isEmpty());
        xdf.streams().stream()
                .filter(stream -> !stream.isMarkers() && stream.id() != signal.id())
                .forEach(stream -> builder.note("the stream " + stream + " is not read; --stream chooses it"));
        List<SampleSpan> stretches = timeline.stretches();
        TriggerChannel.readIfAny(builder, samples, stretches, rate);
        if (type.isFloat()) {
            builder.skipMissing(samples, stamps.length);
        }
        return builder.build(samples, rate, stretches);
    }

    /** Scripts declare a rate for their markers that they do not keep, and may give them no type. */
    private static void findSporadic(XdfFile xdf, RecordingBuilder builder) throws IOException {
        for (XdfStream stream : xdf.streams()) {
            if (xdf.streams().size() > 1 && stream.samples() > 1 && stream.mayBeMarkers()) {
                double[] stamps = xdf.walk(stream, (sample, start, bytes) -> {});
                if (new Stamps(stamps).roughStep() * stream.rate() > SPORADIC) {
                    stream.takeForMarkers();
                    builder.note("the stream " + stream + " is far from keeping its rate, and is taken for markers");
                }
            }
        }
    }

    private static XdfStream choose(List<XdfStream> streams, ReadOptions options) {
        List<XdfStream> signals = streams.stream()
                .filter(stream -> !stream.isMarkers() && stream.rate() > 0 && stream.samples() > 1)
                .toList();
        if (signals.isEmpty()) {
            throw new InputException(
                    "no stream has numbers at a regular rate. Check that the EEG stream was recorded.");
        }
        Optional<String> wanted = ReadOption.STREAM.in(options);
        List<XdfStream> fitting = signals.stream()
                .filter(stream -> wanted.isPresent()
                        ? wanted.get().equalsIgnoreCase(stream.get("name"))
                                || wanted.get().equals(Long.toString(stream.id()))
                        : signals.size() == 1 || stream.get("type").equalsIgnoreCase("EEG"))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException("the streams of signal are "
                    + Text.list(signals.stream().map(XdfStream::toString).toList())
                    + ". Choose one with --stream, by its name or its number.");
        }
        return fitting.get(0);
    }
}
