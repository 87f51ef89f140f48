package eeg.io.bci2000;

import eeg.api.data.Event;
import eeg.api.data.Text;
import eeg.io.common.HeldCode;
import eeg.io.common.MappedBytes;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleType;
import eeg.io.common.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The events in the states of a BCI2000 file. Each stretch in which a state keeps a value other than 0 is one. */
record StateEvents(MappedBytes file, Header header, int length, double rate) {
    private static final String STIMULUS = "StimulusCode";
    private static final String ATTENDED = "StimulusType";
    private static final List<String> CUES = List.of(STIMULUS, "TargetCode");
    private static final Set<String> HOUSEKEEPING = Set.of("Running", "Recording", "SourceTime", "StimulusTime");

    /** Adds the cues of the stimulus and cursor tasks. If a file has both, each label starts with its state's name. */
    void addCues(RecordingBuilder builder) {
        Map<String, List<HeldCode>> cues = new LinkedHashMap<>();
        CUES.forEach(name -> cues.put(name, active(name)));
        cues.values().removeIf(List::isEmpty);
        cues.forEach((name, codes) -> codes.forEach(held ->
                builder.add(held.event(rate, (cues.size() > 1 ? name + "/" : "") + Numbers.label(held.code())))));
        List<String> others = header.states().stream()
                .map(Header.State::name)
                .filter(name -> !cues.containsKey(name) && !HOUSEKEEPING.contains(name) && !name.startsWith("__"))
                .toList();
        if (!others.isEmpty()) {
            builder.note((cues.isEmpty()
                            ? "neither StimulusCode nor TargetCode gives events"
                            : "the events are those of " + String.join(" and ", cues.keySet()))
                    + "; --marker takes another state: " + Text.list(others));
        }
    }

    /** The events of one state. StimulusType is 0 for a stimulus that is not attended, so there 0 is a class too. */
    List<Event> of(Header.State state) {
        List<HeldCode> stimuli = state.name().equals(ATTENDED) ? active(STIMULUS) : List.of();
        if (stimuli.isEmpty()) {
            return active(state.name()).stream()
                    .map(held -> held.event(rate, Numbers.label(held.code())))
                    .toList();
        }
        return stimuli.stream()
                .map(held -> held.event(rate, Numbers.label(value(state, held.from()))))
                .toList();
    }

    private List<HeldCode> active(String name) {
        List<HeldCode> active = header.state(name).stream()
                .flatMap(state -> HeldCode.in(samples(state), 0, length).stream())
                .filter(held -> held.code() != 0)
                .toList();
        return name.equalsIgnoreCase(STIMULUS) ? withRepeats(active) : active;
    }

    /** A stimulus that is repeated without a pause keeps its code, and shows only in StimulusBegin. */
    private List<HeldCode> withRepeats(List<HeldCode> stimuli) {
        NavigableSet<Integer> begins =
                active("StimulusBegin").stream().map(HeldCode::from).collect(Collectors.toCollection(TreeSet::new));
        // Old versions use that state in other ways.
        if (!stimuli.stream().allMatch(held -> begins.contains(held.from()))) {
            return stimuli;
        }
        List<HeldCode> all = new ArrayList<>();
        for (HeldCode held : stimuli) {
            int end = held.from() + held.count();
            begins.add(end);
            for (int from : begins.subSet(held.from(), end)) {
                all.add(new HeldCode(from, begins.tailSet(from, false).first() - from, held.code()));
            }
        }
        return all;
    }

    private Samples samples(Header.State state) {
        return (channels, from, count) -> {
            double[] row = new double[count];
            Arrays.setAll(row, i -> value(state, from + i));
            return new double[][] {row};
        };
    }

    private double value(Header.State state, int sample) {
        long vector = header.bytes() + (sample + 1L) * header.frame() - header.stateBytes();
        long value = 0;
        int done = 0;
        while (done < state.bits()) {
            long bit = state.firstBit() + done;
            int taken = (int) Math.min(8 - bit % 8, state.bits() - done);
            value |= (file.whole(SampleType.UINT8, vector + bit / 8) >> (bit % 8) & ((1 << taken) - 1)) << done;
            done += taken;
        }
        return (double) value;
    }
}
