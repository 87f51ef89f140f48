package eeg.io.time;

import eeg.io.common.Numbers;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The sampling rates that amplifiers are built for. No crystal keeps its rate exactly, so time stamps only come near. */
public final class UsualRates {
    private static final double[] RATES = {
        32, 50, 64, 100, 120, 125, 128, 150, 160, 200, 220, 240, 250, 256, 300, 360, 384, 400, 480, 500, 512, 600, 640,
        750, 800, 960, 1000, 1024, 1200, 1500, 1600, 2000, 2048, 2400, 2500, 3000, 4000, 4096, 4800, 5000, 6000, 8000,
        8192, 9600, 10_000, 16_000, 16_384, 20_000, 25_000
    };

    private UsualRates() {}

    /**
     * The rate that a measured one stands for, so that all runs of a device agree: a usual one within 1 %, or else a whole
     * number within 0.2 %, or else itself.
     */
    public static double meant(double measured) {
        double whole = Math.rint(measured);
        return near(measured, 0.01).orElse(Math.abs(measured / whole - 1) < 0.002 ? whole : Numbers.tidy(measured));
    }

    /** The usual rate nearest to a measured one, if they differ by less than this share. */
    public static OptionalDouble near(double measured, double tolerance) {
        double nearest = DoubleStream.of(RATES)
                .boxed()
                .min(Comparator.comparingDouble(rate -> Math.abs(measured / rate - 1)))
                .orElseThrow();
        return Math.abs(measured / nearest - 1) < tolerance ? OptionalDouble.of(nearest) : OptionalDouble.empty();
    }
}
