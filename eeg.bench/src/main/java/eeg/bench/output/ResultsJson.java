package eeg.bench.output;

import eeg.api.data.Note;
import eeg.api.evaluate.Metric;
import eeg.bench.Confusion;
import eeg.bench.Result;
import eeg.bench.Scores;
import eeg.bench.SubjectResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The JSON form of results. Scripts rely on these fields: add to them, and never rename one. */
public final class ResultsJson {
    private ResultsJson() {}

    /** One pipeline's result. */
    public static Json of(Result result) {
        return of(result, List.of());
    }

    /** The same, with the values of some more metrics. */
    public static Json of(Result result, List<Metric> metrics) {
        Json json = new Json().put("pipeline", result.pipeline().toString()).put("name", result.name());
        withScores(json, result.scores(), metrics);
        TransferRate.selectionSeconds(result)
                .ifPresent(seconds -> json.put("selectionSeconds", seconds)
                        .put("bitsPerMinute", TransferRate.bitsPerMinute(result, seconds)));
        return json.put(
                "subjects",
                result.subjects().stream().map(subject -> of(subject, metrics)).toList());
    }

    private static Json of(SubjectResult result, List<Metric> metrics) {
        List<Json> notes = new ArrayList<>();
        result.notes().forEach((note, folds) -> notes.add(of(note).put("folds", folds)));
        Json json = withScores(new Json().put("subject", result.subject()), result.scores(), metrics)
                .put("folds", result.folds())
                .put("choices", result.choices())
                .put("notes", notes);
        result.chosenScheme().ifPresent(scheme -> json.put("cv", scheme.toString()));
        if (result.sparsity().zeros() > 0) {
            json.put("zeroWeights", result.sparsity().zeros())
                    .put("channelUse", result.sparsity().channelUse());
        }
        return json;
    }

    /** A note. */
    public static Json of(Note note) {
        return new Json().put("source", note.source()).put("message", note.message());
    }

    private static Json withScores(Json json, Scores scores, List<Metric> metrics) {
        if (!metrics.isEmpty()) {
            Json values = new Json();
            metrics.forEach(metric -> values.put(metric.settings().toString(), scores.by(metric)));
            json.put("metrics", values);
        }
        Confusion confusion = scores.confusion();
        List<List<Long>> counts = IntStream.range(0, confusion.classes())
                .mapToObj(truth -> IntStream.range(0, confusion.classes())
                        .mapToObj(predicted -> confusion.count(truth, predicted))
                        .toList())
                .toList();
        return json.put("trials", scores.trials())
                .put("accuracy", scores.accuracy())
                .put("balancedAccuracy", scores.balancedAccuracy())
                .put("kappa", scores.kappa())
                .put("auc", scores.auc())
                .put("chance", scores.chance())
                .put("confusion", counts)
                .put("independentTrials", scores.independentTrials())
                .put("metric", scores.metric())
                .put("metricChance", scores.scoreChance())
                .put("aboveChance", scores.isAboveChance());
    }
}
