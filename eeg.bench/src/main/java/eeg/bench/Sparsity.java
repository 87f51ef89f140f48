package eeg.bench;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How much of the montage a pipeline's first spatial filters use, on average over the folds.
 *
 * @param zeros the share of the weights that are exactly zero, from 0 to 1; 0 for a pipeline without spatial filters
 * @param channelUse for each channel, the share of the folds in which a filter gave it a weight
 */
public record Sparsity(double zeros, Map<String, Double> channelUse) {
    /** Copies the map, and keeps its order. */
    public Sparsity {
        channelUse = Collections.unmodifiableMap(new LinkedHashMap<>(channelUse));
    }

    /** The mean number of channels with a weight. */
    public double channels() {
        return channelUse.values().stream().mapToDouble(share -> share).sum();
    }
}
