package eeg.io.table;

import eeg.api.data.Channel;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The export of a headset's software, which has more columns than EEG. All of these write microvolts.
 *
 * @param eeg the columns of EEG, with their names
 * @param time the column of time stamps, or -1; likewise {@code counter}, which numbers the packets
 * @param markers the columns of markers that their titles do not show
 */
record Headset(Software software, Map<Integer, String> eeg, int time, int counter, List<Integer> markers) {
    enum Software {
        OPENBCI,
        BRAINFLOW,
        MIND_MONITOR,
        EMOTIV
    }

    /** BrainFlow's boards, by the column of the time stamp: the columns of EEG, which follow the packet's number. */
    private static final Map<Integer, Integer> BRAINFLOW_EEG = Map.of(
            22, 8, // Cyton
            30, 16, // Cyton with Daisy, and the synthetic board
            13, 4, // Ganglion
            23, 4, // Ganglion with WiFi
            5, 4, // Muse 2016, Enophone
            6, 4); // Muse 2 and S, BrainBit, Explore

    /** The Unicorn alone has its EEG first and its counter later. */
    private static final List<String> UNICORN = List.of("Fz", "C3", "Cz", "C4", "Pz", "PO7", "Oz", "PO8");

    /** An accelerometer, in g, moves by less than this share of what EEG does in microvolts. */
    private static final double FAINT = 0.01;

    private static final int UNICORN_COUNTER = 15;
    private static final int UNICORN_TIME = 17;

    static Optional<Headset> of(TableOutline outline, Consumer<String> notes) {
        return openBci(outline, notes)
                .or(() -> mindMonitor(outline))
                .or(() -> emotiv(outline))
                .or(() -> brainFlow(outline, notes));
    }

    /** Where there are no titles, a sample index comes first, and then as many channels of EEG as the comments say. */
    private static Optional<Headset> openBci(TableOutline outline, Consumer<String> notes) {
        List<Heading> headings = outline.headings();
        List<Integer> eeg =
                outline.where(h -> Set.of("exgchannel", "eegchannel").contains(h.word()));
        boolean signed = outline.mentions("openbci raw");
        if (signed && !outline.isTitled() && outline.isCounter(0)) {
            int width = headings.size();
            // The oldest files do not say, and end in three channels of acceleration and perhaps the time.
            int count = (int) outline.stated("number of channels").orElse(width > 19 ? 16 : width > 11 ? 8 : 4);
            if (count < 1 || count >= width) {
                throw Faults.damaged(
                        "the comments promise " + count + " channels, but the rows have " + width + " cells");
            }
            if (outline.stated("number of channels").isEmpty()) {
                notes.accept("the comments do not give the number of channels, so the " + count
                        + " columns after the sample index are taken for EEG");
            }
            eeg = IntStream.rangeClosed(1, count).boxed().toList();
        } else if (eeg.isEmpty() || !(signed || headings.get(0).word().equals("sampleindex"))) {
            return Optional.empty();
        }
        int time = outline.unixTime();
        // Version 5 heads its markers "Other".
        boolean untitled = time >= 0
                && time + 1 < headings.size()
                && headings.get(time + 1).word().equals("other");
        return Optional.of(new Headset(
                Software.OPENBCI,
                named(eeg, c -> outline.isTitled() ? headings.get(c).name() : "column " + c),
                time,
                eeg.contains(0) ? -1 : 0,
                untitled ? List.of(time + 1) : List.of()));
    }

    private static Optional<Headset> mindMonitor(TableOutline outline) {
        List<Integer> eeg = outline.where(h -> Set.of("rawtp", "rawaf").contains(h.word()));
        int time = outline.first(Heading::isTime);
        return eeg.isEmpty() || time < 0
                ? Optional.empty()
                : Optional.of(new Headset(Software.MIND_MONITOR, named(eeg, outline::name), time, -1, List.of()));
    }

    /** EmotivPRO heads its electrodes EEG.AF3 and TestBench just AF3. Both have a counter and a flag beside them. */
    private static Optional<Headset> emotiv(TableOutline outline) {
        int counter = outline.first(h -> Set.of("eegcounter", "counter").contains(h.word()));
        int flag = outline.first(h -> Set.of("eeginterpolated", "interpolated").contains(h.word()));
        if (counter < 0 || flag < 0) {
            return Optional.empty();
        }
        String prefix = outline.headings().get(counter).word().startsWith("eeg") ? "eeg" : "";
        List<Integer> eeg = outline.where(h -> h.word().startsWith(prefix)
                && !h.name().isEmpty()
                && !h.isMarker()
                && ChannelTypes.of(h.name(), h.unit()) == Channel.Type.EEG);
        int time = outline.first(h -> h.isTime() && h.unit().isEmpty());
        return eeg.isEmpty()
                ? Optional.empty()
                : Optional.of(new Headset(Software.EMOTIV, named(eeg, outline::name), time, counter, List.of()));
    }

    /** BrainFlow writes no titles. A row starts with the packet's number, and ends with Unix time and the marker. */
    private static Optional<Headset> brainFlow(TableOutline outline, Consumer<String> notes) {
        int time = outline.unixTime();
        int width = outline.headings().size();
        // pandas puts its row numbers in front.
        int first =
                outline.header().isPresent() && outline.headings().get(0).name().isEmpty() ? 1 : 0;
        if (outline.isTitled()
                || time < first + 2
                || time < width - 2
                || (time + 1 < width && !outline.isWhole(time + 1))) {
            return Optional.empty();
        }
        Map<Integer, String> eeg;
        int counter = first;
        if (time - first == UNICORN_TIME && !outline.isWhole(first) && outline.isWhole(first + UNICORN_COUNTER)) {
            eeg = named(IntStream.range(first, first + UNICORN.size()).boxed().toList(), c -> UNICORN.get(c - first));
            counter += UNICORN_COUNTER;
        } else if (outline.isWhole(first) && !outline.isRestless(first)) {
            eeg = named(brainFlowEeg(outline, first, time), c -> "EXG Channel " + (c - first - 1));
        } else {
            return Optional.empty();
        }
        if (eeg.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> columns = List.copyOf(eeg.keySet());
        notes.accept(
                "it has no titles, and is read as BrainFlow writes: EEG in columns " + (columns.get(0) + 1) + " to "
                        + (columns.get(columns.size() - 1) + 1) + " and time in column " + (time + 1)
                        + ". If that is wrong, add a row of titles");
        return Optional.of(
                new Headset(Software.BRAINFLOW, eeg, time, counter, time + 1 < width ? List.of(time + 1) : List.of()));
    }

    /** On a board that is not listed, the EEG runs up to the last column that moves about as the first does. */
    private static List<Integer> brainFlowEeg(TableOutline outline, int first, int time) {
        int last = first + BRAINFLOW_EEG.getOrDefault(time - first, 0);
        if (last == first) {
            double eegStep = IntStream.range(first + 1, time)
                    .filter(outline::isRestless)
                    .limit(1)
                    .mapToDouble(outline::usualStep)
                    .sum();
            last = IntStream.range(first + 1, time)
                    .filter(c -> outline.isRestless(c) && outline.usualStep(c) > FAINT * eegStep)
                    .max()
                    .orElse(first);
        }
        return IntStream.rangeClosed(first + 1, last).boxed().toList();
    }

    private static Map<Integer, String> named(List<Integer> columns, IntFunction<String> name) {
        Map<Integer, String> named = new LinkedHashMap<>();
        columns.forEach(column -> named.put(column, name.apply(column)));
        return named;
    }
}
