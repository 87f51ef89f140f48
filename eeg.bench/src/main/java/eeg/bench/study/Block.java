package eeg.bench.study;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.bench.study.Entry.Keyword;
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
record Block(String title, List<Entry> entries) {
    private static final Pattern STATEMENT = Pattern.compile("([^\\s:]+)([^:]*):(.*)");
    private static final Pattern VARIABLE = Pattern.compile("[a-z][a-z0-9]*");

    /** The head and then the sections. A line that is indented further than a statement continues it. */
    static List<Block> parse(String source, String text) {
        List<Block> blocks = new ArrayList<>(List.of(new Block("", new ArrayList<>())));
        List<String> lines = text.lines().toList();
        int indent = Integer.MAX_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String place = source + ", line " + (i + 1);
            List<Entry> entries = blocks.get(blocks.size() - 1).entries();
            int depth = lines.get(i).length() - lines.get(i).stripLeading().length();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (depth > indent) {
                Entry last = entries.remove(entries.size() - 1);
                entries.add(new Entry(last.place(), last.key(), last.name(), (last.value() + " " + line).strip()));
            } else if (line.startsWith("[") && line.endsWith("]")) {
                blocks.add(new Block(line.substring(1, line.length() - 1).strip(), new ArrayList<>()));
                indent = Integer.MAX_VALUE;
            } else {
                entries.add(statement(place, line, blocks.size() == 1));
                indent = depth;
            }
        }
        blocks.forEach(Block::check);
        return blocks;
    }

    private static Entry statement(String place, String line, boolean inHead) {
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
        Entry entry = new Entry(
                place,
                Keyword.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')),
                parts.group(2).strip(),
                parts.group(3).strip());
        if (entry.key().isNamed() == entry.name().isEmpty()) {
            throw entry.fault("write '" + word + (entry.key().isNamed() ? " NAME" : "") + ": value'.");
        }
        if (entry.key().isGlobal() && !inHead) {
            throw entry.fault("'" + word + "' is about the whole study. Move it above the first section.");
        }
        return entry;
    }

    private void check() {
        Set<List<?>> seen = new HashSet<>();
        for (Entry entry : entries) {
            if (entry.value().isEmpty()) {
                throw entry.fault("nothing follows the colon. Give a value, or remove the line.");
            }
            if (entry.key() != Keyword.NOTE
                    && entry.key() != Keyword.CLAIM
                    && !seen.add(List.of(entry.key(), entry.name()))) {
                throw entry.fault(
                        "'" + (entry.key().word() + " " + entry.name()).strip() + "' is given twice. Keep one.");
            }
            if (List.of(Keyword.LET, Keyword.VARY, Keyword.ELSEWHERE).contains(entry.key())
                    && !VARIABLE.matcher(entry.name()).matches()) {
                throw entry.fault("'" + entry.name() + "' cannot name a variable. Use lower-case letters and digits.");
            }
        }
    }

    List<Entry> all(Keyword key) {
        return entries.stream().filter(entry -> entry.key() == key).toList();
    }

    /** The entry that counts, which is the last. */
    Optional<Entry> find(Keyword key) {
        return all(key).stream().reduce((earlier, later) -> later);
    }

    Optional<String> value(Keyword key) {
        return find(key).map(Entry::value);
    }

    /** The entry that counts for each name. */
    Map<String, Entry> byName(Keyword key) {
        Map<String, Entry> named = new LinkedHashMap<>();
        all(key).forEach(entry -> named.put(entry.name(), entry));
        return named;
    }

    /** The claims and notes, as sentences. */
    List<String> remarks() {
        return Stream.concat(
                        all(Keyword.CLAIM).stream().map(entry -> "The paper's claim: " + entry.value()),
                        all(Keyword.NOTE).stream().map(Entry::value))
                .toList();
    }

    /** This section with what the head says for all. Methods of its own replace the head's. */
    Block under(Block head) {
        Stream<Entry> inherited = head.entries.stream().filter(entry -> switch (entry.key()) {
            case NOTE, CLAIM -> false;
            case METHOD, FOCUS -> all(Keyword.METHOD).isEmpty();
            default -> true;
        });
        return new Block(title, Stream.concat(inherited, entries.stream()).toList());
    }
}
