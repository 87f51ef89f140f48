package eeg.io.common;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Events from a channel of trigger codes: each change to a code other than zero is one. */
public final class TriggerChannel {
    private static final Set<String> USUAL = Set.of("status", "trigger", "triggers", "sti 014");
    private static final int BLOCK = 1 << 20;

    private TriggerChannel() {}

    /** The channel that the user names, or else, if one is looked for, the one with a usual name. */
    public static OptionalInt channel(List<String> names, ReadOptions options, boolean lookFor) {
        Optional<String> named = ReadOption.MARKER.in(options);
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c);
            if (named.isPresent()
                    ? name.equalsIgnoreCase(named.get())
                    : lookFor && USUAL.contains(name.toLowerCase(Locale.ROOT))) {
                return OptionalInt.of(c);
            }
        }
        if (named.isPresent()) {
            throw new InputException("there is no channel '" + named.get() + "' to take markers from."
                    + Text.suggestion(named.get(), names) + " The channels are " + Text.list(names) + ".");
        }
        return OptionalInt.empty();
    }

    /** Adds the events of the channel that the user names or, if the file has none, of one with a usual name. */
    public static void readIfAny(RecordingBuilder builder, Samples samples, List<SampleSpan> stretches, double rate) {
        channel(builder.channelList().names(), builder.options(), !builder.hasEvents())
                .ifPresent(channel -> {
                    builder.channelList().retype(channel, Channel.Type.STATUS);
                    read(builder, samples, channel, stretches, rate, 1, -1);
                });
    }

    /**
     * Adds the events of a channel. The code that the recording starts with is its resting state, not an event.
     *
     * @param ratio the samples of the trigger channel for each sample of the stretches
     * @param mask the bits of a code that are not device status
     */
    public static void read(
            RecordingBuilder builder,
            Samples codes,
            int channel,
            List<SampleSpan> stretches,
            double rate,
            double ratio,
            long mask) {
        long before = Long.MIN_VALUE;
        for (SampleSpan stretch : stretches) {
            int first = Limits.SAMPLES.check(Math.round(stretch.from() * ratio));
            int end = Limits.SAMPLES.check(Math.round(stretch.end() * ratio));
            for (int from = first; from < end; from += BLOCK) {
                double[] row = codes.read(channel, from, Math.min(BLOCK, end - from));
                for (int i = 0; i < row.length; i++) {
                    long code = Math.round(row[i]) & mask;
                    if (code != before && code != 0 && before != Long.MIN_VALUE) {
                        builder.add(
                                Event.at(stretch.start() + (from + i - first) / (rate * ratio), Long.toString(code)));
                    }
                    before = code;
                }
            }
        }
    }
}
