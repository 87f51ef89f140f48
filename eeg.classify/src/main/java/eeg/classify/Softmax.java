package eeg.classify;

import eeg.api.stage.Classifier;
import eeg.api.stage.State;
import eeg.math.Vectors;

/** A classifier whose linear scores are log probabilities, up to a constant. */
record Softmax(AffineMap logits) implements Classifier.Fitted {
    /** The exponentials, scaled to a sum of 1. At least one value must be finite. */
    static double[] of(double[] logits) {
        double largest = logits[Vectors.argMax(logits)];
        double[] shares = new double[logits.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = StrictMath.exp(logits[i] - largest);
        }
        return Vectors.scaled(shares, 1 / Vectors.sum(shares));
    }

    @Override
    public double[] scores(double[] features) {
        return of(logits.apply(features));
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
