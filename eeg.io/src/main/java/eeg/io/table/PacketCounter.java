package eeg.io.table;

import eeg.api.data.Text;
import eeg.io.common.RecordingBuilder;

/** Watches OpenBCI's sample index, which counts in steps of one or two and starts anew, for lost packets. */
final class PacketCounter {
    private double before = Double.NaN;
    private int jumps;

    void add(double index) {
        jumps += index - before > 2 ? 1 : 0;
        before = index;
    }

    void report(RecordingBuilder builder) {
        if (jumps > 0) {
            builder.note("the sample index jumps " + Text.count(jumps, "time")
                    + ": packets were lost, and the rows are joined there");
        }
    }
}
