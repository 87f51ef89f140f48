package eeg.bench.simulate;

import eeg.api.data.Event;
import eeg.api.data.Text;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Gazing at one of several flickering lights. The visual cortex follows its frequency and two harmonics.
 *
 * @param frequencies of the classes in Hz, or 0 for rest
 * @param locked whether a light starts in the same phase in every trial
 */
record Flicker(List<Double> frequencies, boolean locked) implements Paradigm.Stimulation {
    /** Peak microvolts at the frequency, at twice and at three times that. */
    private static final List<Double> HARMONICS = List.of(6.0, 3.0, 1.5);

    private static final double LATENCY = 0.14;

    @Override
    public List<String> classes() {
        return frequencies.stream()
                .map(frequency -> frequency == 0 ? "rest" : Text.number(frequency) + "Hz")
                .toList();
    }

    @Override
    public double seconds() {
        return 4;
    }

    @Override
    public double pause() {
        return 1;
    }

    @Override
    public String electrode() {
        return "Oz";
    }

    @Override
    public void respond(Event cue, double strength, double rate, double[] source, SplittableRandom random) {
        double frequency = frequencies.get(classes().indexOf(cue.label()));
        double anyPhase = random.nextDouble(2 * Math.PI);
        double phase = locked ? 0 : anyPhase;
        int first = (int) Math.rint((cue.onset() + LATENCY) * rate);
        // An amplifier removes the harmonics that the rate cannot hold.
        for (int h = 1; frequency > 0 && h <= HARMONICS.size() && h * frequency < rate / 2; h++) {
            double peak = strength * HARMONICS.get(h - 1);
            for (int i = 0; i < seconds() * rate; i++) {
                source[first + i] += peak * StrictMath.sin(h * (2 * Math.PI * frequency * i / rate + phase));
            }
        }
    }
}
