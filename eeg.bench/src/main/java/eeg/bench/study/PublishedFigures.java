package eeg.bench.study;

import eeg.api.data.Text;
import eeg.bench.Result;
import eeg.bench.report.Report.Cell;
import eeg.bench.study.Statement.Keyword;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/** A paper's figures for one section, as in {@code published DSP @ subject=S001: 75.48, 67.66}. */
final class PublishedFigures {
    private record Spot(Keyword key, String method, Map<String, String> setting) {}

    private final Map<Spot, Map<String, Double>> bySubject = new HashMap<>();

    /** The figures follow the values in the file, whatever values the user runs. */
    PublishedFigures(StudyPart section) {
        List<Map<String, String>> settings =
                Variables.of(section, true, Map.of()).settings();
        for (Keyword key : List.of(Keyword.PUBLISHED, Keyword.SECONDS)) {
            section.all(key)
                    .forEach(statement -> add(
                            statement, settings, section.byName(Keyword.METHOD).keySet()));
        }
    }

    private void add(Statement statement, List<Map<String, String>> settings, Set<String> methods) {
        String[] sides = statement.name().split("@", 2);
        String method = sides[0].strip();
        if (!methods.contains(method)) {
            throw statement.fault("the section has no method '" + method + "'." + Text.suggestion(method, methods));
        }
        Map<String, String> where = statement.pairs(sides.length > 1 ? sides[1] : "");
        String subject = Objects.requireNonNullElse(where.remove("subject"), Cell.MEAN);
        List<Map<String, String>> meant = settings.stream()
                .filter(setting -> setting.entrySet().containsAll(where.entrySet()))
                .toList();
        List<String> figures = statement.items();
        if (meant.isEmpty() || (figures.size() != 1 && figures.size() != meant.size())) {
            throw statement.fault("there are " + Text.count(figures.size(), "figure") + " for "
                    + Text.count(meant.size(), "setting") + ". Give one for each, with - for a gap, or one for all.");
        }
        for (int i = 0; i < meant.size(); i++) {
            String figure = figures.get(figures.size() == 1 ? 0 : i);
            if (!figure.equals("-")) {
                bySubject
                        .computeIfAbsent(new Spot(statement.key(), method, meant.get(i)), unused -> new TreeMap<>())
                        .put(subject, number(statement, figure));
            }
        }
    }

    private static double number(Statement statement, String figure) {
        boolean percent = statement.key() == Keyword.PUBLISHED;
        if (!figure.matches("[0-9]{1,9}(\\.[0-9]+)?") || (percent && Double.parseDouble(figure) > 100)) {
            throw statement.fault(
                    "'" + figure + "' is no " + (percent ? "percentage" : "time") + ". Write figures such as 72.5.");
        }
        return Double.parseDouble(percent ? figure + "e-2" : figure);
    }

    /** A result with the paper's figures. Where it gives only subjects, their mean stands for its mean. */
    Cell beside(Result result, Map<String, String> setting) {
        Map<String, Double> accuracies =
                new TreeMap<>(bySubject.getOrDefault(new Spot(Keyword.PUBLISHED, result.name(), setting), Map.of()));
        accuracies.values().stream()
                .mapToDouble(value -> value)
                .average()
                .ifPresent(mean -> accuracies.putIfAbsent(Cell.MEAN, mean));
        OptionalDouble seconds =
                bySubject.getOrDefault(new Spot(Keyword.SECONDS, result.name(), setting), Map.of()).values().stream()
                        .mapToDouble(value -> value)
                        .average();
        return new Cell(result, accuracies, seconds);
    }
}
