package eeg.classify;

import eeg.api.data.Labels;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import java.util.Arrays;

/** How much each training trial counts. */
final class ClassWeights {
    static final Parameter<Boolean> BALANCED =
            Parameter.flag("balanced", false, "Let every class count alike, however few trials it has");

    private ClassWeights() {}

    /** 1 for every trial, or if the settings ask for it the {@link #balanced} weights. */
    static double[] of(Labels labels, Settings settings) {
        double[] ones = new double[labels.size()];
        Arrays.fill(ones, 1);
        return settings.get(BALANCED) ? balanced(labels) : ones;
    }

    /** For each trial {@code trials / (classes · trials of its class)}, as scikit-learn's "balanced". The mean is 1. */
    static double[] balanced(Labels labels) {
        return Arrays.stream(labels.toArray())
                .mapToDouble(c -> (double) labels.size() / labels.classCount() / labels.count(c))
                .toArray();
    }
}
