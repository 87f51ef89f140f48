package eeg.io.time;

import eeg.io.common.Bridge;
import eeg.io.common.Limits;
import eeg.io.common.SampleSpan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Makes sense of a time stamp for each sample. The rate and the losses depend on each other, so they are found in turns:
 * {@link Jitter} finds the breaks at a rate, and parallel lines through the stamps between the breaks give a better rate.
 */
public final class SampleClock {
    private static final int TURNS = 4;
    private static final int BRIEF = 48;

    /** The most that late bursts change the slope of a line, as a share of it. */
    private static final double BENT = 0.05;

    /** The stamps of so many seconds are averaged to place a marker. A clock that wanders is still followed. */
    private static final double AVERAGED = 10;

    /** The mean place and the mean stamp of some samples. */
    private record Middle(double place, double time) {
        double timeAt(double other, double step) {
            return time + (other - place) * step;
        }
    }

    private final Stamps stamps;
    private final NavigableSet<Integer> restarts;
    private NavigableSet<Integer> breaks;
    private double step;
    private double jitter;

    /**
     * Fits the stamps.
     *
     * @param cuts the samples ahead of which the recording is known to start anew
     */
    public SampleClock(Stamps stamps, Collection<Integer> cuts) {
        this.stamps = stamps;
        this.restarts = new TreeSet<>(cuts);
        this.step = stamps.roughStep();
        int since = 0;
        for (int i = 1; i < stamps.count(); i++) {
            if (stamps.startsAnew(i, since, step)) {
                restarts.add(i);
                Limits.SEGMENTS.check(restarts.size());
                since = i;
            }
        }
        this.breaks = restarts;
        if (step > 0) {
            double allowance = step + 3 * new Jitter(stamps, step, restarts, restarts).range();
            Piece.between(restarts, stamps.count()).forEach(piece -> stamps.mendStalls(piece, step, allowance));
            step = stamps.roughStep();
        }
        for (int turn = 0; turn < TURNS && step > 0; turn++) {
            Jitter measured = new Jitter(stamps, step, restarts, breaks);
            jitter = measured.range();
            NavigableSet<Integer> found = turn == 0 ? measured.plainBreaks() : measured.allBreaks();
            if (turn > 0 && found.equals(breaks)) {
                break;
            }
            breaks = found;
            step = commonSlope();
        }
        if (breaks.isEmpty() && step > 0 && jitter > step) {
            // A few very late bursts bend the line of a short file, but not the floor under its stamps.
            double floor = stamps.floorStep();
            step = !isUsual(step) && isUsual(floor) && Math.abs(floor / step - 1) < BENT ? floor : step;
        }
    }

    private static boolean isUsual(double step) {
        return UsualRates.near(1 / step, 0.003).isPresent();
    }

    private double commonSlope() {
        double product = 0;
        double square = 0;
        for (Piece piece : Piece.between(breaks, stamps.count())) {
            Middle middle = middle(piece);
            for (int i = piece.from(); i < piece.end(); i++) {
                double place = stamps.place(i) - middle.place();
                product += place * (stamps.time(i) - middle.time());
                square += place * place;
            }
        }
        return product > 0 ? product / square : step;
    }

    private Middle middle(Piece piece) {
        int from = piece.from();
        double place = 0;
        double time = 0;
        for (int i = from; i < piece.end(); i++) {
            place += stamps.place(i);
            time += stamps.time(i) - stamps.time(from);
        }
        return new Middle(place / piece.count(), stamps.time(from) + time / piece.count());
    }

    /** Samples a second, the lost ones included; infinite if time stands still. */
    public double rate() {
        return 1 / step;
    }

    /** The seconds over which the delay of the stamps varies: about 0 if they were computed rather than measured. */
    public double jitter() {
        return jitter;
    }

    /** Whether the stamps come at about this rate. */
    public boolean bearsOut(double rate) {
        return Math.abs(step * rate - 1) < 0.02;
    }

    /**
     * The samples on a clock that starts at zero and runs at exactly this rate, with lost samples taking their time. If the
     * stamps do not bear the rate out, they are too poor to show a short loss, and only long ones count.
     */
    public Timeline timeline(double rate) {
        // A difference in pace that does not stand out from the jitter is not there.
        boolean onPace = !(step > 0) || Math.abs(step - 1 / rate) * stamps.count() < Math.max(jitter / 2, 1 / rate);
        double tick = onPace ? 1 / rate : step;
        NavigableMap<Double, Double> knots = new TreeMap<>();
        List<SampleSpan> stretches = new ArrayList<>();
        double shift = 0;
        double owed = 0;
        double due = Double.NaN;
        for (Piece piece : Piece.between(breaks, stamps.count())) {
            List<Middle> middles = piece.parts(Math.max(16, AVERAGED * rate)).stream()
                    .map(this::middle)
                    .toList();
            double first = stamps.place(piece.from());
            double last = stamps.place(piece.end() - 1);
            double start = middles.get(0).timeAt(first, tick);
            boolean restart = restarts.contains(piece.from());
            if (piece.from() > 0) {
                double lost = (start - due) / tick + owed;
                boolean isShort = lost <= Bridge.LONGEST * rate;
                double taken = !isShort ? lost : restart || !bearsOut(rate) ? 0 : Math.max(0, Math.rint(lost));
                shift += taken;
                // The time of a brief piece is uncertain, so what is left over is evened out at its end.
                owed = restart || piece.count() > BRIEF ? 0 : lost - taken;
            }
            double end = middles.get(middles.size() - 1).timeAt(last, tick);
            addKnot(knots, start, first + shift);
            for (Middle middle : middles) {
                addKnot(knots, middle.time(), middle.place() + shift);
            }
            addKnot(knots, end, last + shift);
            Timeline.append(stretches, piece, stamps::place, shift, rate, restart);
            due = piece.end() < stamps.count() ? end + (stamps.place(piece.end()) - last) * tick : end;
        }
        return new Timeline(
                rate,
                stretches,
                knots.firstKey(),
                onPace ? 1 : 1 / (tick * rate),
                time -> at(knots, time, tick) / rate);
    }

    private static void addKnot(NavigableMap<Double, Double> knots, double time, double place) {
        if (knots.isEmpty() || time > knots.lastKey()) {
            knots.put(time, place);
        }
    }

    /** The place among the samples at a time, on a straight line between the knots around it. */
    private static double at(NavigableMap<Double, Double> knots, double time, double tick) {
        Map.Entry<Double, Double> before = knots.floorEntry(time);
        Map.Entry<Double, Double> after = knots.higherEntry(time);
        if (before == null || after == null) {
            Map.Entry<Double, Double> edge = before == null ? knots.firstEntry() : before;
            return edge.getValue() + (time - edge.getKey()) / tick;
        }
        double share = (time - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue() + share * (after.getValue() - before.getValue());
    }
}
