package eeg.math;

import java.util.ArrayList;
import java.util.List;

/**
 * Designs Butterworth filters by the bilinear transform, with the response of SciPy's {@code butter}. Frequencies are in
 * the unit of the sampling rate and lie strictly between zero and half of it; the gain at an edge is 1/√2. An order
 * is at least 1. Other values raise {@link IllegalArgumentException}.
 */
public final class Butterworth {
    private Butterworth() {}

    /** Keeps what is below the edge. */
    public static IirFilter lowPass(int order, double edge, double rate) {
        return oneEdge(order, warp(edge, rate), true);
    }

    /** Keeps what is above the edge. */
    public static IirFilter highPass(int order, double edge, double rate) {
        return oneEdge(order, warp(edge, rate), false);
    }

    /** Keeps what is between the edges. Each edge has this order, so there are twice as many poles. */
    public static IirFilter bandPass(int order, double low, double high, double rate) {
        checkOrder(order);
        double width = warp(high, rate) - warp(low, rate);
        double centreSquared = warp(high, rate) * warp(low, rate);
        if (!(width > 0)) {
            throw new IllegalArgumentException("The low edge " + low + " is not below the high edge " + high);
        }
        List<Section> sections = new ArrayList<>();
        if (order % 2 == 1) {
            sections.add(Section.bilinear(0, width, 0, width, centreSquared));
        }
        for (int k = 0; k < order / 2; k++) {
            // A prototype pole p becomes the two roots of s² − p·width·s + centre², which are h ± √(h² − centre²).
            double re = -StrictMath.sin(angle(k, order)) * width / 2;
            double im = StrictMath.cos(angle(k, order)) * width / 2;
            double x = re * re - im * im - centreSquared;
            double y = 2 * re * im;
            double radius = Math.sqrt(StrictMath.hypot(x, y));
            double phase = StrictMath.atan2(y, x) / 2;
            for (int sign = -1; sign <= 1; sign += 2) {
                double poleRe = re + sign * radius * StrictMath.cos(phase);
                double poleIm = im + sign * radius * StrictMath.sin(phase);
                sections.add(Section.bilinear(0, width, 0, -2 * poleRe, poleRe * poleRe + poleIm * poleIm));
            }
        }
        return new IirFilter(sections, 2 * order);
    }

    /** Removes one frequency, over a width of {@code frequency / quality}, as SciPy's {@code iirnotch}. */
    public static IirFilter notch(double frequency, double quality, double rate) {
        double centre = warp(frequency, rate);
        double width = warp(frequency / quality, rate) * (1 + centre * centre);
        return new IirFilter(List.of(Section.bilinear(1, 0, centre * centre, width, centre * centre)), 2);
    }

    private static IirFilter oneEdge(int order, double edge, boolean low) {
        checkOrder(order);
        List<Section> sections = new ArrayList<>();
        if (order % 2 == 1) {
            double gain = (low ? edge : 1) / (1 + edge);
            sections.add(new Section(gain, low ? 1 : -1, 0, (edge - 1) / (edge + 1), 0));
        }
        for (int k = order / 2 - 1; k >= 0; k--) {
            double damping = 2 * edge * StrictMath.sin(angle(k, order));
            sections.add(Section.bilinear(low ? 0 : 1, 0, low ? edge * edge : 0, damping, edge * edge));
        }
        return new IirFilter(sections, order);
    }

    /** The angle of the prototype's k-th pole from the imaginary axis. */
    private static double angle(int k, int order) {
        return Math.PI * (2 * k + 1) / (2 * order);
    }

    /** The analogue frequency that the bilinear transform maps to this one. */
    private static double warp(double frequency, double rate) {
        if (!(frequency > 0 && frequency < rate / 2)) {
            throw new IllegalArgumentException("The frequency " + frequency + " is not between 0 and " + rate / 2);
        }
        return StrictMath.tan(Math.PI * frequency / rate);
    }

    private static void checkOrder(int order) {
        if (order < 1) {
            throw new IllegalArgumentException("A filter's order is at least 1, but got " + order);
        }
    }
}
