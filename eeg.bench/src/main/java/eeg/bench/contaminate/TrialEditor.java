package eeg.bench.contaminate;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Trials that artefacts are drawn on. Only those that are touched get copied, so the others keep their caches. */
final class TrialEditor {
    private final List<Trial> trials;
    private final Map<Integer, double[][]> touched = new HashMap<>();

    TrialEditor(List<Trial> trials) {
        this.trials = trials;
    }

    int trials() {
        return trials.size();
    }

    int samples(int trial) {
        return trials.get(trial).samples();
    }

    Layout layout() {
        return trials.get(0).layout();
    }

    /** A trial's samples, to be changed in place. */
    double[][] edit(int trial) {
        return touched.computeIfAbsent(trial, i -> trials.get(i).data().toArray());
    }

    List<Trial> finish() {
        List<Trial> result = new ArrayList<>(trials);
        touched.forEach((i, rows) -> result.set(i, trials.get(i).with(Matrix.adopt(rows))));
        return result;
    }
}
