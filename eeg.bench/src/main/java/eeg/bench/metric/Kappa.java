package eeg.bench.metric;

import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Metric;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Cohen's kappa, {@code (accuracy − expected) / (1 − expected)}. It is 0 where agreement by chance is certain. */
public record Kappa(Settings settings) implements Metric {
    private static final Descriptor METHOD =
            Descriptor.of("kappa", "Cohen's kappa: the share of the way from guessing to no error", Kappa::new);

    public Kappa() {
        this(METHOD.defaults());
    }

    @Override
    public OptionalDouble of(Decisions decisions) {
        double total = decisions.size();
        double expected = IntStream.range(0, decisions.classes())
                .mapToDouble(c -> decisions.actual(c) / total * (decisions.predicted(c) / total))
                .sum();
        double accuracy = new Accuracy().of(decisions).orElseThrow();
        return OptionalDouble.of(expected >= 1 ? 0 : (accuracy - expected) / (1 - expected));
    }
}
