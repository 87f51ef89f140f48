package eeg.io.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes sense of a time stamp for each sample. Stamps are rounded, and wireless ones come in bursts, so a gap is a jump
 * that the later stamps never make up for; between gaps, a straight line through the stamps gives each sample's time.
 */
public final class SampleClock {
    /** A busy computer stamps a sample this many seconds late, with none lost. */
    public static final double LONGEST_DELAY = 0.05;

    /** The line through the stamps of a stretch: the time of its first sample, and the time between two. */
    private record Line(int from, int count, double first, double step) {
        double end() {
            return first + count * step;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final boolean steady;

    /**
     * A clock for two or more finite stamps, which are in seconds.
     *
     * @param shortestGap seconds below which a jump is a delay in any case
     */
    public SampleClock(double[] stamps, double shortestGap) {
        double[] steps = new double[Math.min(stamps.length - 1, 100_000)];
        Arrays.setAll(steps, i -> stamps[i + 1] - stamps[i]);
        Arrays.sort(steps);
        int spare = steps.length < 3 ? 0 : 1 + steps.length / 200;
        double longest = steps[steps.length - 1 - spare];
        double usual = Arrays.stream(steps, 0, steps.length - spare)
                .filter(step -> step >= -longest && step <= longest)
                .average()
                .orElse(0);
        double median = steps[steps.length / 2];
        // Where few steps differ from the median, those few are gaps however many they are.
        steady = steps[steps.length / 10] > 0.999 * median && steps[steps.length * 9 / 10] < 1.001 * median;
        double step = steady ? median : usual;
        double jump = Math.max(shortestGap, steady ? 0.75 * step : Math.max(2 * longest, LONGEST_DELAY));
        int window = (int) Math.max(1, Math.min(500, step > 0 ? 0.5 / step : 1));
        int from = 0;
        for (int i = 1; i <= stamps.length; i++) {
            if (i == stamps.length || jumps(stamps, from, i, step, jump, window)) {
                lines.add(fit(stamps, from, i - from, step));
                Limits.SEGMENTS.check(lines.size());
                from = i;
            }
        }
    }

    private static boolean jumps(double[] stamps, int from, int at, double step, double jump, int window) {
        double size = stamps[at] - stamps[at - 1] - step;
        if (Math.abs(size) <= jump) {
            return false;
        }
        double lasting = leastDelay(stamps, at, Math.min(stamps.length, at + window), step)
                - leastDelay(stamps, Math.max(from, at - window), at, step);
        return Math.signum(size) * lasting > jump;
    }

    private static double leastDelay(double[] stamps, int from, int end, double step) {
        return IntStream.range(from, end)
                .mapToDouble(i -> stamps[i] - i * step)
                .min()
                .orElse(0);
    }

    private static Line fit(double[] stamps, int from, int count, double usualStep) {
        double middle = (count - 1) / 2.0;
        double mean = 0;
        double product = 0;
        for (int i = 0; i < count; i++) {
            mean += (stamps[from + i] - stamps[from]) / count;
            product += (i - middle) * (stamps[from + i] - stamps[from]);
        }
        double step = product > 0 ? product / (count * ((double) count * count - 1) / 12) : usualStep;
        return new Line(from, count, stamps[from] + mean - middle * step, step);
    }

    /** Whether the stamps were computed rather than measured, as far as one can tell. */
    public boolean isSteady() {
        return steady;
    }

    /** Samples a second, over all stretches; infinite if time stands still. */
    public double rate() {
        return lines.stream().mapToDouble(Line::count).sum()
                / lines.stream().mapToDouble(line -> line.count() * line.step()).sum();
    }

    /** The stretches on a clock that starts at zero and runs at exactly this rate. Gaps keep their length. */
    public List<SampleSpan> stretches(double rate) {
        List<SampleSpan> stretches = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            start += i == 0 ? 0 : Math.max(0, line.first() - lines.get(i - 1).end());
            stretches.add(new SampleSpan(line.from(), line.count(), start));
            start += line.count() / rate;
        }
        return stretches;
    }

    /** Turns a time on the stamps' clock into one on that of {@link #stretches}, at the same place among the samples. */
    public DoubleUnaryOperator onsets(double rate) {
        List<SampleSpan> stretches = stretches(rate);
        TreeMap<Double, Integer> byTime = new TreeMap<>();
        for (int i = 0; i < lines.size(); i++) {
            byTime.put(lines.get(i).first() - lines.get(i).step() / 2, i);
        }
        return time -> {
            Map.Entry<Double, Integer> entry = byTime.floorEntry(time);
            int index = entry == null ? 0 : entry.getValue();
            Line line = lines.get(index);
            double inside = Math.max(line.first(), Math.min(line.end(), time));
            double samples = line.step() > 0 ? (inside - line.first()) / line.step() : 0;
            return stretches.get(index).start() + samples / rate + (time - inside);
        };
    }
}
