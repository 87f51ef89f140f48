package eeg.io.fif;

import eeg.api.data.Event;
import eeg.api.data.Text;
import eeg.io.common.Faults;
import eeg.io.common.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The two ways in which FIF keeps events: a list of samples and codes, and annotations in seconds.
 */
final class FifEvents {
    static final int LIST_BLOCK = 361;
    static final int ANNOTATIONS_BLOCK = 3810;
    private static final int DATE = 204;
    private static final int TEXTS = 206;
    private static final int LIST = 3561;
    private static final int ONSETS = 3568;
    private static final int ENDS = 3569;

    private FifEvents() {}

    /** The events of a list, in its order. Each has three numbers: its sample, the code before it, and its code. */
    static List<Event> listed(Block block, long firstSample, double rate) {
        double[] numbers = block.required(LIST, "its events").numbers(3);
        Map<String, String> names = block.tag(TEXTS).map(FifEvents::names).orElse(Map.of());
        return IntStream.range(0, numbers.length / 3)
                .mapToObj(i -> {
                    String code = Numbers.label(numbers[3 * i + 2]);
                    return Event.at((numbers[3 * i] - firstSample) / rate, names.getOrDefault(code, code));
                })
                .toList();
    }

    /** The name of each code, from a text such as "left:1;right:2". */
    private static Map<String, String> names(Tag tag) {
        Map<String, String> names = new HashMap<>();
        for (String pair : tag.text().split(";", -1)) {
            int colon = pair.lastIndexOf(':');
            if (colon > 0) {
                names.putIfAbsent(pair.substring(colon + 1).strip(), pair.substring(0, colon));
            }
        }
        return names;
    }

    /**
     * The annotations of a block, in seconds from a recording's first sample.
     *
     * @param own whether the block is from the recording's own file
     */
    static List<Event> annotations(Block block, FifClock clock, boolean own) {
        double[] onsets = block.tag(ONSETS).map(tag -> tag.numbers(1)).orElse(new double[0]);
        double[] ends = block.tag(ENDS).map(tag -> tag.numbers(1)).orElse(new double[0]);
        List<String> texts = block.tag(TEXTS).map(Tag::texts).orElse(List.of());
        if (onsets.length > 0 && (ends.length != onsets.length || texts.size() != onsets.length)) {
            throw Faults.damaged("its annotations have " + Text.count(onsets.length, "onset") + ", "
                    + Text.count(ends.length, "end") + " and " + Text.count(texts.size(), "text"));
        }
        Optional<Double> origin = date(block);
        Optional<Double> measured = clock.date();
        // Annotations without a date count from the first sample, except where MNE saves them with an undated
        // recording.
        double shift = origin.isPresent()
                ? origin.get() - measured.orElse(origin.get()) - clock.firstTime()
                : own && measured.isEmpty() ? -clock.firstTime() : 0;
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < onsets.length; i++) {
            events.add(Event.of(onsets[i] + shift, Math.max(0, ends[i] - onsets[i]), texts.get(i)));
        }
        return events;
    }

    /** Seconds since 1970, which are stored with their microseconds apart. The largest integer there means no date. */
    static Optional<Double> date(Block block) {
        return block.tag(DATE)
                .map(tag -> tag.numbers(1))
                .filter(stamp -> stamp.length == 1 || (stamp.length == 2 && stamp[1] != Integer.MAX_VALUE))
                .map(stamp -> stamp[0] + (stamp.length == 2 ? stamp[1] / 1e6 : 0));
    }
}
