package com.example.plugin;

import eeg.api.data.Features;
import eeg.api.stage.Classifier;
import eeg.api.stage.Context;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;

/** Gaussian naive Bayes with equal priors: within a class, the features are normal and independent. */
public record NaiveBayes(Settings settings) implements Classifier {
    private static final Descriptor METHOD = Descriptor.of("naive-bayes", "Gaussian naive Bayes", NaiveBayes::new);

    /** The default settings. The service loader calls this. */
    public NaiveBayes() {
        this(METHOD.defaults());
    }

    @Override
    public Fitted fit(Features training, Context context) {
        // A share of the overall variance keeps a class from being a single point.
        double[] floor = Vectors.scaled(variances(training.matrix()), 0.1);
        double[][] means = new double[training.labels().classCount()][];
        double[][] variances = new double[means.length][];
        for (int c = 0; c < means.length; c++) {
            means[c] = training.ofClass(c).columnMeans();
            variances[c] = Vectors.plus(variances(training.ofClass(c)), floor);
        }
        return restore(State.empty().with("means", Matrix.of(means)).with("variances", Matrix.of(variances)));
    }

    private static double[] variances(Matrix rows) {
        return rows.transpose().centreRows().map(x -> x * x).rowMeans();
    }

    @Override
    public Fitted restore(State state) {
        return new Gaussians(state.matrix("means"), state.matrix("variances"), state);
    }

    private record Gaussians(Matrix means, Matrix variances, State state) implements Fitted {
        @Override
        public double[] scores(double[] features) {
            double[] logLikelihoods = new double[means.rows()];
            for (int c = 0; c < means.rows(); c++) {
                for (int j = 0; j < features.length; j++) {
                    double offset = features[j] - means.get(c, j);
                    double variance = variances.get(c, j); // 0 for a feature that never varied
                    logLikelihoods[c] -= variance == 0 ? 0 : (Math.log(variance) + offset * offset / variance) / 2;
                }
            }
            return logLikelihoods;
        }
    }
}
