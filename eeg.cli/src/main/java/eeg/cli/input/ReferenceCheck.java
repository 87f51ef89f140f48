package eeg.cli.input;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import java.util.Optional;

/** Channels match across references, but their samples differ, and a model may do worse for it. */
public final class ReferenceCheck {
    private ReferenceCheck() {}

    /** A note if the name of a channel gives another reference than in training. */
    public static Optional<String> of(Layout trained, Recording run) {
        int[] rows = run.layout().rowsOf(trained.names());
        for (int i = 0; i < rows.length; i++) {
            Channel then = trained.channels().get(i);
            Channel now = run.layout().channels().get(rows[i]);
            if (!then.reference().isEmpty()
                    && !now.reference().isEmpty()
                    && !then.reference().equals(now.reference())) {
                return Optional.of(
                        run.name() + ": '" + now.name() + "' stands in for the model's '" + then.name()
                                + "', which has another reference. If all channels share theirs, car in the pipeline removes it");
            }
        }
        return Optional.empty();
    }
}
