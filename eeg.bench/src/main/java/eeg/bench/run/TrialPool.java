package eeg.bench.run;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.bench.contaminate.Contamination;
import java.util.List;

/**
 * The trials from which folds are drawn, as they train and as they are tested. The two differ only where the raw
 * recording is contaminated for training alone.
 */
record TrialPool(Dataset training, Dataset test) {
    static TrialPool join(List<TrialPool> parts) {
        Dataset training = Dataset.pool(parts.stream().map(TrialPool::training).toList());
        boolean same = parts.stream().allMatch(part -> part.training().equals(part.test()));
        return new TrialPool(
                training,
                same
                        ? training
                        : Dataset.pool(parts.stream().map(TrialPool::test).toList()));
    }

    /** Cuts the trials before the folds start, while all threads are free to help. */
    void prepare(List<Pipeline> pipelines, Contamination contamination) {
        for (Dataset trials : List.of(training, test)) {
            if (contamination.isNone() || contamination.isRaw()) {
                trials.prepareFor(pipelines);
            } else {
                // The artefacts are added to the samples of the trials, so those must stay.
                pipelines.forEach(trials::usableBy);
            }
        }
    }

    /** This pool with other classes for the trials from one place on. */
    TrialPool relabelled(int from, int[] classes) {
        int[] all = test.cues().stream().mapToInt(Cue::classIndex).toArray();
        System.arraycopy(classes, 0, all, from, classes.length);
        return new TrialPool(training.relabelled(all), test.relabelled(all));
    }
}
