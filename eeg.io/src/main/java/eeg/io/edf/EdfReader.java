package eeg.io.edf;

import eeg.api.data.Channel;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.io.common.Bytes;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Column;
import eeg.io.common.Draft;
import eeg.io.common.FileNames;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.RecordFile;
import eeg.io.common.Records;
import eeg.io.common.Samples;
import eeg.io.common.Stretch;
import eeg.io.common.Triggers;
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
        Draft draft = new Draft(file, options);
        try (Bytes bytes = Bytes.open(file)) {
            EdfHeader header = EdfHeader.read(bytes);
            int records = Records.whole(
                    draft, bytes.size() - header.bytes(), header.recordBytes(), header.records(), "record");
            Annotations annotations = Annotations.read(bytes, header, records);
            annotations.addTo(draft);
            List<Entry> signals = new ArrayList<>(header.signals());
            signals.removeIf(Entry::isAnnotations);
            if (signals.isEmpty()) {
                return draft.withoutSignal();
            }
            List<String> names = signals.stream().map(Entry::label).toList();
            int trigger = Triggers.channel(names, options, header.bdf() || !draft.hasEvents())
                    .orElse(-1);
            List<Column> columns = describe(draft, signals, trigger, header.bdf());
            int perRecord = draft.commonRate(columns);
            int length = Limits.SAMPLES.check((long) records * perRecord);
            double rate = draft.statedRate(perRecord / header.duration());
            RecordFile stored = new RecordFile(file, header.bytes(), header.recordBytes(), perRecord, columns);
            Samples samples = stored.quickest();
            List<Stretch> stretches = annotations.stretches(header, records, perRecord);
            if (trigger >= 0) {
                double ratio = (double) columns.get(trigger).samples() / perRecord;
                Triggers.read(draft, stored.alone(trigger), 0, stretches, rate, ratio, TRIGGER_BITS);
            }
            draft.skipSaturated(
                    samples, length, signals.stream().map(Entry::rails).toList());
            return draft.build(samples, rate, annotations.honourJoins(stretches, rate, draft));
        }
    }

    private static List<Column> describe(Draft draft, List<Entry> signals, int trigger, boolean bdf) {
        List<Column> columns = new ArrayList<>();
        List<String> uncalibrated = new ArrayList<>();
        for (Entry signal : signals) {
            Channel.Type type =
                    columns.size() == trigger ? Channel.Type.STATUS : ChannelTypes.of(signal.label(), signal.unit());
            draft.montage().add(signal.label(), signal.unit(), type);
            boolean bits = bdf && signal.label().equalsIgnoreCase("Status");
            columns.add(bits ? signal.column().raw() : signal.column());
            if (!signal.calibrated() && type != Channel.Type.STATUS) {
                uncalibrated.add(signal.label());
            }
        }
        if (!uncalibrated.isEmpty()) {
            draft.note("the header has no usable range for " + Text.list(uncalibrated) + ": left uncalibrated");
        }
        return columns;
    }
}
