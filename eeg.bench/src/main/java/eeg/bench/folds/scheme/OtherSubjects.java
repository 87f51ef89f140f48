package eeg.bench.folds.scheme;

import eeg.api.Dataset;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.List;

/** The other subjects train. So do the subject's first trials, as they would in a short calibration before use. A block that has begun trains whole. */
public record OtherSubjects(Settings settings) implements FoldScheme {
    private static final Parameter<Integer> OWN = Parameter.integer(
                    "own", 0, "The subject's own training trials of each class")
            .atLeast(0);
    private static final Descriptor METHOD = Descriptor.of(
            "subjects", "The other subjects train, and the subject's first trials", OtherSubjects::new, OWN);

    public OtherSubjects() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        int perClass = settings.get(OWN);
        Parts.requireInEachClass(
                perClass + 1, trials, perClass + " to train and some to test", "Use fewer, or add runs.");
        int[] seen = new int[trials.classes().size()];
        boolean[] trains = new boolean[trials.size()];
        for (int i = 0; i < trains.length; i++) {
            boolean early = seen[trials.cues().get(i).classIndex()]++ < perClass;
            trains[i] = groupOf[i] == i ? early : trains[groupOf[i]];
        }
        return List.of(new Fold(i -> trains[i], i -> !trains[i]));
    }

    @Override
    public boolean trainsOnOtherSubjects() {
        return true;
    }
}
