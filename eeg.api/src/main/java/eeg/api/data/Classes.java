package eeg.api.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which events are trials, and the class of each. Several event labels may share a class. */
public final class Classes {
    /** The name in "1=7,5Hz", whose comma parts no classes. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(= *)(\\d+,\\d+ ?[Hh][Zz])(?= *(?:,|$))");

    private final Map<String, String> classOfLabel;
    private final List<String> names;

    private final OptionalDouble window;

    private Classes(Map<String, String> classOfLabel, OptionalDouble window) {
        this.window = window;
        this.classOfLabel = Collections.unmodifiableMap(classOfLabel);
        this.names = classOfLabel.values().stream().distinct().toList();
        if (names.size() < 2) {
            throw new InputException("at least two classes are needed, as in T1=left,T2=right; got "
                    + (names.isEmpty() ? "none" : "only '" + names.get(0) + "'") + ".");
        }
    }

    /** Classes that are named as their event labels are. */
    public static Classes of(List<String> labels) {
        return of(labels, labels);
    }

    /** Event labels and, at the same places, the names of their classes. */
    public static Classes of(List<String> labels, List<String> names) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i).isBlank() || names.get(i).isBlank()) {
                throw new InputException("a class or its label is empty. Write classes as in T1=left,T2=right.");
            }
            if (map.put(Event.tidy(labels.get(i)), names.get(i)) != null) {
                throw new InputException("the label '" + labels.get(i) + "' is listed twice. List each label once.");
            }
        }
        return new Classes(map, OptionalDouble.empty());
    }

    /** Reads "T1=left,T2=right" or "T1,T2". Double quotes protect a comma or an equals sign. */
    public static Classes parse(String text) {
        List<String> labels = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String item : split(DECIMAL_COMMA.matcher(text).replaceAll("$1\"$2\""), ',', Integer.MAX_VALUE)) {
            List<String> sides = item.strip().startsWith("=") ? List.of(item) : split(item, '=', 2);
            labels.add(unquote(sides.get(0)));
            names.add(unquote(sides.get(sides.size() - 1)));
        }
        return of(labels, names);
    }

    private static List<String> split(String text, char separator, int limit) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i < text.length() && parts.size() < limit - 1; i++) {
            quoted ^= text.charAt(i) == '"';
            if (text.charAt(i) == separator && !quoted) {
                parts.add(text.substring(from, i));
                from = i + 1;
            }
        }
        parts.add(text.substring(from));
        return parts;
    }

    private static String unquote(String text) {
        String bare = text.strip();
        boolean quoted = bare.length() >= 2 && bare.startsWith("\"") && bare.endsWith("\"");
        return quoted ? bare.substring(1, bare.length() - 1) : bare;
    }

    /**
     * These classes for events that last, such as blocks of rest and task: each event is cut into consecutive trials.
     *
     * @param seconds the length of a trial, above 0
     * @throws InputException if it is not
     */
    public Classes inWindows(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new InputException("the windows must last more than 0 s, not " + Text.number(seconds) + ".");
        }
        return new Classes(classOfLabel, OptionalDouble.of(seconds));
    }

    /** The seconds of each trial that is cut from an event, or nothing if an event is one trial. */
    public OptionalDouble window() {
        return window;
    }

    /** The names of the classes, in the order of their indices. */
    public List<String> names() {
        return names;
    }

    /** Each event label with the name of its class. */
    public Map<String, String> labels() {
        return classOfLabel;
    }

    /** The index of an event label's class, or nothing if such events are not trials. */
    public OptionalInt indexOf(String label) {
        String name = classOfLabel.get(Event.tidy(label));
        return name == null ? OptionalInt.empty() : OptionalInt.of(names.indexOf(name));
    }

    @Override
    public String toString() {
        return classOfLabel.entrySet().stream()
                .map(e -> e.getKey().equals(e.getValue()) ? e.getKey() : e.getKey() + "=" + e.getValue())
                .collect(Collectors.joining(
                        ",", "", window.isEmpty() ? "" : " in windows of " + Text.number(window.getAsDouble()) + " s"));
    }
}
