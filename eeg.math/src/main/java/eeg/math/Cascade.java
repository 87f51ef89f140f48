package eeg.math;

import java.util.List;

/** One signal on its way through a chain of sections: their memory, and the loop that runs them. */
final class Cascade {
    private final List<Section> sections;

    /** The last two values at the input and after each section. */
    private final double[] memory;

    /** Starts as if the input had always been {@code level}. */
    Cascade(List<Section> sections, double level) {
        this.sections = sections;
        memory = new double[4 * sections.size()];
        double value = level;
        for (int k = 0; k < sections.size(); k++) {
            memory[4 * k] = value;
            memory[4 * k + 1] = value;
            value *= sections.get(k).steadyGain();
            memory[4 * k + 2] = value;
            memory[4 * k + 3] = value;
        }
    }

    /** Filters all of {@code x} in place, from its start or from its end. */
    void run(double[] x, boolean forward) {
        for (int k = 0; k < sections.size(); k++) {
            Section s = sections.get(k);
            double x1 = memory[4 * k];
            double x2 = memory[4 * k + 1];
            double y1 = memory[4 * k + 2];
            double y2 = memory[4 * k + 3];
            for (int n = 0; n < x.length; n++) {
                int i = forward ? n : x.length - 1 - n;
                double y = s.gain() * (x[i] + s.b1() * x1 + s.b2() * x2) - s.a2() * y2 - s.a1() * y1;
                x2 = x1;
                x1 = x[i];
                y2 = y1;
                y1 = y;
                x[i] = y;
            }
            memory[4 * k] = x1;
            memory[4 * k + 1] = x2;
            memory[4 * k + 2] = y1;
            memory[4 * k + 3] = y2;
        }
    }
}
