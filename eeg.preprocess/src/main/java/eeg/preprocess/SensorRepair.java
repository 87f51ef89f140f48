package eeg.preprocess;

import eeg.api.data.Note;
import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialTransform;
import eeg.preprocess.clean.CleanSignal;
import eeg.preprocess.clean.Cleaner;
import eeg.preprocess.clean.Repair;
import eeg.preprocess.clean.Residuals;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Sensor repair over short stretches, after de Cheveigné (2016). With P the inverse covariance of the clean signal,
 * {@code (Px)ᵢ / Pᵢᵢ} is what the other channels cannot explain of channel i. Where that has far more than its usual
 * power, the worst channel is replaced by its regression on the rest, plus noise of the size that a regression misses,
 * and the others are looked at again. A fault that a quarter of the channels cannot account for is left to {@link Asr}.
 */
public record SensorRepair(Settings settings) implements TrialTransform, SensorRepairSetters {
    private static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold", 8, "A channel is faulty where its unexplained power is this many times the usual")
            .above(1)
            .auto(List.of(8.0, 5.0, 16.0));
    private static final Parameter<Double> WINDOW = Parameter.real(
                    "window", 0.25, "Seconds over which power is measured")
            .above(0)
            .auto(List.of(0.25, 0.5));

    private static final String ID = "repair";
    private static final Descriptor METHOD = Descriptor.of(
                    ID,
                    "Rebuilds short faulty stretches of single channels from the others",
                    SensorRepair::new,
                    THRESHOLD,
                    WINDOW)
            .citing("de Cheveigné 2016");

    /** Repairs where a channel has 8 times its usual unexplained power over a quarter of a second. */
    public SensorRepair() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        return new Repairer(settings, CleanSignal.of(CleanSignal.some(training), context.draws()));
    }

    @Override
    public Fitted restore(State state) {
        return new Repairer(settings, CleanSignal.restore(state));
    }

    private record Repairer(Settings settings, CleanSignal clean) implements Cleaner {
        @Override
        public Trial clean(Trial trial, UnaryOperator<Note> wording) {
            Repair repair = new Repair(clean, trial);
            Residuals residuals = new Residuals(clean, repair);
            BitSet repaired = new BitSet();
            repair.replaceIn(repair.windows(settings.get(WINDOW)), window -> {
                BitSet faulty = residuals.faultyIn(window, settings.get(THRESHOLD));
                synchronized (repaired) {
                    repaired.or(faulty);
                }
                return clean.directionsOf(faulty);
            });
            if (!repair.hasChanged()) {
                return trial;
            }
            List<String> names =
                    trial.layout().select(repaired.stream().toArray()).names();
            return repair.result().noting(wording.apply(new Note(ID, "rebuilt stretches of " + Text.list(names))));
        }

        @Override
        public String summary() {
            return "rebuilt short stretches of single channels in some training trials";
        }

        @Override
        public State state() {
            return clean.state();
        }
    }
}
