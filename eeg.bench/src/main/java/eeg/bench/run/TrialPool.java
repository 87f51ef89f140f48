package eeg.bench.run;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.contaminate.Contamination;
import java.util.List;

/**
 * The trials from which folds are drawn, as they train and as they are tested. The two differ only where the raw
 * recording is contaminated for training alone.
 *
 * @param layout the channels of the first run
 */
record TrialPool(Dataset training, Dataset test, Layout layout) {
    static TrialPool load(Subject subject, Protocol protocol) {
        List<Recording> runs = subject.runs().get();
        Dataset clean = Dataset.of(subject.name(), runs, protocol.classes());
        Layout layout = runs.get(0).layout();
        Contamination contamination = protocol.contamination();
        if (!contamination.isRaw()) {
            return new TrialPool(clean, clean, layout);
        }
        List<Recording> spoilt =
                contamination.apply(runs, protocol.seedOf(subject.name()).and("raw"));
        Dataset dirty = Dataset.of(subject.name(), spoilt, protocol.classes());
        return new TrialPool(dirty, contamination.isTrainingOnly() ? clean : dirty, layout);
    }

    static TrialPool join(List<TrialPool> parts) {
        Dataset training = Dataset.pool(parts.stream().map(TrialPool::training).toList());
        boolean same = parts.stream().allMatch(part -> part.training().equals(part.test()));
        return new TrialPool(
                training,
                same
                        ? training
                        : Dataset.pool(parts.stream().map(TrialPool::test).toList()),
                parts.get(0).layout());
    }

    /** Cuts the trials before the folds start, while all threads are free to help. */
    void prepare(Pipeline pipeline) {
        training.usableBy(pipeline);
        test.usableBy(pipeline);
    }

    /** This pool with other classes for the trials from one place on. */
    TrialPool relabelled(int from, int[] classes) {
        int[] all = test.cues().stream().mapToInt(Cue::classIndex).toArray();
        System.arraycopy(classes, 0, all, from, classes.length);
        return new TrialPool(training.relabelled(all), test.relabelled(all), layout);
    }
}
