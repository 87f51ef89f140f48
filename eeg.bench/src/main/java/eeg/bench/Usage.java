package eeg.bench;

import eeg.api.Model;
import eeg.math.Matrix;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The weights of one fit's first spatial filters that are not zero. It is small, since one is kept for every fold. */
record Usage(List<String> channels, BitSet used, double zeros) {
    static Usage of(Model model) {
        BitSet used = new BitSet();
        List<Model.Spatial> stages = model.spatialFilters();
        if (stages.isEmpty()) {
            return new Usage(List.of(), used, 0);
        }
        Matrix weights = stages.get(0).filters().weights();
        int zeros = 0;
        for (int j = 0; j < weights.columns(); j++) {
            int before = zeros;
            for (int i = 0; i < weights.rows(); i++) {
                zeros += weights.get(i, j) == 0 ? 1 : 0;
            }
            used.set(j, zeros - before < weights.rows());
        }
        return new Usage(stages.get(0).layout().names(), used, (double) zeros / (weights.rows() * weights.columns()));
    }

    static Sparsity mean(List<Usage> folds) {
        Map<String, Double> use = new LinkedHashMap<>();
        for (Usage fold : folds) {
            for (int j = 0; j < fold.channels.size(); j++) {
                use.merge(fold.channels.get(j), fold.used.get(j) ? 1.0 : 0.0, Double::sum);
            }
        }
        use.replaceAll((channel, sum) -> sum / folds.size());
        return new Sparsity(folds.stream().mapToDouble(Usage::zeros).average().orElse(0), use);
    }
}
