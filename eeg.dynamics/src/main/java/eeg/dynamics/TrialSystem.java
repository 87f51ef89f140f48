package eeg.dynamics;

import eeg.api.data.Text;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.math.Parallel;
import java.util.List;
import java.util.function.Function;

/**
 * A trial's system in the form that a stage needs, cached with the trial, and whether it had to be mended.
 *
 * @param <T> the stage's form of the system
 */
record TrialSystem<T>(T form, boolean stabilized, boolean reduced) {
    static final String PAPER = "Zhang, Sun, Tan, Liu 2016, doi:10.1155/2016/2637603";

    static final Parameter<Integer> ORDER = Parameter.integer(
                    "order", 6, "Hidden states of a trial's system; at most the channels, which delay multiplies")
            .atLeast(1);

    /** Identifies a trial once for all folds. The form may depend on nothing but the trial and the settings. */
    static <T> TrialSystem<T> of(Trial trial, Settings settings, Function<Lds, T> form) {
        return trial.memo().get(List.of(TrialSystem.class, settings), () -> {
            Lds system = Lds.identify(trial.data(), settings.get(ORDER));
            return new TrialSystem<>(form.apply(system), system.wasStabilized(), system.order() < settings.get(ORDER));
        });
    }

    /** The forms of the training trials, after noting what was done to them. */
    static <T> List<T> all(Trials training, Settings settings, Function<Lds, T> form, Context context) {
        List<TrialSystem<T>> all = Parallel.map(training.list(), trial -> of(trial, settings, form));
        long unstable = all.stream().filter(TrialSystem::stabilized).count();
        if (unstable > 0) {
            // A count would differ from fold to fold, and give each its own note.
            double share = (double) unstable / all.size();
            context.note((share <= 0.1 ? "at most 10 %" : share <= 0.5 ? "10 to 50 %" : "over 50 %")
                    + " of the training trials gave an unstable system, which was scaled to spectral radius "
                    + Text.number(Lds.SAFE_RADIUS));
        }
        if (all.stream().anyMatch(TrialSystem::reduced)) {
            context.note("trials whose rank is below the order got a system with fewer states");
        }
        return all.stream().map(TrialSystem::form).toList();
    }
}
