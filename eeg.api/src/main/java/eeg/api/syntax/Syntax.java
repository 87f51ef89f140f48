package eeg.api.syntax;

import eeg.api.data.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The brackets and quotes of pipeline text. */
public final class Syntax {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final String SPECIAL = OPENING + CLOSING + ",;|=\"'";

    private Syntax() {}

    /** The parts between separators that stand outside brackets and quotes, stripped; none for blank text. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        Deque<Character> open = new ArrayDeque<>();
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (quoted) {
                continue;
            }
            if (OPENING.indexOf(c) >= 0) {
                open.push(CLOSING.charAt(OPENING.indexOf(c)));
            } else if (CLOSING.indexOf(c) >= 0 && (open.isEmpty() || open.pop() != c)) {
                throw new InputException("the '" + c + "' in '"
                        + text.substring(from, i + 1).strip() + "' closes nothing. Check the brackets.");
            } else if (c == separator && open.isEmpty()) {
                parts.add(text.substring(from, i).strip());
                from = i + 1;
            }
        }
        if (quoted || !open.isEmpty()) {
            throw new InputException(
                    "'" + text.substring(from).strip() + "' lacks a closing " + (quoted ? '"' : open.peek()) + ".");
        }
        if (!text.isBlank()) {
            parts.add(text.substring(from).strip());
        }
        return parts;
    }

    /** A name as a list holds it: in quotes if it has anything that text gives a meaning. */
    public static String quote(String name) {
        boolean plain = name.equals(name.strip()) && name.chars().noneMatch(c -> SPECIAL.indexOf(c) >= 0);
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** A name without the quotes around it. */
    public static String unquote(String text) {
        boolean enclosed = text.length() >= 2 && text.charAt(0) == text.charAt(text.length() - 1);
        return enclosed && (text.startsWith("\"") || text.startsWith("'"))
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }
}
