package com.example.application;

import eeg.api.Dataset;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.data.Layout;
import eeg.classify.Lda;
import eeg.preprocess.BandPass;
import eeg.spatial.Csp;
import eeg.spatial.LogVar;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Trains a decoder on arrays, and asks it about new ones. The arrays are made up; yours come from an amplifier. */
public final class Main {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3", "Cz", "C4", "Pz"), 128);
    private static final List<String> HANDS = List.of("left", "right");

    private Main() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        List<String> labels =
                IntStream.range(0, 40).mapToObj(i -> HANDS.get(i % 2)).toList();
        double[][][] trials = labels.stream().map(hand -> record(hand, random)).toArray(double[][][]::new);

        Pipeline pipeline = Pipeline.of(BandPass.between(8, 30))
                .wholeTrials()
                .then(new Csp().pairs(1))
                .then(new LogVar())
                .then(new Lda());
        Model model = pipeline.fit(Dataset.ofTrials(LAYOUT, trials, labels));

        int right = 0;
        for (String hand : labels) {
            Prediction prediction = model.predict(LAYOUT, record(hand, random));
            right += prediction.label().equals(hand) ? 1 : 0;
        }
        System.out.println(pipeline);
        System.out.println(right + " of " + labels.size() + " new trials right");
    }

    /** Two seconds of channels by samples, in microvolts. Moving a hand damps the 10 Hz rhythm on the other side. */
    private static double[][] record(String hand, Random random) {
        String damped = hand.equals("left") ? "C4" : "C3";
        double[][] trial = new double[LAYOUT.size()][LAYOUT.samples(2)];
        for (int channel = 0; channel < trial.length; channel++) {
            double amplitude = LAYOUT.names().get(channel).equals(damped) ? 6 : 10;
            double phase = random.nextDouble(2 * Math.PI);
            for (int t = 0; t < trial[channel].length; t++) {
                trial[channel][t] =
                        amplitude * Math.sin(2 * Math.PI * 10 * t / LAYOUT.rate() + phase) + 10 * random.nextGaussian();
            }
        }
        return trial;
    }
}
