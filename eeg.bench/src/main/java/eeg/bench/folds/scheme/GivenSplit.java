package eeg.bench.folds.scheme;

import eeg.api.Dataset;
import eeg.api.data.Event;
import eeg.api.data.InputException;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.List;

/** The data set's own training and test parts. */
public record GivenSplit(Settings settings) implements FoldScheme {
    private static final Descriptor METHOD =
            Descriptor.of("split", "The data set's own training and test parts", GivenSplit::new);

    public GivenSplit() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        List<Event.Part> parts =
                trials.cues().stream().map(cue -> cue.event().part()).toList();
        if (!parts.contains(Event.Part.TEST)) {
            throw new InputException(
                    parts.contains(Event.Part.TRAIN)
                            ? "no test trial has one of the classes. Give the test labels with --labels FILE."
                            : "the data has no training and test parts of its own. Name test files with --test, or use --cv 5x5.");
        }
        return List.of(new Fold(i -> parts.get(i) != Event.Part.TEST, i -> parts.get(i) == Event.Part.TEST));
    }
}
