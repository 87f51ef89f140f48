package eeg.io.gdf;

import eeg.api.data.Event;
import eeg.api.data.Recording;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.Bytes;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.RecordCount;
import eeg.io.common.RecordFile;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.StoredChannel;
import eeg.io.common.TriggerChannel;
import eeg.io.time.ClockTime;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The General Data Format of BioSig, versions 1 and 2. */
public final class GdfReader implements RecordingReader {
    @Override
    public String id() {
        return "gdf";
    }

    @Override
    public String summary() {
        return "GDF 1 and 2 (.gdf), with the rejected-trial flags of BCI Competition IV";
    }

    @Override
    public Match match(Path file, byte[] head) {
        if (Bytes.spell(head, 0, "GDF ") && Bytes.spell(head, 5, ".")) {
            return Match.CONTENT;
        }
        return FileNames.extension(file).equals("gdf") ? Match.NAME : Match.NO;
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        RecordingBuilder builder = new RecordingBuilder(file, options);
        try (Bytes bytes = Bytes.open(file)) {
            GdfHeader header = GdfHeader.read(bytes);
            Map<Integer, String> texts = header.eventTexts(bytes);
            if (!texts.isEmpty()) {
                builder.note(texts.entrySet().stream()
                        .map(text -> text.getKey() + " is '" + text.getValue() + "'")
                        .collect(Collectors.joining(", ", "the file describes its event codes: ", "")));
            }
            if (header.signals().isEmpty()) {
                EventTable.read(bytes, header.bytes(), header.version(), 0).forEach(builder::add);
                return builder.withoutSignal();
            }
            header.signals().forEach(signal -> builder.channelList().add(signal.label(), signal.unit()));
            List<StoredChannel> columns =
                    header.signals().stream().map(GdfHeader.Entry::column).toList();
            int perRecord = builder.commonRate(columns);
            double rate = builder.statedRate(perRecord / header.duration());
            long room = bytes.size() - header.bytes();
            boolean whole = header.records() > 0 && header.records() <= room / header.recordBytes();
            long data = whole ? header.records() * header.recordBytes() : room;
            int records = RecordCount.whole(builder, data, header.recordBytes(), header.records(), "record");
            int length = Limits.SAMPLES.check((long) records * perRecord);
            List<Integer> runs = new ArrayList<>();
            for (Event event : EventTable.read(bytes, header.bytes() + data, header.version(), rate)) {
                builder.add(event);
                if (event.label().equals(EventTable.NEW_RUN)) {
                    runs.add((int) Math.rint(event.onset() * rate));
                }
            }
            if (!whole) {
                builder.note(
                        "GDF keeps its events after the last record, so this file has none. Give them with --events");
            }
            if (columns.stream().anyMatch(column -> column.samples() == 0)) {
                builder.note("channels without a sampling rate are left at zero; their samples are the events 32767");
            }
            Samples samples = new RecordFile(file, header.bytes(), header.recordBytes(), perRecord, columns).quickest();
            List<SampleSpan> stretches = SampleSpan.between(runs, length, rate);
            builder.startsAt(start(bytes, header.version()));
            TriggerChannel.readIfAny(builder, samples, stretches, rate);
            if (columns.stream().anyMatch(column -> column.type().isFloat())) {
                builder.skipMissing(samples, length);
            }
            builder.skipSaturated(
                    samples,
                    length,
                    header.signals().stream().map(GdfHeader.Entry::rails).toList());
            return builder.build(samples, rate, stretches);
        }
    }

    /** In seconds since 1970, or NaN. Version 1 has digits, and version 2 days since the year 0 with 32 bits of fraction. */
    private static double start(Bytes file, double version) throws IOException {
        ByteBuffer field = file.read(168, 16, "its header");
        if (version < 1.9) {
            return ClockTime.parseDigits(Bytes.text(field, 0, 16));
        }
        return field.getLong(0) == 0
                ? Double.NaN
                : (Math.scalb((double) field.getLong(0), -32) - 719_529) * ClockTime.DAY;
    }
}
