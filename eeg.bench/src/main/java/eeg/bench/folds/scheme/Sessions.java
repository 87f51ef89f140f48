package eeg.bench.folds.scheme;

import eeg.api.Cue;
import eeg.api.Dataset;
import eeg.api.evaluate.Fold;
import eeg.api.evaluate.FoldScheme;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Seed;
import eeg.api.stage.Settings;
import java.util.List;

/** Each session left out in turn. */
public record Sessions(Settings settings) implements FoldScheme {
    private static final Descriptor METHOD = Descriptor.of("sessions", "Each session left out in turn", Sessions::new);

    public Sessions() {
        this(METHOD.defaults());
    }

    @Override
    public List<Fold> folds(Dataset trials, int[] groupOf, Seed seed) {
        return Fold.leavingOutEach(Parts.of(trials, Cue::session, "session"));
    }
}
