package eeg.bench.artefact;

import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Trials that artefacts are drawn on. Only those that are touched get copied, so the others keep their caches. */
public final class TrialEditor {
    private final List<Trial> trials;
    private final int[] starts;
    private final Map<Integer, double[][]> touched = new HashMap<>();

    TrialEditor(List<Trial> trials) {
        this.trials = trials;
        this.starts = new int[trials.size() + 1];
        for (int i = 0; i < trials.size(); i++) {
            starts[i + 1] = starts[i] + trials.get(i).samples();
        }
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

    /** The samples of all trials, laid end to end. For a raw recording that is the run. */
    int length() {
        return starts[trials.size()];
    }

    double seconds() {
        return length() / layout().rate();
    }

    /**
     * Changes a stretch of one channel in the trials laid end to end, to {@code kept · x + size · wave}. What lies
     * beyond either end is left out.
     */
    void overlay(int channel, int from, double kept, double size, double[] wave) {
        int found = Arrays.binarySearch(starts, Math.max(0, from));
        int to = from + wave.length;
        for (int trial = found >= 0 ? found : -found - 2; trial < trials.size() && starts[trial] < to; trial++) {
            double[] row = edit(trial)[channel];
            for (int t = Math.max(from, starts[trial]); t < Math.min(to, starts[trial + 1]); t++) {
                row[t - starts[trial]] = kept * row[t - starts[trial]] + size * wave[t - from];
            }
        }
    }

    /** A random first sample for a stretch of this length. It may overhang an end, so that all times are hit alike. */
    int anywhere(int length, SplittableRandom random) {
        return random.nextInt(length()) - length / 2;
    }

    List<Trial> finish() {
        List<Trial> result = new ArrayList<>(trials);
        touched.forEach((i, rows) -> result.set(i, trials.get(i).with(Matrix.adopt(rows))));
        return result;
    }
}
