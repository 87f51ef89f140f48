package eeg.bench;

import eeg.api.Model;
import eeg.math.Matrix;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How much of the montage a pipeline's first spatial filters use, on average over the folds.
 *
 * @param zeros the share of the weights that are exactly zero; 0 for a pipeline without spatial filters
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

    static Sparsity of(Model model) {
        Map<String, Double> use = new LinkedHashMap<>();
        List<Model.Spatial> stages = model.spatialFilters();
        if (stages.isEmpty()) {
            return new Sparsity(0, use);
        }
        Matrix weights = stages.get(0).filters().weights();
        int zeros = 0;
        for (int j = 0; j < weights.columns(); j++) {
            int before = zeros;
            for (int i = 0; i < weights.rows(); i++) {
                zeros += weights.get(i, j) == 0 ? 1 : 0;
            }
            use.put(stages.get(0).layout().names().get(j), zeros - before < weights.rows() ? 1.0 : 0.0);
        }
        return new Sparsity((double) zeros / (weights.rows() * weights.columns()), use);
    }

    static Sparsity mean(List<Sparsity> folds) {
        Map<String, Double> use = new LinkedHashMap<>();
        folds.forEach(fold -> fold.channelUse().forEach((channel, share) -> use.merge(channel, share, Double::sum)));
        use.replaceAll((channel, sum) -> sum / folds.size());
        return new Sparsity(
                folds.stream().mapToDouble(Sparsity::zeros).average().orElse(0), use);
    }
}
