package eeg.io.common;

import eeg.api.data.Channel;
import eeg.api.data.Position;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The channels of a file as a reader meets them: it settles their names, their types and their units. */
public final class ChannelList {
    /** How the note on channels without a unit starts. */
    public static final String NO_UNIT = "no unit is stated for ";

    private final List<Channel> channels = new ArrayList<>();
    private final List<Double> scales = new ArrayList<>();
    private final List<String> unitless = new ArrayList<>();
    private final Set<String> overruled = new TreeSet<>();
    private final OptionalDouble givenUnit;

    ChannelList(ReadOptions options) {
        givenUnit = Units.given(options);
    }

    /** Adds a channel whose type its name and unit tell. */
    public void add(String name, String unit) {
        add(name, unit, ChannelTypes.of(name, unit));
    }

    /** Adds a channel. One without a name gets its number. */
    public void add(String name, String unit, Channel.Type type) {
        Limits.CHANNELS.check(channels.size() + 1L);
        String label = name.isBlank() ? Integer.toString(channels.size() + 1) : name.strip();
        OptionalDouble scale = type == Channel.Type.STATUS ? OptionalDouble.empty() : Units.microvolts(unit);
        if (givenUnit.isPresent() && type != Channel.Type.STATUS && type != Channel.Type.OTHER) {
            if (scale.isPresent() && !scale.equals(givenUnit)) {
                overruled.add(unit);
            }
            scale = givenUnit;
        }
        String shown = Units.isBlank(unit) || type == Channel.Type.STATUS ? "" : unit.strip();
        if (scale.isEmpty() && type == Channel.Type.EEG) {
            unitless.add(label);
        }
        channels.add(Channel.of(label, type, scale.isPresent() ? Channel.MICROVOLTS : shown));
        scales.add(scale.orElse(1));
    }

    /** Gives the last channel a position, unless the coordinates are missing or all zero. */
    public void place(double right, double front, double up) {
        double size = right * right + front * front + up * up;
        if (size > 0 && Double.isFinite(size)) {
            channels.set(size() - 1, get(size() - 1).at(new Position(right, front, up)));
        }
    }

    public int size() {
        return channels.size();
    }

    public Channel get(int index) {
        return channels.get(index);
    }

    public List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }

    public void markBad(int index) {
        channels.set(index, get(index).markedBad());
    }

    public void retype(int index, Channel.Type type) {
        Channel old = get(index);
        channels.set(index, new Channel(old.name(), type, old.unit(), old.position(), old.bad()));
        if (type != Channel.Type.EEG) {
            unitless.remove(old.name());
        }
    }

    /** The EEG channels, or all channels where none is EEG. */
    int[] leading() {
        int[] eeg = IntStream.range(0, size()).filter(c -> get(c).isGoodEeg()).toArray();
        return eeg.length > 0 ? eeg : IntStream.range(0, size()).toArray();
    }

    double scale(int index) {
        return scales.get(index);
    }

    /** The channels under names that differ; what there is to say about them goes to the notes. */
    List<Channel> finish(List<String> notes) {
        if (!unitless.isEmpty()) {
            notes.add(NO_UNIT + Text.list(unitless)
                    + ", so the values are kept as stored. Give it with --unit (V, mV, uV or nV)");
        }
        if (!overruled.isEmpty()) {
            notes.add("--unit overrides the file's own unit, " + Text.list(overruled));
        }
        Map<String, Integer> uses = new HashMap<>();
        for (Channel channel : channels) {
            uses.put(channel.name(), uses.getOrDefault(channel.name(), 0) + 1);
        }
        if (uses.size() == size()) {
            return channels;
        }
        Map<String, Integer> next = new TreeMap<>();
        List<Channel> distinct = new ArrayList<>();
        for (Channel channel : channels) {
            String name = channel.name();
            while (uses.getOrDefault(name, 0) > (name.equals(channel.name()) ? 1 : 0)) {
                name = channel.name() + "-" + (next.merge(channel.name(), 1, Integer::sum) - 1);
            }
            distinct.add(new Channel(name, channel.type(), channel.unit(), channel.position(), channel.bad()));
        }
        notes.add("channels that share a name are numbered from -0: " + Text.list(next.keySet()));
        return distinct;
    }
}
