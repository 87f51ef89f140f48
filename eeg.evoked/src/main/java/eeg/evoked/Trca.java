package eeg.evoked;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.evoked.flicker.FilterBank;
import eeg.evoked.flicker.Stimuli;
import eeg.evoked.learn.HeldOut;
import eeg.evoked.learn.Responses;
import eeg.evoked.learn.Scorer;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Spd;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Ensemble task-related component analysis (Nakanishi et al. 2018), for flicker that starts in the same phase at every
 * event. In each band of {@link Fbcca}'s bank, each class gets the filter whose output repeats best over its trials: the
 * top solution of {@code cov(mean trial) w = λ cov(trials) w}. A class's score is the weighted sum over the bands of the
 * correlation between the trial and the class's mean, both through the filters of all classes.
 *
 * <p>Frequencies in the class names only place the bands; without any, they suit stimuli from 8 to 16 Hz.
 *
 * @param settings {@code harmonics} and {@code bands}
 */
public record Trca(Settings settings) implements TrialClassifier, TrcaSetters {
    private static final Descriptor METHOD = Descriptor.of(
                    "trca",
                    "Correlation with each class's mean response, for flicker that is locked to the event",
                    Trca::new,
                    Cca.HARMONICS,
                    Fbcca.BANDS)
            .citing("Nakanishi, Wang, Chen, Wang, Gao and Jung 2018, Enhancing detection of SSVEPs for a high-speed"
                    + " brain speller using task-related component analysis");

    /** In three bands. */
    public Trca() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Stimuli stimuli = Stimuli.ifAny(training, context);
        return learn(stimuli, training)
                .with(HeldOut.scores(training, part -> learn(stimuli, part).scores()));
    }

    private Scorer learn(Stimuli stimuli, Trials trials) {
        FilterBank bank = bank(stimuli);
        List<Matrix> means = Parallel.range(stimuli.classCount(), c -> Responses.mean(trials, c));
        State state = stimuli.state();
        for (int band = 0; band < bank.size(); band++) {
            state = state.with("band/" + band, band(stimuli, bank, band, trials, means));
        }
        return scorer(state);
    }

    /** The ensemble of filters of one band, and a template of unit length for each class. */
    private static State band(Stimuli stimuli, FilterBank bank, int band, Trials trials, List<Matrix> means) {
        List<Matrix> filtered = Parallel.map(means, mean -> bank.filter(band, mean));
        List<Matrix> filters = new ArrayList<>();
        for (int c = 0; c < means.size(); c++) {
            if (hasResponse(stimuli, c)) {
                Matrix total = Matrix.mean(Parallel.map(trials.ofClass(c), trial -> bank.covariance(band, trial)));
                filters.add(Responses.filters(filtered.get(c).covariance(), total, 1)
                        .vectors());
            }
        }
        Matrix ensemble = compact(Matrix.stack(filters));
        List<double[]> templates = IntStream.range(0, means.size())
                .mapToObj(c ->
                        Vectors.scaled(direction(ensemble.times(filtered.get(c))), hasResponse(stimuli, c) ? 1 : 0))
                .toList();
        return State.empty().with("filters", ensemble).with("templates", Matrix.ofRows(templates));
    }

    /** Beside classes that flicker, one that does not is rest, whose mean is only noise. */
    private static boolean hasResponse(Stimuli stimuli, int classIndex) {
        return stimuli.flickers(classIndex) || stimuli.distinct().isEmpty();
    }

    /** The correlations depend on the filters W only through WᵀW, so no more rows are needed than channels. */
    private static Matrix compact(Matrix filters) {
        return filters.rows() <= filters.columns()
                ? filters
                : Spd.power(filters.transpose().gram(), 0.5);
    }

    private static double[] direction(Matrix signals) {
        return Vectors.normalized(signals.flatten());
    }

    @Override
    public Fitted restore(State state) {
        return scorer(state);
    }

    private Scorer scorer(State state) {
        Stimuli stimuli = Stimuli.restore(state);
        FilterBank bank = bank(stimuli);
        return new Scorer(trial -> scores(stimuli, bank, state, trial), state);
    }

    private static double[] scores(Stimuli stimuli, FilterBank bank, State state, Trial trial) {
        double[] scores = new double[stimuli.classCount()];
        for (int band = 0; band < bank.size(); band++) {
            State own = state.part("band/" + band);
            Matrix signals = bank.filter(band, own.matrix("filters").times(trial.data()));
            Vectors.axpy(bank.weight(band), own.matrix("templates").times(direction(signals)), scores);
        }
        return scores;
    }

    private FilterBank bank(Stimuli stimuli) {
        return FilterBank.of(stimuli, settings.get(Cca.HARMONICS), settings.get(Fbcca.BANDS));
    }
}
