package eeg.io.edf;

import eeg.api.data.Channel;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.Bytes;
import eeg.io.common.ChannelTypes;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.RecordCount;
import eeg.io.common.RecordFile;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.StoredChannel;
import eeg.io.common.TriggerChannel;
import eeg.io.edf.EdfHeader.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The European Data Format, its extension EDF+, and BioSemi's 24-bit form of both. */
public final class EdfReader implements RecordingReader {
    /** BioSemi keeps the state of the amplifier above these bits. */
    private static final long TRIGGER_BITS = 0xFFFF;

    @Override
    public String id() {
        return "edf";
    }

    @Override
    public String summary() {
        return "EDF, EDF+ and BDF (.edf, .bdf), with annotations and Status events";
    }

    @Override
    public Match match(Path file, byte[] head) {
        boolean header =
                head.length >= EdfHeader.BLOCK && Numbers.parse(Bytes.text(head, 184, 8)) % EdfHeader.BLOCK == 0;
        if (EdfHeader.isBdf(head) || (EdfHeader.isEdf(head) && header)) {
            return Match.CONTENT;
        }
        String extension = FileNames.extension(file);
        return extension.equals("edf") || extension.equals("bdf") ? Match.NAME : Match.NO;
    }

    @Override
    public Recording read(Path file, ReadOptions options) throws IOException {
        RecordingBuilder builder = new RecordingBuilder(file, options);
        try (Bytes bytes = Bytes.open(file)) {
            EdfHeader header = EdfHeader.read(bytes);
            int records = RecordCount.whole(
                    builder, bytes.size() - header.bytes(), header.recordBytes(), header.records(), "record");
            Annotations annotations = Annotations.read(bytes, header, records);
            annotations.addTo(builder);
            List<Entry> signals = new ArrayList<>(header.signals());
            signals.removeIf(Entry::isAnnotations);
            if (signals.isEmpty()) {
                return builder.withoutSignal();
            }
            List<String> names = signals.stream().map(Entry::label).toList();
            int trigger = TriggerChannel.channel(names, options, false).orElse(-1);
            List<StoredChannel> columns = describe(builder, signals, trigger, header.bdf());
            int perRecord = builder.commonRate(columns);
            int length = Limits.SAMPLES.check((long) records * perRecord);
            double rate = builder.statedRate(perRecord / header.duration());
            RecordFile stored = new RecordFile(file, header.bytes(), header.recordBytes(), perRecord, columns);
            Samples samples = stored.quickest();
            List<SampleSpan> stretches =
                    EmotivCounter.split(annotations.stretches(header, records, perRecord), samples, rate, builder);
            TriggerChannel.readIfAny(
                    builder,
                    c -> new TriggerChannel.Line(
                            stored.alone(c), 0, (double) columns.get(c).samples() / perRecord, TRIGGER_BITS),
                    stretches,
                    rate,
                    header.bdf() || !builder.hasCues());
            header.start().ifPresent(start -> builder.startsAt(start + annotations.origin()));
            builder.skipSaturated(
                    samples, length, signals.stream().map(Entry::rails).toList());
            return builder.build(samples, rate, annotations.honourJoins(stretches, rate, builder));
        }
    }

    private static List<StoredChannel> describe(
            RecordingBuilder builder, List<Entry> signals, int trigger, boolean bdf) {
        List<StoredChannel> columns = new ArrayList<>();
        List<String> uncalibrated = new ArrayList<>();
        for (Entry signal : signals) {
            Channel.Type type =
                    columns.size() == trigger ? Channel.Type.STATUS : ChannelTypes.of(signal.label(), signal.unit());
            builder.channelList().add(signal.label(), signal.unit(), type);
            boolean bits = bdf && signal.label().equalsIgnoreCase("Status");
            columns.add(bits ? signal.column().raw() : signal.column());
            if (!signal.calibrated() && type != Channel.Type.STATUS) {
                uncalibrated.add(signal.label());
            }
        }
        if (!uncalibrated.isEmpty()) {
            builder.note("the header has no usable range for " + Text.list(uncalibrated) + ": left uncalibrated");
        }
        return columns;
    }
}
