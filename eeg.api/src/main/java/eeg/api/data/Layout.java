package eeg.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the rows and columns of a signal mean: its channels and its sampling rate. */
public final class Layout {
    private final List<Channel> channels;
    private final List<String> names;
    private final Map<String, Integer> rows = new HashMap<>();
    private final double rate;

    private Layout(List<Channel> channels, double rate) {
        this.channels = List.copyOf(channels);
        this.rate = rate;
        List<String> all = new ArrayList<>();
        for (Channel channel : channels) {
            if (rows.put(channel.name(), all.size()) != null) {
                throw new InputException("two channels are named '" + channel.name() + "'. Give each its own name.");
            }
            all.add(channel.name());
        }
        this.names = List.copyOf(all);
        if (!Double.isFinite(rate) || rate < 0 || (rate == 0 && !channels.isEmpty())) {
            throw new InputException("the sampling rate must be above 0 Hz, not " + Text.number(rate) + ".");
        }
    }

    /** Channels with distinct names at a rate in Hz. Only a layout without channels may have a rate of 0. */
    public static Layout of(List<Channel> channels, double rate) {
        return new Layout(channels, rate);
    }

    /** Good EEG channels of these names. */
    public static Layout eeg(List<String> names, double rate) {
        return new Layout(names.stream().map(Channel::eeg).toList(), rate);
    }

    /** The channels, one for each row. */
    public List<Channel> channels() {
        return channels;
    }

    /** The channels' names. */
    public List<String> names() {
        return names;
    }

    /** The number of channels. */
    public int size() {
        return channels.size();
    }

    /** Samples a second. */
    public double rate() {
        return rate;
    }

    /** The whole number of samples nearest to a time in seconds; a half goes to the even neighbour. */
    public int samples(double seconds) {
        return (int) Math.rint(seconds * rate);
    }

    /** The same channels at another rate. */
    public Layout withRate(double newRate) {
        return new Layout(channels, newRate);
    }

    /** These rows, in this order. */
    public Layout select(int... selected) {
        return new Layout(Arrays.stream(selected).mapToObj(channels::get).toList(), rate);
    }

    /** The rows of the channels that pass a test. */
    public int[] where(Predicate<Channel> test) {
        return IntStream.range(0, size())
                .filter(i -> test.test(channels.get(i)))
                .toArray();
    }

    /**
     * The row of the channel of exactly this name, or else of the one that {@link Channel#answersTo} it. Of several, the one
     * with the same spelling of the electrode is taken, and then the one with the same reference.
     *
     * @throws InputException if several fit equally well
     */
    public OptionalInt find(String name) {
        Integer exact = rows.get(name);
        if (exact != null) {
            return OptionalInt.of(exact);
        }
        ChannelName wanted = ChannelName.of(name);
        int[] fitting = where(channel -> ChannelName.of(channel.name()).fits(wanted));
        IntUnaryOperator likeness = row -> ChannelName.of(names.get(row)).likeness(wanted);
        int best = Arrays.stream(fitting).map(likeness).max().orElse(0);
        int[] found = Arrays.stream(fitting)
                .filter(row -> likeness.applyAsInt(row) == best)
                .toArray();
        if (found.length > 1) {
            throw new InputException("'" + name + "' fits the channels "
                    + Text.list(select(found).names()) + ". Spell one of them exactly.");
        }
        return found.length == 0 ? OptionalInt.empty() : OptionalInt.of(found[0]);
    }

    /** The rows of named channels, or an error that suggests the nearest name. */
    public int[] rowsOf(List<String> wanted) {
        int[] found = new int[wanted.size()];
        Map<Integer, String> takenBy = new HashMap<>();
        for (int i = 0; i < found.length; i++) {
            String name = wanted.get(i);
            found[i] = find(name).orElseThrow(() -> missing(name));
            String rival = takenBy.putIfAbsent(found[i], name);
            if (rival != null && ChannelName.of(rival).likeness(ChannelName.of(name)) != ChannelName.SAME) {
                throw new InputException("'" + rival + "' and '" + name + "' are both needed, but there is only '"
                        + names.get(found[i]) + "'. Use a recording that has both.");
            }
        }
        return found;
    }

    private InputException missing(String name) {
        List<String> plain = names.stream().map(n -> n.replaceAll("\\.+$", "")).toList();
        return new InputException("there is no channel '" + name + "'." + Text.suggestion(name, plain)
                + " The channels are " + Text.list(plain) + ".");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Layout that && rate == that.rate && channels.equals(that.channels));
    }

    @Override
    public int hashCode() {
        return 31 * names.hashCode() + Double.hashCode(rate);
    }

    @Override
    public String toString() {
        return Text.count(size(), "channel") + " at " + Text.number(rate) + " Hz";
    }
}
