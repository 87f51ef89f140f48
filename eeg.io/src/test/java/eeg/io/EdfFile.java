package eeg.io;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** Builds EDF and BDF files field by field. A record lasts one second. */
final class EdfFile {
    private record Signal(
            String label,
            String unit,
            int samples,
            double low,
            double high,
            IntUnaryOperator digital,
            List<String> lists) {}

    private final List<Signal> signals = new ArrayList<>();
    private final int records;
    private String reserved = "";
    private int promised;
    private int width = 2;

    EdfFile(int records) {
        this.records = records;
        this.promised = records;
    }

    /** Two channels at 10 Hz with the usual values, and these annotations in the first record. */
    static EdfFile usual(int records, String annotations) {
        return new EdfFile(records)
                .signal("C3", "uV", 10)
                .signal("C4", "uV", 10)
                .annotations("+0||~" + annotations);
    }

    EdfFile signal(String label, String unit, int samples) {
        int channel = signals.size();
        return signal(label, unit, samples, -32768, 32767, i -> Fixtures.value(channel, i));
    }

    EdfFile signal(String label, String unit, int samples, double low, double high, IntUnaryOperator digital) {
        signals.add(new Signal(label, unit, samples, low, high, digital, List.of()));
        return this;
    }

    /** The annotations of each record, with | to end a text, ^ ahead of a duration and ~ to end a list. */
    EdfFile annotations(String... lists) {
        signals.add(
                new Signal(width == 2 ? "EDF Annotations" : "BDF Annotations", "", 60, -1, 1, i -> 0, List.of(lists)));
        return this;
    }

    EdfFile reserved(String text) {
        reserved = text;
        return this;
    }

    EdfFile promising(int count) {
        promised = count;
        return this;
    }

    EdfFile bdf() {
        width = 3;
        return this;
    }

    byte[] bytes() {
        StringBuilder header = new StringBuilder(width == 2 ? "0       " : "\u00ffBIOSEMI");
        header.append(String.format(
                Locale.ROOT,
                "%160s01.01.0000.00.00%-8d%-44s%-8d%-8d%-4d",
                "",
                256 * (signals.size() + 1),
                reserved,
                promised,
                1,
                signals.size()));
        int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
        for (int field = 0; field < widths.length; field++) {
            for (Signal s : signals) {
                Object value = List.of(s.label, "", s.unit, s.low, s.high, -32768, 32767, "", s.samples, "")
                        .get(field);
                header.append(value)
                        .append(" ".repeat(widths[field] - value.toString().length()));
            }
        }
        ByteBuffer out = Fixtures.buffer().put(Fixtures.latin(header.toString()));
        for (int r = 0; r < records; r++) {
            for (Signal s : signals) {
                int start = out.position();
                for (int i = 0; i < s.samples; i++) {
                    out.putInt(start + i * width, s.digital.applyAsInt(r * s.samples + i));
                }
                if (r < s.lists.size()) {
                    out.put(Fixtures.latin(s.lists
                            .get(r)
                            .replace('|', '\24')
                            .replace('^', '\25')
                            .replace('~', '\0')));
                }
                out.position(start + s.samples * width);
            }
        }
        return Fixtures.bytes(out);
    }

    Path write(Path file) {
        return Fixtures.write(file, bytes());
    }
}
