package eeg.math;

import java.util.List;

/**
 * One signal on its way through a chain of sections: their memory, and the loops that run them.
 *
 * <p>A section must wait for its own last output, so one loop runs several sections, whose waits then overlap.
 * {@link CascadeLanes} does the same for several signals at once.
 */
final class Cascade {
    /** Samples that pass through all sections before the next are touched. */
    private static final int STRETCH = 256;

    private static final Section NONE = new Section(1, 0, 0, 0, 0);

    private final Section[] sections;

    /** For each section, the two delays of its transposed direct form, negated. */
    private final double[] memory;

    /** Starts as if the input had always been {@code level}. */
    Cascade(List<Section> chain, double level) {
        sections = new Section[chain.size() + chain.size() % 2];
        memory = new double[2 * sections.length];
        for (int k = 0; k < sections.length; k++) {
            sections[k] = k < chain.size() ? chain.get(k) : NONE;
        }
        double value = level;
        for (int k = 0; k < sections.length; k += span(k)) {
            value *= gain(k);
            for (int m = k; m < k + span(k); m++) {
                Section section = sections[m];
                double output = value * section.steadyRatio();
                memory[2 * m] = value - output;
                memory[2 * m + 1] = section.a2() * output - section.b2() * value;
                value = output;
            }
        }
    }

    /** Section k. Those past the end change nothing. */
    Section section(int k) {
        return k < sections.length ? sections[k] : NONE;
    }

    /** The factor on the input of section k. Sections that share a loop have all their gains ahead of the first. */
    double gainAhead(int k) {
        int first = 0;
        while (first < k) {
            first += span(first);
        }
        return first == k && k < sections.length ? gain(k) : 1;
    }

    /** The delays themselves, to be changed by whoever runs this cascade. */
    double[] memory() {
        return memory;
    }

    /** Filters all of {@code x} in place, from its start or from its end. */
    void run(double[] x, boolean forward) {
        for (int done = 0; done < x.length; done += STRETCH) {
            runStretch(x, forward ? done : x.length - 1 - done, forward ? 1 : -1, Math.min(STRETCH, x.length - done));
        }
    }

    private void runStretch(double[] x, int start, int stride, int count) {
        for (int k = 0; k < sections.length; k += span(k)) {
            if (span(k) == 4) {
                runFourBands(k, gain(k), x, start, stride, count);
            } else {
                runTwo(k, gain(k), x, start, stride, count);
            }
        }
    }

    /** How many sections from k on share a loop. All sections of a filter are of one kind. */
    private int span(int k) {
        return hasFourBands(k) ? 4 : 2;
    }

    /** Whether the four sections from k on are those of a band-pass, which has a loop of its own. */
    boolean hasFourBands(int k) {
        return k + 4 <= sections.length && sections[k + 3].isBand();
    }

    private double gain(int k) {
        double gain = sections[k].gain() * sections[k + 1].gain();
        return span(k) == 2 ? gain : gain * sections[k + 2].gain() * sections[k + 3].gain();
    }

    private void runTwo(int k, double gain, double[] signal, int start, int stride, int count) {
        Section first = sections[k];
        Section second = sections[k + 1];
        double p1 = memory[2 * k], p2 = memory[2 * k + 1];
        double q1 = memory[2 * k + 2], q2 = memory[2 * k + 3];
        for (int n = 0; n < count; n++) {
            int i = start + stride * n;
            double x = gain * signal[i];
            double p = x - p1;
            p1 = p2 - first.b1() * x + first.a1() * p;
            p2 = first.a2() * p - first.b2() * x;
            double q = p - q1;
            q1 = q2 - second.b1() * p + second.a1() * q;
            q2 = second.a2() * q - second.b2() * p;
            signal[i] = q;
        }
        keep(k, p1, p2);
        keep(k + 1, q1, q2);
    }

    /** The usual band-pass of order four: with numerators of 1 − 1/z², half the multiplications fall away. */
    private void runFourBands(int k, double gain, double[] signal, int start, int stride, int count) {
        double pa1 = sections[k].a1(), pa2 = sections[k].a2();
        double qa1 = sections[k + 1].a1(), qa2 = sections[k + 1].a2();
        double ra1 = sections[k + 2].a1(), ra2 = sections[k + 2].a2();
        double sa1 = sections[k + 3].a1(), sa2 = sections[k + 3].a2();
        double p1 = memory[2 * k], p2 = memory[2 * k + 1];
        double q1 = memory[2 * k + 2], q2 = memory[2 * k + 3];
        double r1 = memory[2 * k + 4], r2 = memory[2 * k + 5];
        double s1 = memory[2 * k + 6], s2 = memory[2 * k + 7];
        for (int n = 0; n < count; n++) {
            int i = start + stride * n;
            double x = gain * signal[i];
            double p = x - p1;
            p1 = p2 + pa1 * p;
            p2 = x + pa2 * p;
            double q = p - q1;
            q1 = q2 + qa1 * q;
            q2 = p + qa2 * q;
            double r = q - r1;
            r1 = r2 + ra1 * r;
            r2 = q + ra2 * r;
            double s = r - s1;
            s1 = s2 + sa1 * s;
            s2 = r + sa2 * s;
            signal[i] = s;
        }
        keep(k, p1, p2);
        keep(k + 1, q1, q2);
        keep(k + 2, r1, r2);
        keep(k + 3, s1, s2);
    }

    private void keep(int k, double first, double second) {
        memory[2 * k] = first;
        memory[2 * k + 1] = second;
    }
}
