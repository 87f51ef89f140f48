package eeg.bench.run;

import eeg.api.Model;
import eeg.math.Matrix;
import java.util.BitSet;
import java.util.List;

/** Which channels the first spatial filters of one fit use, and the share of their weights that are zero. It is small, since one is kept for every fold. */
record FilterUse(List<String> channels, BitSet used, double zeros) {
    static FilterUse of(Model model) {
        BitSet used = new BitSet();
        List<Model.Spatial> stages = model.spatialFilters();
        if (stages.isEmpty()) {
            return new FilterUse(List.of(), used, 0);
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
        return new FilterUse(
                stages.get(0).layout().names(), used, (double) zeros / (weights.rows() * weights.columns()));
    }
}
