package eeg.io.brainvision;

import eeg.api.data.InputException;
import eeg.api.read.ReadOptions;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The sections of a BrainVision header or marker file. Names are matched without regard to case and blanks. */
final class Ini {
    private final Map<String, Map<String, String>> sections = new HashMap<>();
    private final TextFile text;

    Ini(Path file, ReadOptions options) throws IOException {
        Limits.TEXT.check(Files.size(file));
        text = TextFile.of(file, options);
        TextFile.Lines lines = text.lines();
        Map<String, String> section = new HashMap<>();
        for (String raw = lines.next(); raw != null; raw = lines.next()) {
            String line = raw.strip();
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(
                        key(line.substring(1, line.length() - 1)), name -> new LinkedHashMap<>());
            } else if (equals > 0 && !line.startsWith(";")) {
                String name = key(line.substring(0, equals));
                // Markers that were pasted in by hand often repeat a number, and none of them may get lost.
                section.put(
                        section.containsKey(name) ? name + "#" + lines.number() : name,
                        unquoted(line.substring(equals + 1).strip()));
                Limits.EVENTS.check(section.size());
            }
        }
    }

    private static String key(String name) {
        return name.strip().replace(" ", "").toLowerCase(Locale.ROOT);
    }

    private static String unquoted(String value) {
        return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
                ? value.substring(1, value.length() - 1)
                : value;
    }

    TextFile text() {
        return text;
    }

    boolean has(String section) {
        return sections.containsKey(key(section));
    }

    Map<String, String> section(String name) {
        return sections.getOrDefault(key(name), Map.of());
    }

    Optional<String> get(String section, String name) {
        return Optional.ofNullable(section(section).get(key(name))).filter(value -> !value.isEmpty());
    }

    String required(String section, String name) {
        return get(section, name)
                .orElseThrow(() -> Faults.damaged("the header has no " + name + " in [" + section + "]"));
    }

    /** A count that is zero where it is left out. */
    int count(String section, String name) {
        return Limits.SAMPLES.check(Numbers.whole(get(section, name).orElse("0"), name));
    }

    /** A keyword out of those allowed, of which the first is the default. */
    String choice(String section, String name, String... allowed) {
        String value = get(section, name).orElse(allowed[0]).toUpperCase(Locale.ROOT);
        if (!List.of(allowed).contains(value)) {
            throw new InputException(name + "=" + Faults.quote(value) + " is not supported. Export the recording with "
                    + String.join(" or ", allowed) + ".");
        }
        return value;
    }

    /** The fields of an entry, at least so many. The format writes a comma inside a field as \1. */
    static List<String> fields(String entry, int least) {
        List<String> fields = new ArrayList<>();
        for (String field : entry.split(",", -1)) {
            fields.add(field.replace("\\1", ",").strip());
        }
        fields.addAll(Collections.nCopies(Math.max(0, least - fields.size()), ""));
        return fields;
    }
}
