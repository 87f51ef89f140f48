package eeg.bench.simulate;

import eeg.api.data.Event;
import eeg.math.Draws;
import java.util.List;
import java.util.SplittableRandom;

/** Quick stimuli of which every sixth is a target. A target evokes a small negative wave, and then the P300. */
record Oddball() implements Paradigm.Stimulation {
    private static final int STIMULI_PER_TARGET = 6;
    private static final double LATENCY_JITTER = 0.02;

    /** A bell-shaped wave: its peak in microvolts, and its latency and standard deviation in seconds. */
    private record Wave(double peak, double latency, double width) {
        double at(double time) {
            double z = (time - latency) / width;
            return peak * StrictMath.exp(-z * z / 2);
        }
    }

    private static final Wave N200 = new Wave(-5, 0.2, 0.03);
    private static final Wave P300 = new Wave(12, 0.35, 0.07);

    @Override
    public List<String> classes() {
        return List.of("standard", "target");
    }

    @Override
    public String label(int trial) {
        return classes().get(trial % STIMULI_PER_TARGET == 0 ? 1 : 0);
    }

    @Override
    public double seconds() {
        return 0.1;
    }

    @Override
    public double pause() {
        return 0.4;
    }

    @Override
    public String electrode() {
        return "Pz";
    }

    @Override
    public void respond(Event cue, double strength, double rate, double[] source, SplittableRandom random) {
        double delay = LATENCY_JITTER * Draws.gaussian(random);
        if (cue.label().equals("target")) {
            int first = (int) Math.rint(cue.onset() * rate);
            for (int i = 0; i < rate; i++) {
                source[first + i] += strength * (N200.at(i / rate - delay) + P300.at(i / rate - delay));
            }
        }
    }
}
