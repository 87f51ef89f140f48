package eeg.io.edf;

import eeg.api.data.Event;
import eeg.api.data.Text;
import eeg.io.common.BoundaryLabels;
import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.StoredChannel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The time-stamped annotation lists of EDF+: the events, and the time at which each record starts. */
final class Annotations {
    private static final byte END_OF_TEXT = 20;
    private static final char DURATION = 21;

    private final List<Event> events = new ArrayList<>();
    private final double[] starts;
    private int unreadable;

    private Annotations(int records) {
        starts = new double[records];
        Arrays.fill(starts, Double.NaN);
    }

    static Annotations read(Bytes file, EdfHeader header, int records) throws IOException {
        List<StoredChannel> columns = new ArrayList<>();
        for (EdfHeader.Entry signal : header.signals()) {
            if (signal.isAnnotations()) {
                columns.add(signal.column());
            }
        }
        Annotations annotations = new Annotations(columns.isEmpty() ? 0 : records);
        for (int c = 0; c < columns.size(); c++) {
            byte[] bytes = new byte[Limits.TEXT.check(columns.get(c).bytes())];
            for (int r = 0; r < records; r++) {
                file.fill(
                        header.bytes()
                                + r * header.recordBytes()
                                + columns.get(c).offset(),
                        bytes,
                        bytes.length);
                annotations.parse(bytes, c == 0 ? r : -1);
            }
        }
        return annotations;
    }

    /** Only the first list of a record's first annotation signal keeps time; elsewhere the record is -1. */
    private void parse(byte[] bytes, int record) {
        int timed = record;
        int from = skipZeros(bytes, 0);
        while (from < bytes.length) {
            List<String> fields = new ArrayList<>();
            while (from < bytes.length && bytes[from] != 0) {
                int end = endOfText(bytes, from);
                fields.add(Bytes.text(bytes, from, end - from));
                from = end < bytes.length && bytes[end] == END_OF_TEXT ? end + 1 : end;
            }
            list(fields, timed);
            timed = -1;
            from = skipZeros(bytes, from);
        }
    }

    /** The loops over bytes stand alone, so that the compiler has little to do when they get hot. */
    private static int skipZeros(byte[] bytes, int from) {
        int end = from;
        while (end < bytes.length && bytes[end] == 0) {
            end++;
        }
        return end;
    }

    private static int endOfText(byte[] bytes, int from) {
        int end = from;
        while (end < bytes.length && bytes[end] != 0 && bytes[end] != END_OF_TEXT) {
            end++;
        }
        return end;
    }

    private void list(List<String> fields, int record) {
        String stamp = fields.get(0);
        int split = stamp.indexOf(DURATION);
        double onset = onset(stamp);
        double duration = split < 0 || split + 1 == stamp.length() ? 0 : Numbers.parse(stamp.substring(split + 1));
        if (!(Math.abs(onset) < 1e12) || Double.isNaN(duration)) {
            unreadable++;
            return;
        }
        if (record >= 0 && (fields.size() == 1 || fields.get(1).isEmpty())) {
            starts[record] = onset;
            // Nihon Kohden leaves out the NUL that ends the time-keeping list.
            if (fields.size() > 3 && fields.get(2).startsWith("+") && !Double.isNaN(onset(fields.get(2)))) {
                list(fields.subList(2, fields.size()), -1);
                return;
            }
        }
        for (String text : fields.subList(1, fields.size())) {
            if (!text.isEmpty()) {
                Limits.EVENTS.check(events.size() + 1L);
                events.add(Event.of(onset, duration, text));
            }
        }
    }

    private static double onset(String stamp) {
        int split = stamp.indexOf(DURATION);
        return Numbers.parse(split < 0 ? stamp : stamp.substring(0, split));
    }

    /** The time of the first sample, which may be a fraction of a second after the time in the header. */
    double origin() {
        return starts.length == 0 || Double.isNaN(starts[0]) ? 0 : starts[0];
    }

    void addTo(RecordingBuilder builder) {
        for (Event event : events) {
            builder.add(Event.of(event.onset() - origin(), event.duration(), event.label()));
        }
        if (unreadable > 0) {
            builder.note("skipped " + Text.count(unreadable, "damaged annotation") + "; events may be missing");
        }
    }

    /** Splits where MNE and the exporter mark a join of two runs, and leaves out what they mark as padding. */
    List<SampleSpan> honourJoins(List<SampleSpan> stretches, double rate, RecordingBuilder builder) {
        if (stretches.size() > 1) {
            return stretches;
        }
        int length = stretches.get(0).count();
        List<Integer> cuts = new ArrayList<>();
        for (Event event : events) {
            int sample = (int) Math.rint((event.onset() - origin()) * rate);
            if (event.label().equals(BoundaryLabels.BOUNDARY)) {
                cuts.add(sample);
            } else if (event.label().equals(BoundaryLabels.PADDING) && sample > 0 && sample < length) {
                builder.skip(sample, (int) Math.min(length, sample + Math.max(0, Math.rint(event.duration() * rate))));
            }
        }
        return cuts.isEmpty() ? stretches : SampleSpan.between(cuts, length, rate);
    }

    /** The records, joined wherever one starts as the one before it ends. */
    List<SampleSpan> stretches(EdfHeader header, int records, int perRecord) {
        boolean timed = starts.length > 0;
        double halfSample = header.duration() / perRecord / 2;
        for (int r = 0; r < starts.length; r++) {
            timed &= r == 0 ? !Double.isNaN(starts[0]) : starts[r] > starts[r - 1] + header.duration() - 2 * halfSample;
        }
        if (!timed) {
            if (header.discontinuous()) {
                throw Faults.damaged("it is marked as discontinuous, but its records have no times, or overlap");
            }
            return List.of(new SampleSpan(0, records * perRecord, 0));
        }
        // The times in a file that calls itself continuous may be rounded, so only a plain gap counts there.
        double tolerance = header.discontinuous() ? halfSample : Math.max(0.01, 2 * halfSample);
        List<SampleSpan> stretches = new ArrayList<>();
        int first = 0;
        for (int r = 1; r <= records; r++) {
            if (r == records || starts[r] - starts[r - 1] - header.duration() > tolerance) {
                stretches.add(new SampleSpan(first * perRecord, (r - first) * perRecord, starts[first] - origin()));
                Limits.SEGMENTS.check(stretches.size());
                first = r;
            }
        }
        return stretches;
    }
}
