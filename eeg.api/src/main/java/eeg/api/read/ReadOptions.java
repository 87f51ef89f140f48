package eeg.api.read;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What the user adds to a file that does not say it all, by name: "rate", "unit", or a reader's own option. */
public final class ReadOptions {
    private static final ReadOptions NONE = new ReadOptions(Map.of());

    private final Map<String, String> values;

    private ReadOptions(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** No options. */
    public static ReadOptions none() {
        return NONE;
    }

    /** These options and one more. */
    public ReadOptions with(String name, String value) {
        Map<String, String> all = new TreeMap<>(values);
        all.put(name, value);
        return new ReadOptions(all);
    }

    /** The value of an option, if it was given. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** All options, sorted by name. */
    public Map<String, String> asMap() {
        return values;
    }
}
