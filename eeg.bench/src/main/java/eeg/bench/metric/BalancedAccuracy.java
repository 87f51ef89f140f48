package eeg.bench.metric;

import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Metric;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The mean recall of the classes that were tested, from 0 to 1. */
public record BalancedAccuracy(Settings settings) implements Metric {
    private static final Descriptor METHOD = Descriptor.of(
            "balanced-accuracy",
            "The mean over the classes of the share of their trials that were recognized",
            BalancedAccuracy::new);

    public BalancedAccuracy() {
        this(METHOD.defaults());
    }

    @Override
    public OptionalDouble of(Decisions decisions) {
        return IntStream.range(0, decisions.classes())
                .filter(c -> decisions.actual(c) > 0)
                .mapToDouble(c -> (double) decisions.count(c, c) / decisions.actual(c))
                .average();
    }
}
