package eeg.io.array;

import eeg.api.data.Event;
import eeg.io.common.HeldCode;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.TriggerChannel;
import java.util.List;

/** The events in a vector with a value for each sample, which holds either brief triggers or the class of the moment. */
final class SampleLabels {
    /** Triggers are briefer than this, in seconds, and classes last longer. */
    private static final double SHORTEST_CLASS = 0.5;

    private SampleLabels() {}

    static void read(String name, Value vector, double rate, RecordingBuilder builder) {
        int length = (int) vector.length();
        if (!(vector instanceof Value.Numeric numbers)) {
            texts(vector.strings(), rate, builder);
            return;
        }
        Samples codes = numbers.grid(2, 2, numbers.shape().indexOf(length));
        List<HeldCode> held = HeldCode.in(codes, 0, length).stream()
                .filter(stretch -> Double.isFinite(stretch.code()))
                .toList();
        List<HeldCode> marked =
                held.stream().filter(stretch -> stretch.code() != 0).toList();
        long lasting = marked.stream()
                .filter(stretch -> stretch.count() >= SHORTEST_CLASS * rate)
                .count();
        boolean zeros = marked.size() < held.size();
        if (2 * lasting > marked.size()) {
            held.forEach(stretch -> builder.add(stretch.event(rate, Numbers.label(stretch.code()))));
            if (zeros) {
                builder.note("'" + name + "' is taken for the class of each sample, so stretches of 0 are events too");
            }
        } else {
            TriggerChannel.read(builder, codes, 0, List.of(new SampleSpan(0, length, 0)), rate, 1, -1);
            if (zeros) {
                builder.note(
                        "the codes in '" + name + "' are brief, so they are taken for triggers, and 0 for no event");
            }
        }
    }

    private static void texts(List<String> labels, double rate, RecordingBuilder builder) {
        int from = 0;
        for (int end = 1; end <= labels.size(); end++) {
            String label = labels.get(from);
            if (end == labels.size() || !labels.get(end).equals(label)) {
                if (!label.isEmpty() && !label.equals(Event.UNLABELLED)) {
                    builder.add(Event.of(from / rate, (end - from) / rate, label));
                }
                from = end;
            }
        }
    }
}
