package eeg.io.bci2000;

import eeg.io.common.Bytes;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.Numbers;
import eeg.io.common.SampleType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text at the start of a BCI2000 file: a line of sizes, a line for each state, and a line for each parameter.
 *
 * @param bytes where the samples start
 * @param stateBytes what follows the channels in each sample
 * @param parameters the text behind each parameter's equals sign, under its name in lower case
 */
record Header(
        long bytes, int channels, SampleType type, int stateBytes, List<State> states, Map<String, String> parameters) {
    private static final int FIRST_LINE = 256;
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern ESCAPE = Pattern.compile("%(%|\\p{XDigit}{0,2})");

    /** A whole number of up to 64 bits that is stored with every sample, lowest bit first. */
    record State(String name, int bits, long firstBit) {}

    static Header read(MappedBytes file) {
        String first = text(file, Math.min(file.size(), FIRST_LINE))
                .lines()
                .findFirst()
                .orElse("");
        long bytes = size(first, "HeaderLen");
        file.require(0, bytes, "its header");
        int channels = Limits.CHANNELS.check(size(first, "SourceCh"));
        int stateBytes = Limits.LINE.check(size(first, "StatevectorLen"));
        if (channels == 0 || bytes < first.length()) {
            throw Faults.damaged("its first line, " + Faults.quote(first) + ", gives no channels or no header");
        }
        Limits.LINE.check(bytes);
        List<State> states = new ArrayList<>();
        Map<String, String> parameters = new HashMap<>();
        String section = "";
        for (String line : (Iterable<String>) text(file, bytes).lines()::iterator) {
            int equals = line.indexOf('=');
            if (line.startsWith("[")) {
                section = line;
            } else if (section.contains("State") && !line.isBlank()) {
                states.add(state(line, stateBytes));
            } else if (section.contains("Parameter") && equals > 0) {
                String name = line.substring(line.lastIndexOf(' ', equals) + 1, equals);
                parameters.put(name.toLowerCase(Locale.ROOT), line.substring(equals + 1));
            }
            Limits.CHANNELS.check((long) states.size() + parameters.size());
        }
        return new Header(
                bytes, channels, type(field(first, "DataFormat").orElse("int16")), stateBytes, states, parameters);
    }

    private static String text(MappedBytes file, long length) {
        return new String(file.bytes(0, length), StandardCharsets.ISO_8859_1);
    }

    private static Optional<String> field(String line, String name) {
        Matcher field = Pattern.compile("(?i)" + name + "(?:gth)?= *(\\S+)").matcher(line);
        return field.find() ? Optional.of(field.group(1)) : Optional.empty();
    }

    private static long size(String line, String name) {
        return Numbers.whole(field(line, name).orElse(""), name);
    }

    private static SampleType type(String name) {
        return switch (name) {
            case "int16" -> SampleType.INT16;
            case "int32" -> SampleType.INT32;
            case "float32" -> SampleType.FLOAT32;
            default -> throw Faults.damaged("DataFormat is " + Faults.quote(name) + ", not int16, int32 or float32");
        };
    }

    /** A state's line gives its name, its bits, its first value, and the byte and bit at which it starts. */
    private static State state(String line, int stateBytes) {
        List<String> words = words(line);
        if (words.size() < 5) {
            throw Faults.damaged("the state " + Faults.quote(line) + " is incomplete");
        }
        long bits = Numbers.whole(words.get(1), "the size of a state");
        long firstBit = 8 * Numbers.whole(words.get(3), "the byte of a state")
                + Numbers.whole(words.get(4), "the bit of a state");
        if (bits < 0 || bits > Long.SIZE || firstBit < 0 || firstBit + bits > 8L * stateBytes) {
            throw Faults.damaged("the state " + Faults.quote(line) + " does not fit in " + stateBytes + " bytes");
        }
        return new State(words.get(0), (int) bits, firstBit);
    }

    /** The words ahead of a line's comment. A list has a label and a value for each channel at most. */
    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.startsWith("//"))
                .limit(1 << 16)
                .toList();
    }

    private List<String> parameter(String name) {
        return words(parameters.getOrDefault(name.toLowerCase(Locale.ROOT), ""));
    }

    /** The value of a parameter, or an empty text. */
    String value(String name) {
        return parameter(name).stream().findFirst().map(Header::decoded).orElse("");
    }

    /** The values of a list. They follow their number, or a label for each in braces; then come default and range. */
    List<String> list(String name) {
        List<String> words = parameter(name);
        if (words.isEmpty()) {
            return words;
        }
        int close = words.indexOf(words.get(0).equals("[") ? "]" : "}");
        boolean labelled = words.get(0).equals("{") || words.get(0).equals("[");
        long count = labelled ? close - 1 : Numbers.whole(words.get(0), "the length of " + name);
        int from = labelled ? close + 1 : 1;
        if (count < 0 || from + count > words.size()) {
            throw Faults.damaged(name + " has fewer values than it claims");
        }
        return words.stream().skip(from).limit(count).map(Header::decoded).toList();
    }

    /** As in a web address, %20 is a blank. A percent sign alone is an empty text. */
    private static String decoded(String word) {
        byte[] bytes = ESCAPE.matcher(word)
                .replaceAll(escape -> {
                    String code = escape.group(1);
                    int letter = code.equals("%") ? '%' : Integer.parseInt("0" + code, 16);
                    return letter == 0 ? "" : Matcher.quoteReplacement(Character.toString(letter));
                })
                .getBytes(StandardCharsets.ISO_8859_1);
        return Bytes.text(bytes, 0, bytes.length);
    }

    /** The bytes of one sample: its channels, and then its states. */
    long frame() {
        return (long) channels * type.bytes() + stateBytes;
    }

    Optional<State> state(String name) {
        return states.stream()
                .filter(state -> state.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
