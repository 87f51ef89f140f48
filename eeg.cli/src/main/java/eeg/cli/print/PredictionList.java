package eeg.cli.print;

import eeg.api.Prediction;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.bench.output.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Predictions for printing, each beside its true class where the event tells it. */
public final class PredictionList {
    /** What stands in place of a class where the signal is too poor. */
    public static final String NO_DECISION = "no decision";

    private record Row(String subject, Prediction prediction, boolean decided, Optional<String> truth) {}

    private final List<String> classes;
    private final Classes known;
    private final List<Row> rows = new ArrayList<>();

    public PredictionList(List<String> classes, Classes known) {
        this.classes = classes;
        this.known = known;
    }

    /** The fields that {@code predict} and {@code stream} share. Without a decision there is no label. */
    public static Json json(Prediction prediction, boolean decided, List<String> classes) {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (double score : prediction.scores()) {
            scores.put(classes.get(scores.size()), score);
        }
        Json json = new Json().put("onset", prediction.cue().event().onset());
        if (decided) {
            json = json.put("label", prediction.label());
        }
        json = json.put("scores", scores).put("decided", decided);
        OptionalDouble quality = prediction.quality();
        if (quality.isPresent()) {
            json = json.put("quality", quality.getAsDouble());
        }
        List<String> notes = prediction.notes().stream().map(Note::toString).toList();
        json = notes.isEmpty() ? json : json.put("notes", notes);
        List<String> warnings = prediction.warnings();
        return warnings.isEmpty() ? json : json.put("warnings", warnings);
    }

    /** A prediction's quality in a table. */
    public static String quality(Prediction prediction) {
        return prediction.quality().isPresent()
                ? Table.fixed(prediction.quality().getAsDouble(), 2)
                : "-";
    }

    public void add(String subject, List<Prediction> predictions, Predicate<Prediction> isGoodEnough) {
        for (Prediction prediction : predictions) {
            Event event = prediction.cue().event();
            Optional<String> truth = known.indexOf(event.label()).stream()
                    .mapToObj(known.names()::get)
                    .filter(name -> classes.contains(name) && !event.rejected())
                    .findFirst();
            rows.add(new Row(subject, prediction, isGoodEnough.test(prediction), truth));
        }
    }

    public void print(boolean json, PrintWriter out) {
        long scored = rows.stream()
                .filter(row -> row.decided() && row.truth().isPresent())
                .count();
        long undecided = rows.stream().filter(row -> !row.decided()).count();
        long right = rows.stream()
                .filter(row -> row.decided()
                        && row.truth().equals(Optional.of(row.prediction().label())))
                .count();
        if (json) {
            Json all = new Json()
                    .put("classes", classes)
                    .put("predictions", rows.stream().map(this::json).toList());
            out.println(scored == 0 ? all : all.put("accuracy", (double) right / scored));
            return;
        }
        Table table = new Table("lrll" + "r".repeat(classes.size() + 1));
        table.row(Stream.of(List.of("run", "onset (s)", "true", "predicted"), classes, List.of("quality"))
                .flatMap(List::stream)
                .toList());
        for (Row row : rows) {
            Prediction prediction = row.prediction();
            List<String> cells = new ArrayList<>(List.of(
                    prediction.cue().run(),
                    Table.fixed(prediction.cue().event().onset(), 3),
                    row.truth().orElse("-"),
                    row.decided() ? prediction.label() : NO_DECISION));
            Arrays.stream(prediction.scores()).forEach(score -> cells.add(Table.fixed(score, 3)));
            cells.add(quality(prediction));
            table.row(cells);
        }
        table.print(out);
        if (scored > 0) {
            out.println();
            out.println(right + " of " + scored + " right: accuracy " + Table.fixed((double) right / scored, 3));
        }
        if (undecided > 0) {
            out.println(NO_DECISION + " for " + undecided + " of " + Text.count(rows.size(), "trial"));
        }
    }

    private Json json(Row row) {
        Json json = json(row.prediction(), row.decided(), classes)
                .put("subject", row.subject())
                .put("run", row.prediction().cue().run())
                .put("event", row.prediction().cue().event().label());
        return row.truth().map(truth -> json.put("truth", truth)).orElse(json);
    }
}
