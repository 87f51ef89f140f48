package eeg.io.common;

import eeg.api.data.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Finds the pulses on a trigger line that went through an analogue input, where noise changes every sample. */
public final class AnaloguePulses {
    private static final int FEWEST_SAMPLES = 64;
    private static final int NEIGHBOURS = 4;

    /** A pulse stands this many standard deviations clear of the noise. */
    private static final double CLEARANCE = 7;

    /** A quarter of Gaussian noise lies within this many standard deviations of its middle. */
    private static final double QUARTILE = 0.319;

    private record Pulse(int from, int count, double level) {}

    private final double[] line;
    private final double rest;
    private final double noise;
    private final double threshold;

    /** The largest departure from rest. Pulses go its way; what goes the other way is their undershoot. */
    private final double peak;

    private AnaloguePulses(double[] line) {
        this.line = line;
        double middle = quantile(DoubleStream.of(line), 0.5);
        this.rest = middle;
        double[] distances =
                DoubleStream.of(line).map(v -> Math.abs(v - middle)).toArray();
        // Noise that is coarsely quantized has no quartile, but is not less than half its smallest step.
        double smallest = DoubleStream.of(distances).filter(d -> d > 0).min().orElse(0);
        this.noise = Math.max(smallest / 2, quantile(DoubleStream.of(distances), 0.25) / QUARTILE);
        double up = quantile(DoubleStream.of(line), 1) - middle;
        double down = quantile(DoubleStream.of(line), 0) - middle;
        this.peak = up >= -down ? up : down;
        this.threshold = Math.max(CLEARANCE * noise, Math.abs(peak) / 50);
    }

    /** Whether these samples are noisy. A line of codes rests most of the time, and leaves its rest in one direction. */
    public static boolean isAnalogue(double[] line) {
        int changes = 0;
        for (int i = 1; i < line.length; i++) {
            changes += Math.abs(line[i] - line[i - 1]) > 0 ? 1 : 0;
        }
        if (line.length < FEWEST_SAMPLES || changes < line.length / 20) {
            return false;
        }
        double middle = quantile(DoubleStream.of(line), 0.5);
        long below = DoubleStream.of(line).filter(v -> v < middle).count();
        long above = DoubleStream.of(line).filter(v -> v > middle).count();
        boolean zeroRests = middle > 0 && quantile(DoubleStream.of(line), 0) == 0;
        return changes > line.length / 2 || (!zeroRests && Math.min(below, above) > line.length / 50);
    }

    /** The pulses, labelled by their levels if those are plainly whole numbers, and otherwise 1, 2, ... by height. */
    static List<CodeRun> in(double[] line, Consumer<String> notes) {
        AnaloguePulses finder = new AnaloguePulses(line);
        if (Math.abs(finder.peak) < 2 * finder.threshold) {
            finder = new AnaloguePulses(smoothed(line));
        }
        List<Pulse> pulses = finder.pulses();
        NavigableMap<Double, String> labels = finder.labels(pulses);
        List<String> legend = new ArrayList<>();
        labels.forEach((level, label) -> legend.add(label + " from " + Text.number((float) (double) level)));
        notes.accept(
                pulses.isEmpty()
                        ? "no pulse stands clear of its noise, so it gives no events"
                        : "its " + Text.count(pulses.size(), "pulse") + " are labelled by level: " + Text.list(legend));
        return pulses.stream()
                .map(p -> new CodeRun(labels.floorEntry(p.level()).getValue(), p.from(), p.count()))
                .toList();
    }

    /** The mean of each sample and its neighbours, which lifts weak pulses out of the noise and moves no edge. */
    private static double[] smoothed(double[] line) {
        double[] means = new double[line.length];
        for (int i = 0; i < line.length; i++) {
            for (int k = -NEIGHBOURS; k <= NEIGHBOURS; k++) {
                // The line is mirrored at its ends.
                int at = Math.min(Math.abs(i + k), 2 * (line.length - 1) - (i + k));
                means[i] += line[at] / (2 * NEIGHBOURS + 1);
            }
        }
        return means;
    }

    /** A pulse starts above the threshold and ends below half of it, so that noise on an edge does not start another. */
    private List<Pulse> pulses() {
        List<Pulse> pulses = new ArrayList<>();
        int end = 0;
        while (end < line.length) {
            int from = end++;
            if (height(from) > threshold) {
                while (end < line.length && height(end) > threshold / 2) {
                    end++;
                }
                pulses.add(pulse(from, end));
                Limits.EVENTS.check(pulses.size());
            }
        }
        return pulses;
    }

    /** Its level is that of its top, and it starts at half that height. */
    private Pulse pulse(int from, int end) {
        double top = Arrays.stream(line, from, end)
                .map(v -> Math.abs(v - rest))
                .max()
                .orElse(0);
        double level = quantile(Arrays.stream(line, from, end).filter(v -> Math.abs(v - rest) >= 0.6 * top), 0.5);
        int start = from;
        while (start + 1 < end && height(start) < Math.abs(level - rest) / 2) {
            start++;
        }
        return new Pulse(start, end - start, level);
    }

    private double height(int sample) {
        return MissingSamples.isMissing(line[sample]) ? 0 : Math.signum(peak) * (line[sample] - rest);
    }

    /** The label of each group of like levels, under its lowest level. */
    private NavigableMap<Double, String> labels(List<Pulse> pulses) {
        double[] levels = pulses.stream().mapToDouble(Pulse::level).sorted().toArray();
        boolean codes = noise < 0.15
                && DoubleStream.of(levels).allMatch(l -> Math.abs(l - Math.rint(l)) < 0.25 && Math.rint(l) != 0);
        NavigableMap<Double, String> labels = new TreeMap<>();
        for (int i = 0; i < levels.length; i++) {
            double apart = codes ? 0.5 : Math.max(4 * noise, 0.1 * Math.abs(levels[i] - rest));
            if (i == 0 || levels[i] - levels[i - 1] > apart) {
                labels.put(levels[i], Numbers.label(codes ? Math.rint(levels[i]) : labels.size() + 1));
            }
        }
        return labels;
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) Math.min(sorted.length - 1, share * sorted.length)];
    }
}
