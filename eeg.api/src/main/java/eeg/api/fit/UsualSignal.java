package eeg.api.fit;

import eeg.api.cut.Levels;
import eeg.api.data.Layout;
import eeg.api.data.Memo;
import eeg.api.data.Text;
import eeg.api.data.Trials;
import eeg.api.stage.State;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What the training trials of one branch were like, as {@code epoch} gave them. A classifier answers anything with
 * confidence, so new trials are held against this.
 *
 * <p>All sizes are logarithms, so that a difference is a ratio.
 */
public final class UsualSignal {
    /** The robust deviations from its median within which a size is usual. */
    private static final double USUAL = 3;

    /** A few training trials can be more alike than trials are. */
    private static final double LEAST_SPREAD = 0.1;

    /** What filters leave of a constant channel, as a share of the usual channel's size. */
    private static final double FLAT = 1e-4;

    /** Units are a factor of 1000 apart. The other limits are wider than the change from one day to the next. */
    private static final double OTHER_UNIT = Math.log(100);

    private static final double OTHER_GAIN = Math.log(5);
    private static final double ODD_CHANNEL = Math.log(4);
    private static final double OTHER_REFERENCE = Math.log(1.7);

    /** The median and the robust deviation of each channel's size, and last of the common signal's. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Norm(double[] medians, double[] spreads, double floor) {}

    private final List<String> channels;
    private final Supplier<Norm> norm;

    private UsualSignal(Layout layout, Supplier<Norm> norm) {
        this.channels = layout.names();
        this.norm = norm;
    }

    /** Most models are those of a fold, which nobody asks about the signal. So the medians wait until somebody does. */
    static UsualSignal of(Trials training) {
        List<Levels> levels = training.list().stream().map(Levels::of).toList();
        Memo once = new Memo();
        return new UsualSignal(training.layout(), () -> once.get(Norm.class, () -> norm(levels)));
    }

    private static Norm norm(List<Levels> levels) {
        double typical = Vectors.median(levels.stream()
                .mapToDouble(one -> Vectors.sum(one.deviations()) / one.deviations().length)
                .toArray());
        double floor = Math.max(typical * 1e-12, Double.MIN_NORMAL);
        Matrix sizes = sizes(levels, floor);
        double[] medians = medians(sizes);
        double[] spreads = new double[medians.length];
        for (int c = 0; c < spreads.length; c++) {
            double median = medians[c];
            double[] departures =
                    Arrays.stream(sizes.column(c)).map(size -> size - median).toArray();
            spreads[c] = Math.max(LEAST_SPREAD, 1.4826 * Vectors.medianAbsolute(departures));
        }
        return new Norm(medians, spreads, floor);
    }

    static Optional<UsualSignal> restore(Layout layout, State state) {
        if (state.allArrays().isEmpty()) {
            return Optional.empty();
        }
        Norm norm = new Norm(state.vector("medians"), state.vector("spreads"), state.number("floor"));
        if (norm.medians().length != layout.size() + 1 || norm.spreads().length != layout.size() + 1) {
            throw new IllegalArgumentException("the usual signal is not that of " + layout);
        }
        return Optional.of(new UsualSignal(layout, () -> norm));
    }

    State state() {
        Norm known = norm.get();
        return State.empty()
                .with("medians", known.medians())
                .with("spreads", known.spreads())
                .with("floor", known.floor());
    }

    /** 1 while the size of every channel is usual, and 1/k where the worst is k times too large or too small for that. */
    double quality(Levels trial) {
        double[] departures = departures(List.of(trial));
        double worst = 0;
        for (int c : live()) {
            worst = Math.max(worst, Math.abs(departures[c]) - USUAL * norm.get().spreads()[c]);
        }
        return Math.exp(-worst);
    }

    /** What is amiss with most of some trials, which is then no passing artefact: each message has cause and remedy. */
    List<String> warnings(List<Levels> trials) {
        int[] live = live();
        double[] departures = departures(trials);
        double[] sizes = Vectors.plus(departures, norm.get().medians());
        double largest = Arrays.stream(live).mapToDouble(c -> sizes[c]).max().orElse(Double.NaN);
        if (Double.isNaN(largest)) {
            return List.of();
        }
        if (largest <= Math.log(norm.get().floor())) {
            return List.of("there is no signal on any channel of the model. Check the amplifier");
        }
        IntPredicate flat = c -> sizes[c] < largest + Math.log(FLAT);
        double gain = Vectors.median(Arrays.stream(live)
                .filter(flat.negate())
                .mapToDouble(c -> departures[c])
                .toArray());
        // The fewer the trials, the further chance alone takes their median.
        IntToDoubleFunction slack = c -> USUAL * norm.get().spreads()[c] / Math.sqrt(trials.size());
        IntPredicate loud = c -> departures[c] - gain > ODD_CHANNEL + slack.applyAsDouble(c);
        IntPredicate faint = c -> gain - departures[c] > ODD_CHANNEL + slack.applyAsDouble(c);

        List<String> warnings = new ArrayList<>();
        aboutGain(gain, Vectors.median(Arrays.stream(live).mapToDouble(slack).toArray()))
                .ifPresent(warnings::add);
        names(live, flat)
                .ifPresent(names -> warnings.add("there is no signal at " + names
                        + ", unlike in training. Check the electrode, and the reference"));
        names(live, loud.or(faint).and(flat.negate()))
                .ifPresent(names -> warnings.add(
                        "the signal at " + names + " is far stronger or weaker than in training. Check the electrode"));
        int common = channels.size();
        // One loud channel alone changes what the channels have in common.
        if (live.length > 1
                && Arrays.stream(live).noneMatch(loud)
                && Math.abs(departures[common]) > OTHER_REFERENCE + slack.applyAsDouble(common)) {
            warnings.add("the channels have much " + (departures[common] > 0 ? "more" : "less")
                    + " in common than in training, as under another reference."
                    + " Record with that of training, or train with car in the pipeline");
        }
        return warnings;
    }

    /** The warning that trials are in another unit, if they are. */
    Optional<String> unitWarning(Trials trials) {
        double[] departures = departures(trials.list().stream().map(Levels::of).toList());
        double gain = Vectors.median(Arrays.copyOf(departures, channels.size()));
        return Math.abs(gain) > OTHER_UNIT ? aboutGain(gain, 0) : Optional.empty();
    }

    private static Optional<String> aboutGain(double gain, double slack) {
        String direction = gain > 0 ? "larger" : "smaller";
        if (Math.abs(gain) > OTHER_UNIT) {
            long power = Math.round(Math.abs(gain) / Math.log(10));
            return Optional.of("the values are about 10^" + power + " times " + direction
                    + " than those that the model was trained on, as in another unit, so its answers cannot be trusted."
                    + " Give the unit, as in --unit V");
        }
        return Math.abs(gain) > OTHER_GAIN + slack
                ? Optional.of("the values are several times " + direction
                        + " than those that the model was trained on. Check the unit and the amplifier's gain")
                : Optional.empty();
    }

    private Optional<String> names(int[] among, IntPredicate test) {
        List<String> names =
                Arrays.stream(among).filter(test).mapToObj(channels::get).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Text.list(names));
    }

    /** The channels that had a signal in training. The reference has none. */
    private int[] live() {
        double[] medians = norm.get().medians();
        double largest = Arrays.stream(medians, 0, channels.size()).max().orElseThrow();
        double least = Math.max(largest + Math.log(FLAT), Math.log(norm.get().floor()));
        return IntStream.range(0, channels.size())
                .filter(c -> medians[c] > least)
                .toArray();
    }

    private double[] departures(List<Levels> trials) {
        return Vectors.minus(
                medians(sizes(trials, norm.get().floor())), norm.get().medians());
    }

    /** A row for each trial. The floor keeps the logarithm of a flat channel finite. */
    private static Matrix sizes(List<Levels> trials, double floor) {
        int channels = trials.get(0).deviations().length;
        return Matrix.generate(
                trials.size(),
                channels + 1,
                (i, c) -> StrictMath.log(
                        c < channels
                                ? Math.max(floor, trials.get(i).deviations()[c])
                                : trials.get(i).common()));
    }

    private static double[] medians(Matrix sizes) {
        return IntStream.range(0, sizes.columns())
                .mapToDouble(c -> Vectors.median(sizes.column(c)))
                .toArray();
    }
}
