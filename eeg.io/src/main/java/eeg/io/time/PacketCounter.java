package eeg.io.time;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Reads lost samples off the number that a device gives each packet. Devices differ in how many samples share a number, in
 * the size of a step, and in where the count starts anew, so all three are learnt from the numbers.
 */
public final class PacketCounter {
    /** A column is a counter if this share of it behaves like one. */
    private static final double REGULAR = 0.8;

    /** The time stamps on each side of a large loss that have to leave room for it. A small one may lie within a burst. */
    private static final int NEIGHBOURS = 32;

    private static final double LARGEST_LOSS = 1e9;

    private PacketCounter() {}

    /**
     * For each sample, the number of samples before it, with the lost ones. A column that is no counter shows no losses.
     *
     * @param times a stamp for each sample, in any unit, against which a claimed loss is checked; or none
     */
    public static IntToDoubleFunction places(double[] numbers, double[] times) {
        int[] starts = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] != numbers[i - 1])
                .toArray();
        double stride = usual(IntStream.of(starts)
                .mapToDouble(i -> numbers[i] - numbers[i - 1])
                .toArray());
        double rows = usual(IntStream.range(1, starts.length)
                .mapToDouble(k -> starts[k] - starts[k - 1])
                .toArray());
        if (!(stride >= 1 && stride % 1 == 0 && rows >= 1)) {
            return sample -> sample;
        }
        double low = Arrays.stream(numbers).filter(Double::isFinite).min().orElse(0);
        double cycle = cycle(numbers, starts, low, stride);
        // OpenBCI's Ganglion goes from 0 to 101 in every cycle.
        double afterLow = usual(IntStream.of(starts)
                .filter(i -> numbers[i - 1] == low)
                .mapToDouble(i -> numbers[i])
                .toArray());
        double step = times.length == 0 ? 0 : new Stamps(times).roughStep();
        double[] places = new double[numbers.length];
        double before = numbers[0];
        for (int i = 1; i < numbers.length; i++) {
            // A number between two that fit together is garbled.
            boolean garbled = rows == 1 && i + 1 < numbers.length && numbers[i + 1] - before == 2 * stride;
            double number = garbled ? before + stride : numbers[i];
            double advance = number - before;
            double lost = rows * (Math.rint((advance < 0 ? advance + cycle : advance) / stride) - 1);
            boolean believed = lost > 0
                    && lost < LARGEST_LOSS
                    && !(before == low && number == afterLow)
                    && (step == 0 || lost <= 2 * NEIGHBOURS || lost * step < timeAround(times, i));
            places[i] = places[i - 1] + 1 + (believed ? lost : 0);
            before = number;
        }
        return sample -> places[sample];
    }

    /** How far the count runs before it starts anew, or NaN if it does so at no set number. */
    private static double cycle(double[] numbers, int[] starts, double low, double stride) {
        double high = Arrays.stream(numbers).filter(Double::isFinite).max().orElse(0);
        double cycle = high - low + stride;
        int[] wraps =
                IntStream.of(starts).filter(i -> numbers[i] < numbers[i - 1]).toArray();
        long clean = IntStream.of(wraps)
                .filter(i -> numbers[i - 1] == high && numbers[i] == low)
                .count();
        return 2 * clean >= wraps.length || Long.bitCount((long) cycle) == 1 ? cycle : Double.NaN;
    }

    private static double timeAround(double[] times, int sample) {
        return times[Math.min(times.length - 1, sample + NEIGHBOURS)] - times[Math.max(0, sample - NEIGHBOURS)];
    }

    /** The value that most have, or NaN if there is none or just one value. */
    private static double usual(double[] values) {
        Map<Double, Integer> counts = new HashMap<>();
        int looked = Math.min(values.length, 10_000);
        for (int i = 0; i < looked; i++) {
            if (counts.merge(values[i], 1, Integer::sum) >= Math.max(2, REGULAR * looked)) {
                return values[i];
            }
        }
        return Double.NaN;
    }
}
