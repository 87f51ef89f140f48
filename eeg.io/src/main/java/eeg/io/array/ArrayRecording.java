package eeg.io.array;

import eeg.api.data.Channel;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ChannelTypes;
import eeg.io.common.CutTrials;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.ReadOption;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleSpan;
import eeg.io.common.Samples;
import eeg.io.common.TrialGroup;
import eeg.io.common.TriggerChannel;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes a recording of plain arrays: trials with a vector of labels, or channels by samples. */
public final class ArrayRecording {
    private final Variables variables;
    private final ReadOptions options;
    private final RecordingBuilder builder;
    private final Optional<Known> known;
    private final List<String> names;
    private @Nullable Axes axes;

    private ArrayRecording(Path file, Variables variables, ReadOptions options) {
        this.variables = variables;
        this.options = options;
        this.builder = new RecordingBuilder(file, options);
        this.known = Known.of(variables);
        List<String> stated = variables.channelNames(builder::note);
        this.names = stated.isEmpty() ? known.map(Known::channels).orElse(stated) : stated;
    }

    public static Recording read(Path file, Value.Struct contents, ReadOptions options) {
        ArrayRecording maker = new ArrayRecording(file, new Variables(contents), options);
        List<String> arrays = maker.signals();
        return maker.isTrials(arrays.get(0)) ? maker.trials(arrays) : maker.continuous(arrays.get(0));
    }

    /** Whether a file with variables of these names may say where its trials are from. */
    public static boolean mayHaveGroups(List<String> names) {
        return names.stream().anyMatch(TrialOrigins::isOrigin);
    }

    /** The trials of each subject, session and run that the file tells apart. */
    public static List<TrialGroup> groups(Path file, Value.Struct contents, ReadOptions options) {
        ArrayRecording maker = new ArrayRecording(file, new Variables(contents), options);
        List<String> arrays = maker.signals();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String name : arrays) {
            if (maker.isTrials(name)) {
                counts.put(name, maker.trialsOf(name, arrays).trials().size());
            }
        }
        return TrialOrigins.groups(maker.variables, counts);
    }

    private boolean isArray(String name, int rank) {
        return variables.get(name) instanceof Value.Numeric array
                && array.shape().size() == rank
                && Value.Numeric.count(array.shape()) > 0;
    }

    private boolean isTrials(String name) {
        return isArray(name, 3) || ArrayTrials.isCells(variables.get(name));
    }

    /** The variable of the signal, or one for training and one for testing. */
    private List<String> signals() {
        List<String> found = variables.chosen(ReadOption.VARIABLE, options);
        boolean chosen = !found.isEmpty();
        found = chosen ? found : likelySignals();
        if (found.isEmpty() || !found.stream().allMatch(name -> isArray(name, 2) || isTrials(name))) {
            throw new InputException("there is no array of trials (3 axes) or of channels and samples (2 axes)"
                    + (chosen ? " by that name. " : ". ") + variables + " A file of labels goes with --labels.");
        }
        List<String> ordered =
                found.stream().sorted(Comparator.comparing(Variables::part)).toList();
        boolean split =
                ordered.stream().map(Variables::part).toList().equals(List.of(Event.Part.TRAIN, Event.Part.TEST));
        if (found.size() > 1 && !((split || chosen) && found.stream().allMatch(this::isTrials))) {
            throw new InputException("several variables could be the signal: " + Text.list(found) + ". " + variables
                    + " Choose with --variable, as in --variable " + found.get(0) + ".");
        }
        return ordered;
    }

    /** Arrays of trials, or else matrices. A matrix that is smaller than cells of trials, such as of positions, is none. */
    private List<String> likelySignals() {
        List<String> arrays = variables.where(name -> isArray(name, 3));
        if (!arrays.isEmpty()) {
            return arrays;
        }
        List<String> matrices = variables.where(
                name -> isArray(name, 2) && variables.get(name).length() == 0 && !name.equals("events"));
        long largest = matrices.stream()
                .mapToLong(name -> numbers(variables.get(name)))
                .max()
                .orElse(0);
        List<String> cells = variables.where(name -> isTrials(name) && numbers(variables.get(name)) > largest);
        return cells.isEmpty() ? matrices : cells;
    }

    private static long numbers(Value value) {
        return value instanceof Value.Numeric array
                ? Value.Numeric.count(array.shape())
                : value.elements().stream().mapToLong(ArrayRecording::numbers).sum();
    }

    /** The trials of an array. One without labels has its axes in the order of the first, which has. */
    private ArrayTrials trialsOf(String name, List<String> arrays) {
        Value value = variables.get(name);
        if (!(value instanceof Value.Numeric array)) {
            return ArrayTrials.inCells(name, value.elements(), names.size(), options, builder);
        }
        if (axes == null) {
            long labels = new LabelChoice(variables, name, arrays, options).count();
            axes = Axes.find(
                    name, array, labels > 0 ? labels : variables.originCount(), names.size(), options, builder);
        }
        return ArrayTrials.inArray(array, axes);
    }

    private Recording trials(List<String> arrays) {
        List<ArrayTrials> parts =
                arrays.stream().map(name -> trialsOf(name, arrays)).toList();
        int channels = parts.get(0).channels();
        if (parts.stream().anyMatch(part -> part.channels() != channels)) {
            throw new InputException("the trials of " + Text.list(arrays) + " differ in their channels. " + variables
                    + " Choose one with --variable, or check the order with --axes.");
        }
        describe(channels);
        double rate = rate();
        int lead = lead(parts.get(0).longest(), rate);
        CutTrials trials = new CutTrials(builder, rate);
        Set<String> unused = new TreeSet<>(variables.groupings());
        for (int a = 0; a < arrays.size(); a++) {
            String name = arrays.get(a);
            ArrayTrials part = parts.get(a).unpadded();
            if (part.samples() < parts.get(a).samples()) {
                builder.note("NaN in all channels at the end of a trial of '" + name + "' is taken for padding");
            }
            List<String> labels = labels(name, arrays, part.trials().size());
            for (int t = 0; t < labels.size(); t++) {
                ArrayTrials.Trial trial = part.trials().get(t);
                Event.Part side = arrays.size() > 1 ? Variables.part(name) : Event.Part.NONE;
                trials.add(trial.samples(), trial.length(), lead, List.of(labels.get(t)), side);
            }
            TrialOrigins.usable(variables, name, labels.size()).forEach(unused::remove);
        }
        noteUnused(unused, "Save a vector named subject, session or run, with a value for each trial");
        return trials.build();
    }

    private void noteUnused(Collection<String> groupings, String remedy) {
        groupings.forEach(name -> builder.note("'" + name + "' is not used to tell subjects or runs apart. " + remedy));
    }

    /** The samples of a trial that lie ahead of its event. */
    private int lead(int length, double rate) {
        double start = variables.trialStart(length, rate);
        long lead = Math.round(-start * rate);
        if (lead >= 0 && lead < length) {
            return (int) lead;
        }
        builder.note("the trials start at " + Text.number(start) + " s and do not hold their events, "
                + "so epoch(...) counts from the first sample of each");
        return 0;
    }

    private List<String> labels(String signal, List<String> arrays, int trials) {
        LabelChoice choice = new LabelChoice(variables, signal, arrays, options);
        if (known.isPresent()
                && known.get().title().endsWith("IV")
                && Variables.part(signal) == Event.Part.TEST
                && ReadOption.LABELS.in(options).isEmpty()) {
            choice.variable()
                    .ifPresent(name -> builder.note("'" + name + "' is not part of the published set and may be wrong. "
                            + "Give the published test labels with --labels"));
        }
        return choice.labels(trials, builder);
    }

    private Recording continuous(String name) {
        Value.Numeric array = (Value.Numeric) variables.get(name);
        Axes order = Axes.find(name, array, 0, names.size(), options, builder);
        int length = Limits.SAMPLES.check(array.size(order.samples()));
        describe(array.size(order.channels()));
        double rate = rate();
        Samples samples = array.grid(order.trials(), order.channels(), order.samples());
        List<SampleSpan> whole = List.of(new SampleSpan(0, length, 0));
        List<String> markers = variables.chosen(ReadOption.LABEL_VARIABLE, options);
        markers = markers.isEmpty() ? variables.where(variables::isLabels) : markers;
        List<String> vectors = variables.where(other -> variables.get(other).length() == length);
        List<String> likely =
                vectors.stream().filter(ArrayRecording::isNamedLikeCodes).toList();
        if (markers.isEmpty()
                && likely.size() == 1
                && ReadOption.MARKER.in(options).isEmpty()
                && ReadOption.LABEL_VARIABLE.in(options).isEmpty()
                && EventArray.of(variables.get("events")).isEmpty()) {
            markers = likely;
            builder.note("'" + likely.get(0) + "' is taken for the events; --label-variable names another variable");
        }
        for (String marker : markers) {
            if (variables.get(marker).length() == length) {
                SampleLabels.read(marker, variables.get(marker), rate, builder);
            } else {
                builder.note(
                        "'" + marker + "' is not used: '" + name + "' is continuous, and needs a code for each sample");
            }
        }
        EventArray.of(variables.get("events"))
                .ifPresent(table -> table.events(rate).forEach(builder::add));
        TriggerChannel.readIfAny(builder, samples, whole, rate);
        if (!builder.hasEvents() && markers.isEmpty() && !vectors.isEmpty()) {
            builder.note(
                    "--label-variable takes events from a vector with a code for each sample: " + Text.list(vectors));
        }
        noteUnused(variables.groupings(), "Save a continuous recording as a file for each run");
        if (array.type().isFloat()) {
            builder.skipMissing(samples, length);
        }
        return builder.build(samples, rate, whole);
    }

    private static boolean isNamedLikeCodes(String name) {
        String word = Variables.plain(name);
        return ChannelTypes.of(word, "") == Channel.Type.STATUS
                || Variables.isLikelyLabelName(name)
                || word.equals("state");
    }

    private void describe(int channels) {
        if (!names.isEmpty() && names.size() != channels) {
            throw new InputException("there are " + Text.count(names.size(), "channel name") + " for "
                    + Text.count(channels, "channel") + ". Check --axes.");
        }
        String unit = known.map(Known::unit).orElse(variables.unit());
        for (int c = 0; c < channels; c++) {
            builder.channelList().add(names.isEmpty() ? "" : names.get(c), unit);
        }
    }

    private double rate() {
        Map<String, Double> stated = variables.rates();
        OptionalDouble given = ReadOption.rate(options);
        if (Set.copyOf(stated.values()).size() == 1) {
            return builder.statedRate(stated.values().iterator().next());
        } else if (given.isPresent()) {
            return given.getAsDouble();
        } else if (!stated.isEmpty()) {
            throw new InputException(
                    Text.list(stated.keySet()) + " state different sampling rates. Give the right one with --rate HZ.");
        }
        Known set = known.orElseThrow(Faults::noRate);
        builder.note("by its shape this is " + set.title() + ", so the rate is taken as " + Text.number(set.rate())
                + " Hz; --rate gives another");
        return set.rate();
    }
}
