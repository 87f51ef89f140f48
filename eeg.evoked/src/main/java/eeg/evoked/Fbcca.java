package eeg.evoked;

import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.evoked.flicker.FilterBank;
import eeg.evoked.flicker.References;
import eeg.evoked.flicker.Stimuli;
import eeg.evoked.learn.HeldOut;
import eeg.evoked.learn.Responses;
import eeg.evoked.learn.Scorer;
import eeg.math.Matrix;
import eeg.math.Parallel;
import eeg.math.Vectors;
import java.util.List;

/**
 * Filter-bank {@link Cca} (Chen et al. 2015). A class's score is {@code Σ (n^−1.25 + 0.25) ρₙ²} over bands that start
 * below the n-th harmonic of the lowest frequency, so that weak harmonics are heard too. It needs no training.
 *
 * <p>With {@code filters} it first learns where on the head the responses show, whatever their phase, and correlates
 * only those mixtures. That pays with many channels and short trials, where some mixture matches any wave by chance.
 *
 * @param settings {@code harmonics}, {@code bands}, {@code filters} and {@code log}
 */
public record Fbcca(Settings settings) implements TrialClassifier, FbccaSetters {
    static final Parameter<Integer> BANDS = Parameter.integer("bands", 3, "Bands, as far as the rate allows")
            .atLeast(1)
            .atMost(20)
            .auto(List.of(3, 1, 5));
    private static final Parameter<Integer> FILTERS = Parameter.integer(
                    "filters", 0, "Spatial filters to learn in each band; 0 learns nothing and takes all channels")
            .atLeast(0)
            .auto(List.of(0, 2, 4));
    private static final Parameter<Boolean> LOG =
            Parameter.flag("log", false, "Give the logarithm of each score, which suits a classifier that learns");
    private static final Descriptor METHOD = Descriptor.of(
                    "fbcca",
                    "cca in a bank of bands that bring out the harmonics; needs no training",
                    Fbcca::new,
                    Cca.HARMONICS,
                    BANDS,
                    FILTERS,
                    LOG)
            .citing("Chen, Wang, Gao, Jung and Gao 2015, Filter bank canonical correlation analysis for implementing a"
                    + " high-speed SSVEP-based brain-computer interface");

    /** Keeps the logarithm of a flat trial's score finite. */
    private static final double LEAST_SCORE = 1e-6;

    /** With three harmonics in three bands, and no training. */
    public Fbcca() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Bank bank = bank(Stimuli.of(training, context));
        if (settings.get(FILTERS) == 0) {
            return scorer(bank, bank.stimuli().state());
        }
        return learn(bank, training)
                .with(HeldOut.scores(training, part -> learn(bank, part).scores()));
    }

    @Override
    public Fitted restore(State state) {
        return scorer(bank(Stimuli.restore(state)), state);
    }

    private record Bank(Stimuli stimuli, FilterBank bands, References references) {}

    private Bank bank(Stimuli stimuli) {
        FilterBank bands = FilterBank.of(stimuli, settings.get(Cca.HARMONICS), settings.get(BANDS));
        return new Bank(stimuli, bands, new References(stimuli, bands, settings.get(Cca.HARMONICS)));
    }

    private Scorer learn(Bank bank, Trials trials) {
        State state = bank.stimuli().state();
        for (int band = 0; band < bank.bands().size(); band++) {
            state = state.with("filters/" + band, filters(bank, band, trials));
        }
        return scorer(bank, state);
    }

    /** The mixtures with the largest share of their power at each trial's own frequency. Every trial weighs alike. */
    private Matrix filters(Bank bank, int band, Trials trials) {
        List<Matrix> covariances =
                Parallel.map(trials.list(), trial -> bank.bands().covariance(band, trial));
        Matrix response = Matrix.zeros(trials.channels(), trials.channels());
        Matrix total = response;
        for (int i = 0; i < trials.size(); i++) {
            int own = trials.labels().get(i);
            double power = covariances.get(i).trace();
            if (bank.stimuli().flickers(own) && power > 0) {
                Matrix waves = bank.references().response(band, trials.get(i), own);
                response = response.plus(
                        waves.transpose().times(1 / Math.sqrt(power)).gram());
                total = total.plus(covariances.get(i).times(1 / power));
            }
        }
        return Responses.filters(response, total, settings.get(FILTERS)).vectors();
    }

    private Scorer scorer(Bank bank, State state) {
        return new Scorer(trial -> scores(bank, state, trial), state);
    }

    private double[] scores(Bank bank, State state, Trial trial) {
        double[] scores = new double[bank.stimuli().classCount()];
        for (int band = 0; band < bank.bands().size(); band++) {
            double[] squares = settings.get(FILTERS) == 0
                    ? bank.references().squaredCorrelations(band, trial)
                    : bank.references()
                            .squaredCorrelations(
                                    band, state.matrix("filters/" + band).times(trial.data()));
            Vectors.axpy(bank.bands().weight(band), squares, scores);
        }
        if (settings.get(LOG)) {
            for (int c = 0; c < scores.length; c++) {
                scores[c] = StrictMath.log(Math.max(scores[c], LEAST_SCORE));
            }
        }
        return scores;
    }
}
