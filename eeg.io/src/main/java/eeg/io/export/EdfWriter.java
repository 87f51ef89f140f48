package eeg.io.export;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.io.common.BoundaryLabels;
import eeg.io.common.ChannelTypes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes continuous EDF+. Each channel's own range is spread over the 16 bits. */
public final class EdfWriter {
    private static final int FIELD = 8;
    private static final int LABEL = 16;
    private static final int BLOCK = 256;
    private static final int DIGITAL = 32_767;

    /** A physical range, as the header spells it. */
    private record Range(String low, String high, String unit, double scale) {}

    private final EndToEnd run;
    private final int perRecord;
    private final String duration;
    private final int records;

    private EdfWriter(EndToEnd run) {
        this.run = run;
        this.perRecord = perRecord(run.signal().samples(), run.layout().rate());
        this.duration = field(perRecord / run.layout().rate(), RoundingMode.HALF_EVEN);
        this.records = (run.signal().samples() + perRecord - 1) / perRecord;
    }

    public static void write(EndToEnd run, Path file) throws IOException {
        new EdfWriter(run).writeTo(file);
    }

    /** A record whose duration the header can spell exactly; if possible, one that needs no padding at the end. */
    private static int perRecord(int length, double rate) {
        IntPredicate exact = samples ->
                Math.abs(Double.parseDouble(field(samples / rate, RoundingMode.HALF_EVEN)) * rate / samples - 1)
                        < 1e-12;
        int second = (int) Math.max(1, Math.rint(rate));
        return IntStream.concat(
                        IntStream.iterate(second, n -> n >= Math.max(1, second / 16), n -> n - 1)
                                .filter(n -> length % n == 0),
                        IntStream.rangeClosed(second, 10 * second))
                .filter(exact)
                .findFirst()
                .orElse(second);
    }

    private void writeTo(Path file) throws IOException {
        List<String> labels = labels();
        List<byte[]> annotations = annotations();
        int annotationSamples =
                (annotations.stream().mapToInt(bytes -> bytes.length).max().orElse(0) + 2) / 2;
        int channels = labels.size();
        long start = BLOCK * (channels + 2L);
        long recordBytes = 2 * ((long) channels * perRecord + annotationSamples);
        List<Range> ranges = new ArrayList<>();
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            for (int[] batch : run.signal().batches()) {
                double[][] rows = run.signal().read(batch);
                for (int c = 0; c < rows.length; c++) {
                    ranges.add(range(rows[c], run.layout().channels().get(batch[c])));
                }
                for (int r = 0; r < records; r++) {
                    out.seek(start + r * recordBytes + 2L * batch[0] * perRecord);
                    out.write(encode(rows, ranges.subList(batch[0], ranges.size()), r * perRecord));
                }
            }
            for (int r = 0; r < records; r++) {
                out.seek(start + r * recordBytes + 2L * channels * perRecord);
                out.write(Arrays.copyOf(annotations.get(r), 2 * annotationSamples));
            }
            out.seek(0);
            out.write(header(labels, ranges, annotationSamples));
        }
    }

    /** A type is put in front of a name that does not tell it, as EDF+ recommends. */
    private List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Channel channel : run.layout().channels()) {
            String prefix = switch (channel.type()) {
                case OTHER -> "MISC ";
                case STATUS -> "STIM ";
                default -> channel.type() + " ";
            };
            boolean told = channel.type() == Channel.Type.EEG
                    || ChannelTypes.of(channel.name(), channel.unit()) == channel.type();
            labels.add(pad((told ? "" : prefix) + channel.name(), LABEL));
        }
        if (new HashSet<>(labels).size() < labels.size() || labels.size() > 9998) {
            throw new InputException(
                    "EDF allows 9998 channels with names of 16 ASCII characters, in which these do not "
                            + "differ or fit: " + Text.list(run.layout().names()) + ". Export as .csv or .npz.");
        }
        return labels;
    }

    private static Range range(double[] row, Channel channel) {
        DoubleSummaryStatistics values = Arrays.stream(row).summaryStatistics();
        double peak = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        if (channel.type() == Channel.Type.STATUS
                && peak <= DIGITAL
                && Arrays.stream(row).allMatch(v -> v == Math.rint(v))) {
            return new Range(Integer.toString(-DIGITAL), Integer.toString(DIGITAL), channel.unit(), 1);
        }
        boolean huge = peak > 9e6 && channel.unit().equals(Channel.MICROVOLTS);
        double scale = huge ? 1e-3 : 1;
        // The margin keeps true samples off the ends of the range, which readers take for saturation.
        double margin = Math.max((values.getMax() - values.getMin()) * scale / 1000, 1e-5);
        if (peak * scale + margin > 9_999_998) {
            throw new InputException(
                    "the values of '" + channel.name() + "' are too large for EDF. Export as .csv or .npz.");
        }
        return new Range(
                field(values.getMin() * scale - margin, RoundingMode.FLOOR),
                field(values.getMax() * scale + margin, RoundingMode.CEILING),
                huge ? "mV" : channel.unit(),
                scale);
    }

    /** A number in the eight characters of a field. */
    private static String field(double value, RoundingMode rounding) {
        for (int places = FIELD - 2; ; places--) {
            String text = BigDecimal.valueOf(value)
                    .setScale(places, rounding)
                    .stripTrailingZeros()
                    .toPlainString();
            if (text.length() <= FIELD || places == 0) {
                return text;
            }
        }
    }

    private byte[] encode(double[][] rows, List<Range> ranges, int from) {
        ByteBuffer record = ByteBuffer.allocate(2 * rows.length * perRecord).order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < rows.length; c++) {
            Range range = ranges.get(c);
            double low = Double.parseDouble(range.low());
            double gain = 2 * DIGITAL / (Double.parseDouble(range.high()) - low);
            for (int i = from; i < from + perRecord; i++) {
                double value = rows[c][Math.min(i, rows[c].length - 1)] * range.scale();
                record.putShort((short) Math.round((value - low) * gain - DIGITAL));
            }
        }
        return record.array();
    }

    /** The annotations of each record. Events are dealt out evenly, since the fullest record sets the size of all. */
    private List<byte[]> annotations() {
        List<Event> events = new ArrayList<>(run.events());
        long padding = (long) records * perRecord - run.signal().samples();
        double rate = run.layout().rate();
        if (padding > 0) {
            events.add(Event.of(run.signal().samples() / rate, padding / rate, BoundaryLabels.PADDING));
        }
        int each = (events.size() + records - 1) / records;
        List<byte[]> lists = new ArrayList<>();
        for (int r = 0; r < records; r++) {
            StringBuilder text = new StringBuilder("+")
                    .append(new BigDecimal(duration)
                            .multiply(BigDecimal.valueOf(r))
                            .toPlainString())
                    .append("\24\24\0");
            for (Event event :
                    events.subList(Math.min(events.size(), r * each), Math.min(events.size(), (r + 1) * each))) {
                text.append('+').append(seconds(event.onset()));
                if (event.duration() > 0) {
                    text.append('\25').append(seconds(event.duration()));
                }
                text.append('\24')
                        .append(event.label().replaceAll("\\p{Cntrl}", " "))
                        .append("\24\0");
            }
            lists.add(text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return lists;
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(Math.max(0, value))
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private byte[] header(List<String> labels, List<Range> ranges, int annotationSamples) {
        int signals = labels.size() + 1;
        StringBuilder text = new StringBuilder(pad("0", FIELD) + pad("X X X X", 80) + pad("Startdate X X X X", 80)
                + "01.01.8500.00.00" + pad(BLOCK * (signals + 1), FIELD) + pad("EDF+C", 44) + pad(records, FIELD)
                + pad(duration, FIELD) + pad(signals, 4));
        fields(text, LABEL, labels::get, "EDF Annotations");
        fields(text, 80, c -> "", "");
        fields(text, FIELD, c -> ranges.get(c).unit(), "");
        fields(text, FIELD, c -> ranges.get(c).low(), -1);
        fields(text, FIELD, c -> ranges.get(c).high(), 1);
        fields(text, FIELD, c -> -DIGITAL, Short.MIN_VALUE);
        fields(text, FIELD, c -> DIGITAL, Short.MAX_VALUE);
        fields(text, 80, c -> "", "");
        fields(text, FIELD, c -> perRecord, annotationSamples);
        fields(text, 32, c -> "", "");
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void fields(StringBuilder header, int width, IntFunction<Object> ofChannel, Object ofAnnotations) {
        for (int c = 0; c < run.layout().size(); c++) {
            header.append(pad(ofChannel.apply(c), width));
        }
        header.append(pad(ofAnnotations, width));
    }

    private static String pad(Object value, int width) {
        return (value.toString().replaceAll("[^ -~]", "_") + " ".repeat(width)).substring(0, width);
    }
}
