package eeg.bench.metric;

import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Metric;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** {@code (1 + β²) · right / (β² · actual + predicted)}, averaged over the classes that were tested or predicted. */
public record FScore(Settings settings) implements Metric {
    private static final Parameter<Double> BETA = Parameter.real(
                    "beta", 1, "How many times as much recall counts as precision")
            .atLeast(0.01)
            .atMost(100);
    private static final Descriptor METHOD = Descriptor.of(
            "f-score", "The harmonic mean of precision and recall, averaged over the classes", FScore::new, BETA);

    public FScore() {
        this(METHOD.defaults());
    }

    @Override
    public OptionalDouble of(Decisions decisions) {
        double weight = settings.get(BETA) * settings.get(BETA);
        return IntStream.range(0, decisions.classes())
                .filter(c -> decisions.actual(c) + decisions.predicted(c) > 0)
                .mapToDouble(c ->
                        (1 + weight) * decisions.count(c, c) / (weight * decisions.actual(c) + decisions.predicted(c)))
                .average();
    }
}
