package eeg.cli.option;

import eeg.api.Kind;
import eeg.api.Pipeline;
import eeg.api.data.InputException;
import java.math.BigDecimal;

/** The window that {@code --epoch} gives, in seconds from each event. */
record EpochOption(double start, double end) {
    static EpochOption parse(String text) {
        String[] parts = text.split(",", -1);
        try {
            if (parts.length == 2 && seconds(parts[0]) < seconds(parts[1])) {
                return new EpochOption(seconds(parts[0]), seconds(parts[1]));
            }
        } catch (NumberFormatException e) {
            throw refusal(text);
        }
        throw refusal(text);
    }

    private static double seconds(String text) {
        return new BigDecimal(text.strip()).doubleValue();
    }

    private static InputException refusal(String text) {
        return new InputException(
                "--epoch takes a start and a later end in seconds, as in --epoch 0.5,2.5, not '" + text + "'.");
    }

    /** The pipeline with this window in every branch. A window that the user typed is not adapted to short trials. */
    Pipeline applyTo(Pipeline pipeline) {
        if (pipeline.stages().stream().noneMatch(stage -> Kind.of(stage) == Kind.EPOCH)) {
            throw new InputException("'" + pipeline + "' takes ready-cut trials whole, so --epoch has no window to"
                    + " replace. Write epoch(start,end) into the pipeline.");
        }
        return pipeline.map(settings -> Kind.of(settings.stage()) == Kind.EPOCH
                ? settings.with("start", start).with("end", end).with("adapt", false)
                : settings);
    }
}
