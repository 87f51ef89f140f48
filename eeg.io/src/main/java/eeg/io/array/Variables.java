package eeg.io.array;

import eeg.api.data.Electrodes;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.ReadOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The variables of a file under their full names, such as {@code nfo.fs}, and the parts that their names suggest. */
public final class Variables {
    private static final int DEPTH = 3;
    private static final Set<String> RATES = Set.of(
            "fs",
            "sfreq",
            "srate",
            "rate",
            "sr",
            "samplingrate",
            "samplerate",
            "samplingfrequency",
            "fsample",
            "srates");
    private static final Set<String> CHANNELS = Set.of(
            "clab",
            "channels",
            "chnames",
            "channelnames",
            "channames",
            "chans",
            "chanlabels",
            "channellabels",
            "electrodes");
    private static final Set<String> LIKELY_LABELS = Set.of(
            "classes",
            "condition",
            "conditions",
            "cond",
            "category",
            "categories",
            "trialtype",
            "trialtypes",
            "trialinfo",
            "cue",
            "cues",
            "event",
            "events",
            "eventid",
            "eventids",
            "eventcode",
            "eventcodes",
            "ydata");

    private final Map<String, Value> all = new LinkedHashMap<>();

    public Variables(Value.Struct file) {
        collect("", file, 0);
    }

    private void collect(String prefix, Value.Struct struct, int depth) {
        for (String name : struct.names()) {
            Value value = struct.field(name);
            if (value instanceof Value.Struct inner && depth < DEPTH) {
                collect(prefix + name + ".", inner, depth + 1);
            } else if (isListOfTrials(value) && depth < DEPTH) {
                collect(prefix + name + ".", byField(value.elements()), depth + 1);
            } else {
                Limits.EVENTS.check(all.size() + 1L);
                all.put(prefix + name, isLabelName(name) ? decodeOneHot(value) : squeezed(value));
            }
        }
    }

    /** Whether a value has a structure for each trial, as in trials(i).data and trials(i).label. */
    private static boolean isListOfTrials(Value value) {
        if (!(value instanceof Value.Cells cells) || cells.elements().isEmpty()) {
            return false;
        }
        Value.Struct fields = byField(cells.elements());
        return fields.names().stream().anyMatch(name -> ArrayTrials.isCells(fields.field(name)));
    }

    private static Value.Struct byField(List<Value> structures) {
        return new Value.Struct(
                structures.get(0) instanceof Value.Struct first ? first.names() : List.of(),
                name -> new Value.Cells(
                        Value.lazily(structures.size(), i -> structures.get(i).field(name))));
    }

    /** Trials that were shaped for a convolutional network have a fourth axis of size 1. */
    private static Value squeezed(Value value) {
        if (!(value instanceof Value.Numeric array)
                || array.shape().size() != 4
                || !array.shape().contains(1)) {
            return value;
        }
        List<Integer> shape = new ArrayList<>(array.shape());
        shape.remove(shape.indexOf(1));
        return new Value.Numeric(
                shape, array.columnMajor(), array.integer(), array.type(), array.memory(), array.start());
    }

    /** A matrix with a single 1 in each row becomes the vector of their columns, from 0. */
    private static Value decodeOneHot(Value value) {
        if (!(value instanceof Value.Numeric matrix)
                || matrix.shape().size() != 2
                || value.length() > 0
                || Value.Numeric.count(matrix.shape()) > 1_000_000) {
            return value;
        }
        double[] numbers = matrix.toArray();
        int rowStep = matrix.columnMajor() ? 1 : matrix.size(1);
        int columnStep = matrix.columnMajor() ? matrix.size(0) : 1;
        List<String> labels = new ArrayList<>();
        for (int row = 0; row < matrix.size(0) && numbers.length > 0; row++) {
            int first = row * rowStep;
            int[] hot = IntStream.range(0, matrix.size(1))
                    .filter(c -> numbers[first + c * columnStep] != 0)
                    .toArray();
            if (hot.length != 1 || numbers[first + hot[0] * columnStep] != 1) {
                return value;
            }
            labels.add(Integer.toString(hot[0]));
        }
        return new Value.Strings(labels);
    }

    Value get(String name) {
        return all.getOrDefault(name, Value.none());
    }

    boolean has(String name) {
        return all.containsKey(name);
    }

    List<String> where(Predicate<String> test) {
        return all.keySet().stream().filter(test).toList();
    }

    /** The variables that an option names, separated by commas; none if it is not given. */
    List<String> chosen(ReadOption option, ReadOptions options) {
        List<String> names = option.in(options).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .toList();
        for (String name : names) {
            if (!all.containsKey(name)) {
                throw new InputException("there is no variable " + Faults.quote(name) + "."
                        + Text.suggestion(name, all.keySet()) + " " + this);
            }
        }
        return names;
    }

    /** The variables that state a sampling rate, once or alike for every trial. */
    Map<String, Double> rates() {
        Map<String, Double> rates = new LinkedHashMap<>();
        for (String name : where(other -> RATES.contains(plain(other)))) {
            Value value = get(name);
            boolean alike = value.length() > 1 && isConstant(value);
            double rate = !alike
                    ? value.number()
                    : value instanceof Value.Numeric numbers ? numbers.at(0) : Numbers.parse(value.string());
            if (Double.isFinite(rate)) {
                rates.put(name, rate);
            }
        }
        return rates;
    }

    /** Seconds from an event to the first sample of its trial: MNE's {@code tmin}, or the first of its {@code times}. */
    double trialStart(int samples, double rate) {
        for (String name : where(other -> plain(other).equals("tmin"))) {
            if (Double.isFinite(get(name).number())) {
                return get(name).number();
            }
        }
        for (String name : where(other -> Set.of("times", "time", "t").contains(plain(other)))) {
            if (get(name) instanceof Value.Numeric times && times.length() == samples && samples > 1) {
                double step = (times.at(samples - 1) - times.at(0)) / (samples - 1) * rate;
                // EEGLAB counts in milliseconds.
                for (double unit : new double[] {1, 1e-3}) {
                    if (Math.abs(step * unit - 1) < 0.01) {
                        return times.at(0) * unit;
                    }
                }
            }
        }
        return 0;
    }

    /** The vectors that tell several subjects, sessions, runs or other groups apart. */
    List<String> groupings() {
        return where(name -> isGrouping(name) && get(name).length() > 1 && !isConstant(get(name)));
    }

    private static boolean isGrouping(String name) {
        return TrialOrigins.isOrigin(name) || Set.of("group", "groups").contains(plain(name));
    }

    private static boolean isConstant(Value vector) {
        return vector instanceof Value.Numeric numbers
                ? LongStream.range(0, numbers.length()).allMatch(i -> numbers.at(i) == numbers.at(0))
                : Set.copyOf(vector.strings()).size() == 1;
    }

    /** The length of a vector that gives each trial its subject, session or run; 0 if there is none. */
    long originCount() {
        return where(name -> TrialOrigins.isOrigin(name) && get(name).length() > 1 && repeats(name)).stream()
                .mapToLong(name -> get(name).length())
                .findFirst()
                .orElse(0);
    }

    /** The names of the channels: texts under a usual name or else, with a note, the names of electrodes under any. */
    List<String> channelNames(Consumer<String> notes) {
        List<String> named = where(name ->
                CHANNELS.contains(plain(name)) && get(name).length() > 0 && !(get(name) instanceof Value.Numeric));
        List<String> found = named.isEmpty() ? where(this::holdsElectrodes) : named;
        if (found.isEmpty()) {
            return List.of();
        }
        List<String> names = get(found.get(0)).strings();
        if (named.isEmpty()
                || found.stream().anyMatch(name -> !get(name).strings().equals(names))) {
            notes.accept("'" + found.get(0) + "' is taken for the names of the channels");
        }
        return names;
    }

    /** Whether texts all differ, and most are names of the 10-10 system. Many toolboxes call those labels. */
    private boolean holdsElectrodes(String name) {
        Value value = get(name);
        if (value instanceof Value.Numeric || value.length() < 2 || value.length() > 1024) {
            return false;
        }
        List<String> texts = value.strings();
        return Set.copyOf(texts).size() == texts.size()
                && 2
                                * texts.stream()
                                        .flatMap(text -> Electrodes.standard(text).stream())
                                        .count()
                        > texts.size();
    }

    boolean isLabels(String name) {
        return isLabelName(name) && !holdsElectrodes(name);
    }

    /** Whether a variable of this name would give the signal, its labels, its channels or its groups. */
    public static boolean isNeeded(String name) {
        return isLabelName(name)
                || CHANNELS.contains(plain(name))
                || TrialOrigins.isOrigin(name)
                || plain(name).equals("x");
    }

    String unit() {
        return where(name -> Set.of("unit", "units").contains(plain(name))
                        && get(name).length() == 1)
                .stream()
                .findFirst()
                .map(name -> get(name).string())
                .orElse("");
    }

    /** The vectors that are named like labels or, if there is none, all that could be labels. */
    List<String> labelVectors() {
        List<String> vectors = where(name -> get(name).length() > 1
                && !CHANNELS.contains(plain(name))
                && !RATES.contains(plain(name))
                && !isGrouping(name)
                && !holdsElectrodes(name));
        List<String> named = vectors.stream().filter(Variables::isLabelName).toList();
        return named.isEmpty() ? vectors.stream().filter(this::repeats).toList() : named;
    }

    /** Classes come again and again, whereas times and indices do not. */
    private boolean repeats(String name) {
        Value vector = get(name);
        return vector.length() <= 100_000 && new HashSet<>(vector.strings()).size() <= vector.length() / 2;
    }

    static boolean isLabelName(String name) {
        String word = plain(name).replace("train", "").replace("test", "").replace("true", "");
        return Set.of(
                        "y",
                        "label",
                        "labels",
                        "classlabel",
                        "classlabels",
                        "class",
                        "target",
                        "targets",
                        "marker",
                        "markers")
                .contains(word);
    }

    /** Names that usually hold classes, such as condition and trial_labels, but may hold something else. */
    static boolean isLikelyLabelName(String name) {
        String word = plain(name).replace("train", "").replace("test", "");
        return LIKELY_LABELS.contains(word) || word.contains("label");
    }

    /** The last part of a name, in small letters and without punctuation. */
    static String plain(String name) {
        return String.join("", ChannelTypes.words(name.substring(name.lastIndexOf('.') + 1)));
    }

    static Event.Part part(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.contains("train") ? Event.Part.TRAIN : lower.contains("test") ? Event.Part.TEST : Event.Part.NONE;
    }

    /** The labels in a file of nothing else. Set IVa's has those of all trials, and the indices of the test trials. */
    public List<String> labels(ReadOptions options, Consumer<String> notes) {
        List<String> names = where(name -> ReadOption.LABEL_VARIABLE.in(options).equals(Optional.of(name)));
        if (names.isEmpty()) {
            names = all.size() == 1 ? where(name -> get(name).length() > 0) : labelVectors();
        }
        if (names.size() > 1 && names.stream().anyMatch(name -> part(name) == Event.Part.TEST)) {
            names = names.stream().filter(name -> part(name) == Event.Part.TEST).toList();
        }
        if (names.size() != 1) {
            throw new InputException("it does not hold exactly one vector of labels. " + this
                    + " Name the right one with --label-variable.");
        }
        if (all.size() > 1
                && !isLabelName(names.get(0))
                && ReadOption.LABEL_VARIABLE.in(options).isEmpty()) {
            notes.accept("'" + names.get(0) + "' is taken for the labels; --label-variable names another variable");
        }
        List<String> labels = get(names.get(0)).strings();
        if (!(get("test_idx") instanceof Value.Numeric indices) || indices.length() >= labels.size()) {
            return labels;
        }
        if (Arrays.stream(indices.toArray()).anyMatch(index -> !(index >= 1 && index <= labels.size()))) {
            throw Faults.damaged("test_idx points beyond the " + labels.size() + " labels");
        }
        return Arrays.stream(indices.toArray())
                .sorted()
                .mapToObj(i -> labels.get((int) i - 1))
                .toList();
    }

    /** A sentence that lists the variables. */
    @Override
    public String toString() {
        List<String> described = new ArrayList<>();
        all.forEach((name, value) -> described.add(name + " (" + value.describe() + ")"));
        return "The file holds " + (all.isEmpty() ? "no variables" : Text.list(described)) + ".";
    }
}
