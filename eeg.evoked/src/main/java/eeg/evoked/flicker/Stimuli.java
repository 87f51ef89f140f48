package eeg.evoked.flicker;

import eeg.api.data.Frequencies;
import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The frequency at which each class flickers, and the shape of the trials.
 *
 * @param frequencies in Hz, or 0 for a class without one, such as rest
 * @param rate of the trials, in Hz
 * @param samples in each channel of a trial
 */
public record Stimuli(List<Double> frequencies, double rate, int samples) {
    /** The stimuli that the class names give. It is an error if they give none. */
    public static Stimuli of(Trials training, Context context) {
        Stimuli stimuli = ifAny(training, context);
        if (stimuli.distinct().isEmpty()) {
            throw new InputException("it takes the frequencies from the class names, and there is none in "
                    + Text.list(training.labels().classes())
                    + ". Name the classes by them, as in --classes 1=rest,2=13Hz,3=17Hz.");
        }
        return stimuli;
    }

    /** The stimuli that the class names give, which may be none. */
    public static Stimuli ifAny(Trials training, Context context) {
        List<String> names = training.labels().classes();
        double[] frequencies = Frequencies.of(names);
        double rate = training.layout().rate();
        List<String> guessed = new ArrayList<>();
        for (int c = 0; c < frequencies.length; c++) {
            if (frequencies[c] >= rate / 2) {
                throw new InputException("the class '" + names.get(c) + "' flickers at " + Text.number(frequencies[c])
                        + " Hz, but a signal sampled at " + Text.number(rate) + " Hz holds only frequencies below "
                        + Text.number(rate / 2) + " Hz. Keep a higher rate, or leave the class out.");
            }
            if (frequencies[c] > 0 && Frequencies.speltIn(names.get(c)).isEmpty()) {
                guessed.add(names.get(c));
            }
        }
        if (!guessed.isEmpty()) {
            context.note("took the class names " + Text.list(guessed)
                    + " for frequencies in Hz; if they are event codes, name the classes as in 11=13Hz");
        }
        return new Stimuli(boxed(frequencies), rate, training.samples());
    }

    /** The stimuli of a {@link #state()}. */
    public static Stimuli restore(State state) {
        return new Stimuli(boxed(state.vector("frequencies")), state.number("rate"), (int) state.number("samples"));
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    public State state() {
        return State.empty()
                .with("frequencies", frequencies.stream().mapToDouble(f -> f).toArray())
                .with("rate", rate)
                .with("samples", samples);
    }

    public int classCount() {
        return frequencies.size();
    }

    public boolean flickers(int classIndex) {
        return frequencies.get(classIndex) > 0;
    }

    /** Each frequency once, ascending. */
    public List<Double> distinct() {
        return frequencies.stream().filter(f -> f > 0).distinct().sorted().toList();
    }
}
