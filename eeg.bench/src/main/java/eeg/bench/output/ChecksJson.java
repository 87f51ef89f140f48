package eeg.bench.output;

import eeg.bench.Audit;
import eeg.bench.Comparison;
import eeg.bench.EyeCheck;
import eeg.bench.Interval;
import eeg.bench.PermutationTest;
import eeg.bench.Result;
import eeg.bench.SubjectResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON form of comparisons and checks. Scripts rely on these fields: add to them, and never rename one. */
public final class ChecksJson {
    private ChecksJson() {}

    /** Adds the fields that stand beside "results". Each is an array, which is empty where nothing was tested. */
    public static Json addTo(Json json, List<Result> results, List<Comparison> comparisons) {
        List<Json> eyes = new ArrayList<>();
        List<Json> permutations = new ArrayList<>();
        for (Result result : results) {
            result.eyeCheck().ifPresent(check -> eyes.add(of(result, check)));
            result.permutationTest().ifPresent(test -> permutations.add(of(result, test)));
        }
        return json.put("comparisons", comparisons.stream().map(ChecksJson::of).toList())
                .put("eyeCheck", eyes)
                .put("permutationTests", permutations)
                .put("findings", FindingsJson.of(Audit.of(results)));
    }

    /** An interval as its two ends. */
    public static List<Double> of(Interval interval) {
        return List.of(interval.low(), interval.high());
    }

    /** The name of the test behind a comparison's p-value. */
    public static String test(Comparison comparison) {
        return comparison.isOverSubjects() ? "wilcoxon" : comparison.metric().equals("accuracy") ? "mcnemar" : "delong";
    }

    private static Json of(Comparison comparison) {
        List<Json> subjects = comparison.subjects().stream()
                .map(one -> new Json()
                        .put("subject", one.subject())
                        .put("pairs", one.trials())
                        .put("onlyFirst", one.onlyFirst())
                        .put("onlySecond", one.onlySecond())
                        .put("p", one.p()))
                .toList();
        Json json = new Json()
                .put("first", comparison.first().name())
                .put("second", comparison.second().name());
        Comparison main = comparison.byMainScore();
        return withTests(json, comparison)
                .put("mcNemar", subjects)
                .put("byMetric", withTests(new Json().put("metric", main.metric()), main));
    }

    private static Json withTests(Json json, Comparison comparison) {
        return json.put("difference", comparison.difference())
                .put("interval", of(comparison.interval()))
                .put("test", test(comparison))
                .put("p", comparison.p())
                .put("adjustedP", comparison.adjustedP())
                .put("pairedT", comparison.pairedT())
                .put("twoSampleT", comparison.twoSampleT());
    }

    private static Json of(Result result, EyeCheck check) {
        Map<String, Double> bySubject = new LinkedHashMap<>();
        Map<String, Double> scoreBySubject = new LinkedHashMap<>();
        for (SubjectResult subject : check.subjects()) {
            scoreBySubject.put(subject.subject(), subject.scores().score());
            bySubject.put(subject.subject(), subject.scores().accuracy());
        }
        return new Json()
                .put("of", result.name())
                .put("channels", check.channels())
                .put("eyePipeline", check.pipeline())
                .put("eyeAccuracy", check.scores().accuracy())
                .put("eyeChance", check.scores().chance())
                .put("eyeScore", check.scores().score())
                .put("scoreBySubject", scoreBySubject)
                .put("explainsResult", check.explainsResult())
                .put("visibleToPipeline", check.isVisibleToPipeline())
                .put("bySubject", bySubject);
    }

    private static Json of(Result result, PermutationTest test) {
        Map<String, Double> bySubject = new LinkedHashMap<>();
        result.subjects()
                .forEach(s -> bySubject.put(
                        s.subject(), s.permutationTest().orElseThrow().p()));
        return new Json()
                .put("of", result.name())
                .put("permutations", test.permutations())
                .put("observed", test.observed())
                .put("shuffled", test.shuffled())
                .put("p", test.p())
                .put("bySubject", bySubject);
    }
}
