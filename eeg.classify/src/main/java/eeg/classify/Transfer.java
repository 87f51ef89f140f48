package eeg.classify;

import eeg.api.data.Features;
import eeg.api.data.Origin;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Logistic regression that starts from other people. It fits weights W₀ on their trials, and then the subject's own
 * with the penalty {@code ½‖W − W₀‖²} in place of {@code ½‖W‖²}. So a few own trials correct the others' decoder, and
 * many outweigh it. On one person's trials alone it is {@link Logistic}.
 *
 * <p>The features must mean the same in everybody, as they do after {@code recentre}.
 *
 * @param settings {@code c}, {@code others}, {@code own} and {@code balanced}
 */
public record Transfer(Settings settings) implements Classifier, TransferSetters {
    private static final Parameter<Double> C = Parameter.real("c", 1, "As in logistic, where there is only one person")
            .above(0);
    private static final Parameter<Double> OTHERS = Parameter.real(
                    "others", 0.05, "The c for the trials of other people, which are many and fit the subject less")
            .above(0);
    private static final Parameter<Double> OWN = Parameter.real(
                    "own", 0.1, "The c for the subject's trials, against the distance from the others' weights")
            .above(0);
    private static final Descriptor METHOD = Descriptor.of(
            "transfer",
            "Logistic regression that is pulled towards a fit on the other subjects",
            Transfer::new,
            C,
            OTHERS,
            OWN,
            ClassWeights.BALANCED);

    /** With c = 1 alone, 0.05 for the others and 0.1 for the subject beside them. */
    public Transfer() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        List<Origin> origins = training.labels().origins();
        Optional<Features> own = part(training, i -> origins.get(i).own());
        Optional<Features> others = part(training, i -> !origins.get(i).own());
        if (own.isPresent() && others.isPresent()) {
            return plain(others.get(), OTHERS, context).pulledTo(own.get(), context);
        }
        boolean population = origins.stream().map(Origin::subject).distinct().count() > 1;
        return plain(training, population ? OTHERS : C, context);
    }

    @Override
    public Fitted restore(State state) {
        return new Weights(settings, AffineMap.restore(state));
    }

    private Weights plain(Features training, Parameter<Double> c, Context context) {
        double[] trialWeights = ClassWeights.of(training.labels(), settings);
        return new Weights(settings, LogisticSolver.fit(training, trialWeights, settings.get(c), context));
    }

    /** Some of the trials, if they hold every class. */
    private static Optional<Features> part(Features all, IntPredicate test) {
        int[] trials = IntStream.range(0, all.size()).filter(test).toArray();
        if (Arrays.stream(trials).map(all.labels()::get).distinct().count()
                < all.labels().classCount()) {
            return Optional.empty();
        }
        return Optional.of(
                Features.of(all.matrix().selectRows(trials), all.labels().select(trials)));
    }

    private record Weights(Settings settings, AffineMap logits) implements Fitted {
        Weights pulledTo(Features own, Context context) {
            double[] trialWeights = ClassWeights.of(own.labels(), settings);
            return new Weights(settings, LogisticSolver.fitNear(logits, own, trialWeights, settings.get(OWN), context));
        }

        @Override
        public Optional<Fitted> calibrated(Features own, Context context) {
            return Optional.of(pulledTo(own, context));
        }

        @Override
        public double[] scores(double[] features) {
            return Softmax.of(logits.apply(features));
        }

        @Override
        public boolean givesProbabilities() {
            return true;
        }

        @Override
        public State state() {
            return logits.state();
        }
    }
}
