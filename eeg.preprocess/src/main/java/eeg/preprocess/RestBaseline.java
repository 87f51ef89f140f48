package eeg.preprocess;

import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Signal;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.math.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The form of {@link Baseline} that subtracts each channel's mean over the rest runs given with the others. */
record RestBaseline(Settings settings) implements Preprocessor {
    @Override
    public Role role() {
        return Role.SPATIAL;
    }

    @Override
    public Recording apply(Recording recording) {
        return applyAll(List.of(recording)).get(0);
    }

    @Override
    public List<Recording> applyAll(List<Recording> runs) {
        List<Recording> rest = runs.stream()
                .filter(run -> run.form() == Recording.Form.REST && run.samples() > 0)
                .toList();
        if (rest.isEmpty()) {
            return Preprocessor.each(runs, run -> noted(run, "there is no rest run, so nothing was subtracted"));
        }
        Map<List<String>, Lazy<double[]>> means = new HashMap<>();
        return Preprocessor.each(runs, run -> {
            Lazy<double[]> offsets = means.computeIfAbsent(run.layout().names(), names -> meansOver(rest, names));
            return noted(
                    run.map(run.layout(), signal -> less(signal, offsets)),
                    "subtracted the mean of the rest runs; a model does not keep it, so give rest runs with new data too");
        });
    }

    private Recording noted(Recording run, String message) {
        return run.noting(new Note(settings.toString(), message));
    }

    private static Lazy<double[]> meansOver(List<Recording> rest, List<String> names) {
        List<Recording> matched =
                Preprocessor.each(rest, run -> run.select(run.layout().rowsOf(names)));
        return new Lazy<>(() -> {
            double[] sums = new double[names.size()];
            long samples = 0;
            for (Recording run : matched) {
                run.segments().forEach(segment -> addSums(segment.signal(), sums));
                samples += run.samples();
            }
            return Vectors.scaled(sums, 1.0 / samples);
        });
    }

    private static void addSums(Signal signal, double[] sums) {
        for (int[] batch : signal.batches()) {
            double[][] rows = signal.read(batch);
            for (int i = 0; i < batch.length; i++) {
                sums[batch[i]] += Vectors.sum(rows[i]);
            }
        }
    }

    private static Signal less(Signal signal, Lazy<double[]> offsets) {
        return Signal.of(signal.channels(), signal.samples(), wanted -> {
            double[][] rows = signal.read(wanted);
            for (int i = 0; i < rows.length; i++) {
                double offset = offsets.get()[wanted[i]];
                for (int t = 0; t < rows[i].length; t++) {
                    rows[i][t] -= offset;
                }
            }
            return rows;
        });
    }
}
