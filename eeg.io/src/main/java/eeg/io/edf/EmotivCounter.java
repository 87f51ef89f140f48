package eeg.io.edf;

import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.time.PacketCounter;
import eeg.io.time.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/** Emotiv's software writes the samples that arrived end to end, so only the channel COUNTER shows which were lost. */
final class EmotivCounter {
    /** A counter that claims a larger share of the samples to be lost counts something else, too. */
    private static final double MOST_LOST = 0.25;

    private static final Pattern PREFIX = Pattern.compile("^EEG\\W");

    private EmotivCounter() {}

    /** The stretches between the losses. Those of another device, or of a file with cues or gaps of its own, stay. */
    static List<SampleSpan> split(List<SampleSpan> stretches, Samples samples, double rate, RecordingBuilder builder) {
        List<String> names = builder.channelList().names().stream()
                .map(name -> PREFIX.matcher(name.toUpperCase(Locale.ROOT)).replaceFirst(""))
                .toList();
        int channel = names.indexOf("COUNTER");
        if (channel < 0 || !names.contains("INTERPOLATED") || stretches.size() > 1 || builder.hasCues()) {
            return stretches;
        }
        int length = stretches.get(0).count();
        double[] numbers =
                Arrays.stream(samples.read(channel, 0, length)).map(Math::rint).toArray();
        // The last record is padded with one value.
        int end = length;
        while (end > 1 && numbers[end - 1] == numbers[length - 1]) {
            end--;
        }
        int last = end - 1;
        IntToDoubleFunction counted = PacketCounter.places(Arrays.copyOf(numbers, end), new double[0]);
        double lost = counted.applyAsDouble(last) - last;
        if (lost == 0 || lost > MOST_LOST * length) {
            return stretches;
        }
        Timeline timeline =
                Timeline.counted(rate, length, i -> i > last ? i + lost : counted.applyAsDouble(i), List.of());
        timeline.applyTo(builder);
        return timeline.stretches();
    }
}
