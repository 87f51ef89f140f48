package eeg.evoked;

import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.api.stage.TrialClassifier;
import eeg.evoked.learn.Binning;
import eeg.evoked.learn.HeldOut;
import eeg.evoked.learn.Noise;
import eeg.evoked.learn.Responses;
import eeg.evoked.learn.Scorer;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Linear discriminant analysis of a trial's time course, for noise that is stationary (Sosulski and Tangermann 2022).
 * The covariance Σ of the binned channels is then block-Toeplitz, and far fewer trials estimate it.
 *
 * <p>The score of class c is {@code wᵀ(x − (μc + μ)/2)} with {@code w = Σ⁻¹(μc − μ)}, where μ is the mean of the class
 * means. It is a log likelihood up to a constant, so a rare class counts as much as a common one.
 *
 * @param settings {@code bins}
 */
public record ToeplitzLda(Settings settings) implements TrialClassifier, ToeplitzLdaSetters {
    private static final Parameter<Integer> BINS = Parameter.integer("bins", 32, "Stretches of time in a trial")
            .atLeast(1)
            .atMost(256);
    private static final Descriptor METHOD = Descriptor.of(
                    "toeplitz-lda",
                    "A score for each class from the time course, by LDA with a stationary covariance",
                    ToeplitzLda::new,
                    BINS)
            .citing("Sosulski and Tangermann 2022, Introducing block-Toeplitz covariance matrices to remaster linear"
                    + " discriminant analysis for event-related potential brain-computer interfaces");

    /** With 32 bins. */
    public ToeplitzLda() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Trials training, Context context) {
        Binning bins = new Binning(settings.get(BINS), training.samples());
        HeldOut folds = new HeldOut(training);
        // Only the class means are fitted again for each fold: one trial hardly moves a covariance of so few blocks.
        List<Matrix> means = new ArrayList<>(classMeans(training, bins));
        Noise noise = Noise.of(training, means, bins);
        folds.remainders().forEach(remainder -> means.addAll(classMeans(remainder, bins)));
        List<Matrix> solved = noise.inverseTimes(means);

        int classes = training.labels().classCount();
        List<Scorer> fits = new ArrayList<>();
        for (int from = 0; from < means.size(); from += classes) {
            fits.add(discriminants(means.subList(from, from + classes), solved.subList(from, from + classes), bins));
        }
        return fits.get(0).with(folds.scores(fold -> fits.get(1 + fold).scores()));
    }

    private static List<Matrix> classMeans(Trials trials, Binning bins) {
        return IntStream.range(0, trials.labels().classCount())
                .mapToObj(c -> bins.of(Responses.mean(trials, c)))
                .toList();
    }

    /** From each class's μc and Σ⁻¹μc. */
    private static Scorer discriminants(List<Matrix> means, List<Matrix> solved, Binning bins) {
        Matrix centre = Matrix.mean(means);
        Matrix solvedCentre = Matrix.mean(solved);
        List<double[]> weights = new ArrayList<>();
        double[] intercepts = new double[means.size()];
        for (int c = 0; c < intercepts.length; c++) {
            Matrix w = solved.get(c).minus(solvedCentre);
            weights.add(bins.onSamples(w).flatten());
            intercepts[c] = -Vectors.dot(w.flatten(), means.get(c).plus(centre).flatten()) / 2;
        }
        return scorer(State.empty().with("weights", Matrix.ofRows(weights)).with("intercepts", intercepts));
    }

    @Override
    public Fitted restore(State state) {
        return scorer(state);
    }

    private static Scorer scorer(State state) {
        Matrix weights = state.matrix("weights");
        double[] intercepts = state.vector("intercepts");
        return new Scorer(trial -> Vectors.plus(weights.times(trial.data().flatten()), intercepts), state);
    }
}
