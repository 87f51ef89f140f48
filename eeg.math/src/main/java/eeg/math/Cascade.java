package eeg.math;

import java.util.List;

/**
 * One signal on its way through a chain of sections: their memory, and the loops that run them.
 *
 * <p>A section must wait for its own last output, so one loop runs several sections, whose waits then overlap. That is
 * about as fast as vectors across channels, with no need to interleave them.
 */
final class Cascade {
    /** Samples that pass through all sections before the next are touched. */
    private static final int STRETCH = 256;

    private static final Section NONE = new Section(1, 0, 0, 0, 0);

    private final Section[] sections;

    /** For each section, its last two inputs (times the gain of its loop) and its last two outputs. */
    private final double[] memory;

    /** Starts as if the input had always been {@code level}. */
    Cascade(List<Section> chain, double level) {
        sections = new Section[chain.size() + chain.size() % 2];
        memory = new double[4 * sections.length];
        for (int k = 0; k < sections.length; k++) {
            sections[k] = k < chain.size() ? chain.get(k) : NONE;
        }
        double value = level;
        for (int k = 0; k < sections.length; k += span(k)) {
            value *= gain(k);
            for (int m = k; m < k + span(k); m++) {
                memory[4 * m] = value;
                memory[4 * m + 1] = value;
                value *= sections[m].steadyRatio();
                memory[4 * m + 2] = value;
                memory[4 * m + 3] = value;
            }
        }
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
        return k + 4 <= sections.length && sections[k + 3].isBand() ? 4 : 2;
    }

    private double gain(int k) {
        double gain = sections[k].gain() * sections[k + 1].gain();
        return span(k) == 2 ? gain : gain * sections[k + 2].gain() * sections[k + 3].gain();
    }

    private void runTwo(int k, double gain, double[] signal, int start, int stride, int count) {
        Section p = sections[k];
        Section q = sections[k + 1];
        int at = 4 * k;
        double x1 = memory[at], x2 = memory[at + 1];
        double p1 = memory[at + 2], p2 = memory[at + 3];
        double q1 = memory[at + 6], q2 = memory[at + 7];
        for (int i = start, end = start + stride * count; i != end; i += stride) {
            double x0 = gain * signal[i];
            double p0 = x0 + p.b1() * x1 + p.b2() * x2 - p.a2() * p2 - p.a1() * p1;
            double q0 = p0 + q.b1() * p1 + q.b2() * p2 - q.a2() * q2 - q.a1() * q1;
            signal[i] = q0;
            x2 = x1;
            x1 = x0;
            p2 = p1;
            p1 = p0;
            q2 = q1;
            q1 = q0;
        }
        keep(at, x1, x2);
        keep(at + 2, p1, p2);
        keep(at + 6, q1, q2);
    }

    /** The usual band-pass of order four: with numerators of 1 − 1/z², half the multiplications fall away. */
    private void runFourBands(int k, double gain, double[] signal, int start, int stride, int count) {
        double pa1 = sections[k].a1(), pa2 = sections[k].a2();
        double qa1 = sections[k + 1].a1(), qa2 = sections[k + 1].a2();
        double ra1 = sections[k + 2].a1(), ra2 = sections[k + 2].a2();
        double sa1 = sections[k + 3].a1(), sa2 = sections[k + 3].a2();
        int at = 4 * k;
        double x1 = memory[at], x2 = memory[at + 1];
        double p1 = memory[at + 2], p2 = memory[at + 3];
        double q1 = memory[at + 6], q2 = memory[at + 7];
        double r1 = memory[at + 10], r2 = memory[at + 11];
        double s1 = memory[at + 14], s2 = memory[at + 15];
        for (int i = start, end = start + stride * count; i != end; i += stride) {
            double x0 = gain * signal[i];
            double p0 = x0 - (x2 + pa2 * p2) - pa1 * p1;
            double q0 = p0 - (p2 + qa2 * q2) - qa1 * q1;
            double r0 = q0 - (q2 + ra2 * r2) - ra1 * r1;
            double s0 = r0 - (r2 + sa2 * s2) - sa1 * s1;
            signal[i] = s0;
            x2 = x1;
            x1 = x0;
            p2 = p1;
            p1 = p0;
            q2 = q1;
            q1 = q0;
            r2 = r1;
            r1 = r0;
            s2 = s1;
            s1 = s0;
        }
        keep(at, x1, x2);
        keep(at + 2, p1, p2);
        keep(at + 6, q1, q2);
        keep(at + 10, r1, r2);
        keep(at + 14, s1, s2);
    }

    private void keep(int at, double last, double beforeLast) {
        memory[at] = last;
        memory[at + 1] = beforeLast;
    }
}
