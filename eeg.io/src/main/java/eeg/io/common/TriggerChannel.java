package eeg.io.common;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Events from a channel of trigger codes: each change to a code other than zero is one. */
public final class TriggerChannel {
    /** The usual names without digits and punctuation, the likeliest first. */
    private static final List<String> USUAL = List.of(
            ("markervalueint status trigger triggers sti marker markers markerchannel trig trg dtrig triggerchannel stim "
                            + "stimulus stimchannel event events eventchannel mark mkr mrk label labels class markerhardware")
                    .split(" "));

    /** A line that pulses once in fewer samples than this is a clock. */
    private static final int SHORTEST_CYCLE = 10;

    private static final int BLOCK = 1 << 20;
    private static final int NOISE_PROBE = 1 << 14;

    /** A code that is held for so many seconds labels a stretch of time. A shorter one is a pulse of no set length. */
    private static final double HELD = 1;

    /**
     * Where the codes of a channel are.
     *
     * @param ratio its samples for each sample of the recording
     * @param mask the bits of a code that are not device status
     */
    public record Line(Samples codes, int channel, double ratio, long mask) {}

    private TriggerChannel() {}

    /** The channel that the user names, or else, if one is looked for, the one with the most usual name. */
    public static OptionalInt channel(List<String> names, ReadOptions options, boolean lookFor) {
        Optional<String> named = ReadOption.MARKER.in(options);
        if (named.isEmpty()) {
            return usual(names).stream().filter(c -> lookFor).mapToInt(c -> c).findFirst();
        }
        OptionalInt found = IntStream.range(0, names.size())
                .filter(c -> names.get(c).equalsIgnoreCase(named.get()))
                .findFirst();
        if (found.isEmpty()) {
            throw new InputException("there is no channel '" + named.get() + "' to take markers from."
                    + Text.suggestion(named.get(), names) + " The channels are " + Text.list(names) + ".");
        }
        return found;
    }

    /** The channels that are named like triggers, the likeliest first. */
    private static List<Integer> usual(List<String> names) {
        int[] ranks = names.stream().mapToInt(TriggerChannel::rank).toArray();
        return IntStream.range(0, names.size())
                .filter(c -> ranks[c] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(c -> ranks[c]))
                .toList();
    }

    private static int rank(String name) {
        String word = String.join("", ChannelTypes.words(name));
        // Neuromag's STI 001 to STI 006 are the single bits of STI 014.
        boolean bit = word.equals("sti") && name.contains("00");
        return bit ? -1 : USUAL.indexOf(word.startsWith("eeg") ? word.substring(3) : word);
    }

    /** Adds the events of the channel that the user names or, if the file has none, of one with a usual name. */
    public static void readIfAny(RecordingBuilder builder, Samples samples, List<SampleSpan> stretches, double rate) {
        readIfAny(builder, channel -> new Line(samples, channel, 1, -1), stretches, rate, !builder.hasCues());
    }

    /**
     * Adds the events of the channel that the user names, or else of the likeliest one that has any.
     *
     * @param needed false if the file has other events, so that a trigger channel is only pointed out
     */
    public static void readIfAny(
            RecordingBuilder builder,
            IntFunction<Line> lines,
            List<SampleSpan> stretches,
            double rate,
            boolean needed) {
        List<String> names = builder.channelList().names();
        OptionalInt named = channel(names, builder.options(), false);
        List<String> unread = new ArrayList<>();
        boolean wanted = needed || named.isPresent();
        for (int c : named.isPresent() ? List.of(named.getAsInt()) : usual(names)) {
            builder.channelList().retype(c, Channel.Type.STATUS);
            if (!wanted) {
                if (moves(lines.apply(c), stretches)) {
                    unread.add(names.get(c));
                }
            } else {
                wanted = add(builder, lines.apply(c), Faults.quote(names.get(c)), stretches, rate) == 0;
            }
        }
        if (!unread.isEmpty()) {
            builder.note("the codes of " + Text.list(unread) + " are not among the events; --marker takes them");
        }
    }

    /** Adds the events of a channel; {@link Line} explains the parameters. */
    public static void read(
            RecordingBuilder builder,
            Samples codes,
            int channel,
            List<SampleSpan> stretches,
            double rate,
            double ratio,
            long mask) {
        add(builder, new Line(codes, channel, ratio, mask), "the trigger", stretches, rate);
    }

    /** Adds the events of a channel of codes with no usual name, if it is the only one that sends pulses from a rest at 0. */
    static void readUnnamed(RecordingBuilder builder, Samples samples, List<SampleSpan> stretches, double rate) {
        ChannelList channels = builder.channelList();
        List<Line> lines = IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).type() == Channel.Type.STATUS)
                .mapToObj(c -> new Line(samples, c, 1, -1))
                .filter(line -> sendsPulses(line, stretches))
                .toList();
        List<String> names =
                lines.stream().map(line -> channels.get(line.channel()).name()).toList();
        // A digital input or a line for synchronizing devices often carries something else than cues.
        if (names.size() == 1
                && Collections.disjoint(ChannelTypes.words(names.get(0)), List.of("dig", "digital", "sync"))) {
            String name = Faults.quote(names.get(0));
            add(builder, lines.get(0), name, stretches, rate);
            builder.note("there are no other events, so the codes of " + name + " are taken for them");
        } else if (!names.isEmpty()) {
            builder.note("the codes of " + Text.list(names) + " are not among the events; --marker takes them");
        }
    }

    private static boolean sendsPulses(Line line, List<SampleSpan> stretches) {
        double[] row = line.codes().read(line.channel(), 0, Math.min(BLOCK, length(line, stretches)));
        long pulses = IntStream.range(1, row.length)
                .filter(i -> code(row[i - 1], line) == 0 && code(row[i], line) > 0)
                .count();
        return pulses >= 2
                && pulses < row.length / SHORTEST_CYCLE
                && Arrays.stream(row).noneMatch(value -> Math.abs(value - Math.rint(value)) > 0.3)
                && 2
                                * Arrays.stream(row)
                                        .filter(value -> code(value, line) == 0)
                                        .count()
                        > row.length;
    }

    private static boolean moves(Line line, List<SampleSpan> stretches) {
        double[] row = line.codes().read(line.channel(), 0, Math.min(BLOCK, length(line, stretches)));
        return IntStream.range(1, row.length).anyMatch(i -> code(row[i], line) != code(row[0], line));
    }

    /** Adds the events of a line, and returns their number. */
    private static int add(RecordingBuilder builder, Line line, String name, List<SampleSpan> stretches, double rate) {
        int length = length(line, stretches);
        List<CodeRun> runs;
        boolean analogue =
                AnaloguePulses.isAnalogue(line.codes().read(line.channel(), 0, Math.min(NOISE_PROBE, length)));
        if (analogue) {
            Limits.checkMemory(4L * Double.BYTES * length);
            runs = AnaloguePulses.in(
                    line.codes().read(line.channel(), 0, length),
                    message -> builder.note(name + " is an analogue signal: " + message));
        } else {
            runs = CodeRun.settled(runs(line, length), builder::note);
        }
        double lineRate = rate * line.ratio();
        // Where all codes are held, the first is that of a block like the others, and no pause between pulses.
        boolean blocks = runs.stream()
                .limit(Math.max(0, runs.size() - 1))
                .skip(1)
                .allMatch(run -> run.isZero() || run.count() >= HELD * lineRate);
        int added = 0;
        int index = 0;
        for (CodeRun run : runs) {
            while (index + 1 < stretches.size()
                    && run.from() >= at(stretches.get(index).end(), line)) {
                index++;
            }
            SampleSpan stretch = stretches.get(index);
            int offset = run.from() - at(stretch.from(), line);
            // The code that the recording starts with is its resting state, not an event.
            if (!run.isZero() && run.from() > 0 && offset >= 0) {
                double seconds = run.count() / lineRate;
                boolean held = seconds >= HELD
                        && (analogue
                                || blocks
                                || !run.label().equals(runs.get(0).label()));
                builder.add(Event.of(stretch.start() + offset / lineRate, held ? seconds : 0, run.label()));
                added++;
            }
        }
        return added;
    }

    private static List<CodeRun> runs(Line line, int length) {
        List<CodeRun> runs = new ArrayList<>();
        long held = 0;
        int since = 0;
        for (int from = 0; from < length; from += BLOCK) {
            double[] row = line.codes().read(line.channel(), from, Math.min(BLOCK, length - from));
            for (int i = 0; i < row.length; i++) {
                long code = code(row[i], line);
                if (code != held && from + i > 0) {
                    runs.add(new CodeRun(Long.toString(held), since, from + i - since));
                    Limits.EVENTS.check(runs.size() / 2);
                    since = from + i;
                }
                held = code;
            }
        }
        runs.add(new CodeRun(Long.toString(held), since, length - since));
        return runs;
    }

    private static long code(double value, Line line) {
        return Math.round(value) & line.mask();
    }

    private static int length(Line line, List<SampleSpan> stretches) {
        return stretches.isEmpty() ? 0 : at(stretches.get(stretches.size() - 1).end(), line);
    }

    /** The sample of a line at a sample of the recording. */
    private static int at(int sample, Line line) {
        return Limits.SAMPLES.check(Math.round(sample * line.ratio()));
    }
}
