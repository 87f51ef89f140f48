package eeg.bench.study;

import eeg.api.data.InputException;
import eeg.api.syntax.Syntax;
import eeg.bench.report.Report.Variable;
import eeg.bench.study.Statement.Keyword;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the dollar signs of a section stand for.
 *
 * @param fixed the texts of {@code let}
 * @param varied the variables of {@code vary}
 */
record Variables(Map<String, String> fixed, List<Variable> varied) {
    private static final Pattern USE = Pattern.compile("\\$([a-z][a-z0-9]*)(?:/([1-9][0-9]{0,3}))?");

    /** The variables of a section. On other data than the paper's, {@code elsewhere} goes before {@code let}. */
    static Variables of(StudyPart section, boolean papersData, Map<String, String> given) {
        Map<String, String> chosen = new HashMap<>();
        if (!papersData) {
            section.byName(Keyword.ELSEWHERE).forEach((name, statement) -> chosen.put(name, statement.value()));
        }
        chosen.putAll(given);
        Map<String, String> fixed = new HashMap<>();
        section.byName(Keyword.LET)
                .forEach((name, statement) -> fixed.put(name, chosen.getOrDefault(name, statement.value())));
        List<Variable> varied = new ArrayList<>();
        section.byName(Keyword.VARY).forEach((name, statement) -> {
            if (varied.size() == 2) {
                throw statement.fault("a section can vary two things. Start another section for a third.");
            }
            List<String> values = statement.read(own -> Syntax.split(chosen.getOrDefault(name, own), ','));
            if (values.isEmpty() || values.contains("") || Set.copyOf(values).size() < values.size()) {
                throw statement.fault("the values of " + name + " must be different and not empty, as in 1, 4, 8.");
            }
            Statement label = section.byName(Keyword.LABEL).get(name);
            varied.add(new Variable(name, label == null ? name : label.value(), values));
        });
        return new Variables(fixed, varied);
    }

    /** Every combination of values. The first variable changes fastest. */
    List<Map<String, String>> settings() {
        List<Map<String, String>> settings = List.of(Map.of());
        for (Variable variable : varied) {
            List<Map<String, String>> more = new ArrayList<>();
            for (String value : variable.values()) {
                for (Map<String, String> before : settings) {
                    Map<String, String> setting = new HashMap<>(before);
                    setting.put(variable.name(), value);
                    more.add(setting);
                }
            }
            settings = more;
        }
        return settings;
    }

    /** A text with its variables filled in. {@code $filters/2} divides a whole number, and rounds up. */
    String fill(String text, Map<String, String> setting) {
        return fill(text, setting, 0);
    }

    private String fill(String text, Map<String, String> setting, int depth) {
        return USE.matcher(text).replaceAll(use -> {
            String name = use.group(1);
            String value = setting.getOrDefault(name, fixed.get(name));
            if (value == null) {
                throw new InputException("there is no variable $" + name + ". Define it with 'let " + name
                        + ":' or 'vary " + name + ":'.");
            }
            if (depth > fixed.size()) {
                throw new InputException("$" + name + " is defined by itself. Give it a plain value.");
            }
            String filled = fill(value, setting, depth + 1);
            return Matcher.quoteReplacement(
                    use.group(2) == null ? filled : divided(filled, Integer.parseInt(use.group(2))));
        });
    }

    private static String divided(String number, int divisor) {
        if (!number.matches("[0-9]{1,9}")) {
            throw new InputException("only a whole number can be divided, and '" + number + "' is none.");
        }
        return Integer.toString((Integer.parseInt(number) + divisor - 1) / divisor);
    }
}
