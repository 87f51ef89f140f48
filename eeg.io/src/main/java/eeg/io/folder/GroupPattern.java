package eeg.io.folder;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's word on what the parts of a path mean, such as <code>{subject}/{session}/&#42;.edf</code>. */
final class GroupPattern {
    private static final List<String> FIELDS = List.of("subject", "session", "run", "class", "trial");
    private static final Pattern PIECE = Pattern.compile("\\{([^{}/]*)}|\\*\\*/?|\\*|[^{}*]+");

    /** Each wildcard multiplies the ways in which a path can fail to fit. */
    private static final int MOST_WILDCARDS = 10;

    /**
     * What a path says under the pattern.
     *
     * @param from the place in the path at which the pattern starts
     */
    record Fit(int from, Map<String, String> fields) {
        Optional<String> get(String field) {
            return Optional.ofNullable(fields.get(field));
        }
    }

    private final String text;
    private final List<String> fields = new ArrayList<>();
    private final Pattern regex;

    GroupPattern(String text) {
        this.text = text;
        String path = text.strip().replace('\\', '/').replaceFirst("^\\.?/", "");
        path += path.endsWith("/") ? "*" : "";
        StringBuilder built = new StringBuilder();
        Matcher piece = PIECE.matcher(path);
        int wildcards = 0;
        for (int at = 0; at < path.length(); at = piece.end()) {
            if (!piece.region(at, path.length()).lookingAt()) {
                throw refusal("has a brace without its partner.");
            }
            wildcards += piece.group(1) != null || piece.group().startsWith("*") ? 1 : 0;
            built.append(piece.group(1) != null ? field(piece.group(1)) : wildcardOrText(piece.group()));
        }
        if (wildcards == 0 || wildcards > MOST_WILDCARDS) {
            throw refusal("needs 1 to " + MOST_WILDCARDS + " fields and stars.");
        }
        this.regex = Pattern.compile(built.toString(), Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    private String field(String name) {
        if (!FIELDS.contains(name)) {
            throw refusal("has the unknown field {" + name + "}." + Text.suggestion(name, FIELDS) + " The fields are "
                    + Text.list(FIELDS) + ".");
        }
        fields.add(name);
        return "([^/]+?)";
    }

    private static String wildcardOrText(String piece) {
        return switch (piece) {
            case "**/" -> "(?:[^/]+/)*?";
            case "**" -> ".*?";
            case "*" -> "[^/]*?";
            default -> Pattern.quote(piece);
        };
    }

    InputException refusal(String fault) {
        return new InputException(
                "--group '" + text + "' " + fault + " Write the end of a file's path, as in '{subject}/{session}/*'.");
    }

    boolean has(String field) {
        return fields.contains(field);
    }

    /** Fits all of a path below the folder at the place {@code top}, or else the shortest end of it that fits. */
    Optional<Fit> fit(List<String> path, int top) {
        Optional<Fit> fit = fitFrom(path, top + 1);
        for (int from = path.size() - 1; fit.isEmpty() && from >= 0; from--) {
            fit = fitFrom(path, from);
        }
        return fit;
    }

    private Optional<Fit> fitFrom(List<String> path, int from) {
        String end = String.join("/", path.subList(from, path.size()));
        // Without its extension first, so that a field at the end does not take it in.
        Matcher matcher = regex.matcher(end.replaceFirst("\\.[^./]*$", ""));
        if (!matcher.matches() && !matcher.reset(end).matches()) {
            return Optional.empty();
        }
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            values.merge(fields.get(i), matcher.group(i + 1), (a, b) -> a.equals(b) ? a : a + "/" + b);
        }
        return Optional.of(new Fit(from, values));
    }
}
