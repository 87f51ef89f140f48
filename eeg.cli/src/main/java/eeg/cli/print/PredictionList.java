package eeg.cli.print;

import eeg.api.Prediction;
import eeg.api.data.Classes;
import eeg.api.data.Event;
import eeg.bench.output.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Predictions for printing, each beside its true class where the event tells it. */
public final class PredictionList {
    private record Row(String subject, Prediction prediction, Optional<String> truth) {}

    private final List<String> classes;
    private final Classes known;
    private final List<Row> rows = new ArrayList<>();

    public PredictionList(List<String> classes, Classes known) {
        this.classes = classes;
        this.known = known;
    }

    /** The fields that {@code predict} and {@code stream} share. */
    public static Json json(Prediction prediction, List<String> classes) {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (double score : prediction.scores()) {
            scores.put(classes.get(scores.size()), score);
        }
        return new Json()
                .put("onset", prediction.cue().event().onset())
                .put("label", prediction.label())
                .put("scores", scores);
    }

    public void add(String subject, List<Prediction> predictions) {
        for (Prediction prediction : predictions) {
            Event event = prediction.cue().event();
            Optional<String> truth = known.indexOf(event.label()).stream()
                    .mapToObj(known.names()::get)
                    .filter(name -> classes.contains(name) && !event.rejected())
                    .findFirst();
            rows.add(new Row(subject, prediction, truth));
        }
    }

    public void print(boolean json, PrintWriter out) {
        long scored = rows.stream().filter(row -> row.truth().isPresent()).count();
        long right = rows.stream()
                .filter(row -> row.truth().equals(Optional.of(row.prediction().label())))
                .count();
        if (json) {
            Json all = new Json()
                    .put("classes", classes)
                    .put("predictions", rows.stream().map(this::json).toList());
            out.println(scored == 0 ? all : all.put("accuracy", (double) right / scored));
            return;
        }
        Table table = new Table("lrll" + "r".repeat(classes.size()));
        table.row(Stream.concat(Stream.of("run", "onset (s)", "true", "predicted"), classes.stream())
                .toList());
        for (Row row : rows) {
            Prediction prediction = row.prediction();
            List<String> cells = new ArrayList<>(List.of(
                    prediction.cue().run(),
                    Table.fixed(prediction.cue().event().onset(), 3),
                    row.truth().orElse("-"),
                    prediction.label()));
            Arrays.stream(prediction.scores()).forEach(score -> cells.add(Table.fixed(score, 3)));
            table.row(cells);
        }
        table.print(out);
        if (scored > 0) {
            out.println();
            out.println(right + " of " + scored + " right: accuracy " + Table.fixed((double) right / scored, 3));
        }
    }

    private Json json(Row row) {
        Json json = json(row.prediction(), classes)
                .put("subject", row.subject())
                .put("run", row.prediction().cue().run())
                .put("event", row.prediction().cue().event().label());
        return row.truth().map(truth -> json.put("truth", truth)).orElse(json);
    }
}
