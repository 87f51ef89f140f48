package eeg.bench.metric;

import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Metric;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The share of right decisions, from 0 to 1. */
public record Accuracy(Settings settings) implements Metric {
    private static final Descriptor METHOD = Descriptor.of("accuracy", "The share of right decisions", Accuracy::new);

    public Accuracy() {
        this(METHOD.defaults());
    }

    @Override
    public OptionalDouble of(Decisions decisions) {
        long right = IntStream.range(0, decisions.classes())
                .mapToLong(c -> decisions.count(c, c))
                .sum();
        return OptionalDouble.of((double) right / decisions.size());
    }
}
