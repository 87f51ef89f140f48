package eeg.bench.study;

import eeg.api.data.InputException;
import eeg.api.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * One statement of a study, such as {@code method CSP: csp | logvar | lda}.
 *
 * @param place the file and line, for messages
 * @param name what stands between the key and the colon
 */
record Statement(String place, Keyword key, String name, String value) {
    /** The words that start a statement. */
    enum Keyword {
        TITLE,
        PAPER,
        DATA,
        FILES,
        SUBJECTS,
        TASK,
        LABELS,
        CLASSES,
        CLAIM,
        NOTE,
        CV,
        CONTAMINATE,
        CONTAMINATE_IN,
        FOCUS,
        SHOW,
        TIMED,
        LET,
        ELSEWHERE,
        VARY,
        LABEL,
        METHOD,
        PUBLISHED,
        SECONDS;

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        boolean isNamed() {
            return compareTo(LET) >= 0;
        }

        /** Whether it is about the whole study, and cannot stand in a section. */
        boolean isGlobal() {
            return compareTo(CLASSES) <= 0;
        }
    }

    InputException fault(String message) {
        return new InputException(place + ": " + message);
    }

    /** Whatever goes wrong in using this statement is reported at its line. */
    <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(value);
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    /** The choices of a value such as "split or 5x5". */
    List<String> alternatives() {
        return List.of(value.split("\\s+or\\s+", -1));
    }

    /** The items of a value such as "1, 4, 8". */
    List<String> items() {
        return read(text -> Syntax.split(text, ','));
    }

    /** The pairs of a text such as "rate=0.05, filters=1". */
    Map<String, String> pairs(String text) {
        Map<String, String> pairs = new HashMap<>();
        for (String pair : read(unused -> Syntax.split(text, ','))) {
            int sign = pair.indexOf('=');
            if (sign < 1) {
                throw fault("'" + pair + "' is no pair. Write name=value.");
            }
            pairs.put(pair.substring(0, sign).strip(), pair.substring(sign + 1).strip());
        }
        return pairs;
    }
}
