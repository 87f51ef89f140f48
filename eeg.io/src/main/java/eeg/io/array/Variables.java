package eeg.io.array;

import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.read.ReadOptions;
import eeg.io.common.ChannelTypes;
import eeg.io.common.Faults;
import eeg.io.common.ReadOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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
    private static final Set<String> GROUPS = Set.of("subject", "subjects", "session", "sessions", "groups");

    private final Map<String, Value> all = new LinkedHashMap<>();

    public Variables(Value.Struct file) {
        collect("", file, 0);
    }

    private void collect(String prefix, Value.Struct struct, int depth) {
        for (String name : struct.names()) {
            Value value = struct.field(name);
            if (value instanceof Value.Struct inner && depth < DEPTH) {
                collect(prefix + name + ".", inner, depth + 1);
            } else {
                all.put(prefix + name, isLabelName(name) ? decodeOneHot(value) : squeezed(value));
            }
        }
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

    OptionalDouble rate() {
        double[] rates = where(name -> RATES.contains(plain(name))).stream()
                .mapToDouble(name -> get(name).number())
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        return rates.length == 1 ? OptionalDouble.of(rates[0]) : OptionalDouble.empty();
    }

    /** Seconds from an event to the first sample of its trial: MNE's {@code tmin}, or the first of its {@code times}. */
    double trialStart(int samples, double rate) {
        if (Double.isFinite(get("tmin").number())) {
            return get("tmin").number();
        }
        if (get("times") instanceof Value.Numeric vector && vector.length() == samples && samples > 1) {
            double[] times = vector.toArray();
            double step = (times[samples - 1] - times[0]) / (samples - 1) * rate;
            // EEGLAB counts in milliseconds.
            for (double unit : new double[] {1, 1e-3}) {
                if (Math.abs(step * unit - 1) < 0.01) {
                    return times[0] * unit;
                }
            }
        }
        return 0;
    }

    /** The vectors that put trials into several groups, as the columns of MOABB's metadata do. */
    List<String> groupings(int trials) {
        return where(name -> GROUPS.contains(plain(name))
                && get(name).length() == trials
                && new HashSet<>(get(name).strings()).size() > 1);
    }

    List<String> channelNames() {
        return where(name -> CHANNELS.contains(plain(name))
                        && get(name).length() > 0
                        && !(get(name) instanceof Value.Numeric))
                .stream()
                .findFirst()
                .map(name -> get(name).strings())
                .orElse(List.of());
    }

    String unit() {
        return get("unit").length() == 1 ? get("unit").string() : "";
    }

    /** The vectors that are named like labels or, if there is none, all that could be labels. */
    List<String> labelVectors() {
        List<String> vectors = where(name -> get(name).length() > 1
                && !CHANNELS.contains(plain(name))
                && !GROUPS.contains(plain(name))
                && !Set.of("run", "runs").contains(plain(name)));
        List<String> named = vectors.stream().filter(Variables::isLabelName).toList();
        return named.isEmpty() ? vectors.stream().filter(this::repeats).toList() : named;
    }

    /** Classes come again and again, whereas times and indices do not. */
    private boolean repeats(String name) {
        Value vector = get(name);
        return vector.length() <= 100_000 && new HashSet<>(vector.strings()).size() <= vector.length() / 2;
    }

    public static boolean isLabelName(String name) {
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

    /** The last part of a name, in small letters and without punctuation. */
    private static String plain(String name) {
        return String.join("", ChannelTypes.words(name.substring(name.lastIndexOf('.') + 1)));
    }

    static Event.Part part(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.contains("train") ? Event.Part.TRAIN : lower.contains("test") ? Event.Part.TEST : Event.Part.NONE;
    }

    /** The labels in a file of nothing else. Set IVa's has those of all trials, and the indices of the test trials. */
    public List<String> labels(ReadOptions options) {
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
