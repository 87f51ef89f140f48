package eeg.bench.study;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.bench.study.Statement.Keyword;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The statements of a study's head, or of one of its sections. */
record StudyPart(String title, List<Statement> statements) {
    private static final Pattern STATEMENT = Pattern.compile("([^\\s:]+)([^:]*):(.*)");
    private static final Pattern VARIABLE = Pattern.compile("[a-z][a-z0-9]*");

    /** The head and then the sections. A line that is indented further than a statement continues it. */
    static List<StudyPart> parse(String source, String text) {
        List<StudyPart> parts = new ArrayList<>(List.of(new StudyPart("", new ArrayList<>())));
        List<String> lines = text.lines().toList();
        int indent = Integer.MAX_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String place = source + ", line " + (i + 1);
            List<Statement> statements = parts.get(parts.size() - 1).statements();
            int depth = lines.get(i).length() - lines.get(i).stripLeading().length();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (depth > indent) {
                Statement last = statements.remove(statements.size() - 1);
                statements.add(
                        new Statement(last.place(), last.key(), last.name(), (last.value() + " " + line).strip()));
            } else if (line.startsWith("[") && line.endsWith("]")) {
                parts.add(new StudyPart(line.substring(1, line.length() - 1).strip(), new ArrayList<>()));
                indent = Integer.MAX_VALUE;
            } else {
                statements.add(statement(place, line, parts.size() == 1));
                indent = depth;
            }
        }
        parts.forEach(StudyPart::check);
        return parts;
    }

    private static Statement statement(String place, String line, boolean inHead) {
        Matcher parts = STATEMENT.matcher(line);
        if (!parts.matches()) {
            throw new InputException(
                    place + ": this is no statement. Write 'key: value', or '[Title]' to start a section.");
        }
        List<String> words = Stream.of(Keyword.values()).map(Keyword::word).toList();
        String word = parts.group(1).toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw new InputException(place + ": there is no key '" + word + "'." + Text.suggestion(word, words)
                    + " The keys are " + String.join(", ", words) + ".");
        }
        Statement statement = new Statement(
                place,
                Keyword.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')),
                parts.group(2).strip(),
                parts.group(3).strip());
        if (statement.key().isNamed() == statement.name().isEmpty()) {
            throw statement.fault("write '" + word + (statement.key().isNamed() ? " NAME" : "") + ": value'.");
        }
        if (statement.key().isGlobal() && !inHead) {
            throw statement.fault("'" + word + "' is about the whole study. Move it above the first section.");
        }
        return statement;
    }

    private void check() {
        Set<List<?>> seen = new HashSet<>();
        for (Statement statement : statements) {
            if (statement.value().isEmpty()) {
                throw statement.fault("nothing follows the colon. Give a value, or remove the line.");
            }
            if (statement.key() != Keyword.NOTE
                    && statement.key() != Keyword.CLAIM
                    && !seen.add(List.of(statement.key(), statement.name()))) {
                throw statement.fault("'" + (statement.key().word() + " " + statement.name()).strip()
                        + "' is given twice. Keep one.");
            }
            if (List.of(Keyword.LET, Keyword.VARY, Keyword.ELSEWHERE).contains(statement.key())
                    && !VARIABLE.matcher(statement.name()).matches()) {
                throw statement.fault(
                        "'" + statement.name() + "' cannot name a variable. Use lower-case letters and digits.");
            }
        }
    }

    List<Statement> all(Keyword key) {
        return statements.stream().filter(statement -> statement.key() == key).toList();
    }

    /** The statement that counts, which is the last. */
    Optional<Statement> find(Keyword key) {
        return all(key).stream().reduce((earlier, later) -> later);
    }

    Optional<String> value(Keyword key) {
        return find(key).map(Statement::value);
    }

    /** The statement that counts for each name. */
    Map<String, Statement> byName(Keyword key) {
        Map<String, Statement> named = new LinkedHashMap<>();
        all(key).forEach(statement -> named.put(statement.name(), statement));
        return named;
    }

    /** The claims and notes, as sentences. */
    List<String> remarks() {
        return Stream.concat(
                        all(Keyword.CLAIM).stream().map(statement -> "The paper's claim: " + statement.value()),
                        all(Keyword.NOTE).stream().map(Statement::value))
                .toList();
    }

    /** This section with what the head says for all. Methods of its own replace the head's. */
    StudyPart under(StudyPart head) {
        Stream<Statement> inherited = head.statements.stream().filter(statement -> switch (statement.key()) {
            case NOTE, CLAIM -> false;
            case METHOD, FOCUS -> all(Keyword.METHOD).isEmpty();
            default -> true;
        });
        return new StudyPart(
                title, Stream.concat(inherited, statements.stream()).toList());
    }
}
