package eeg.io.table;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.io.common.Faults;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.time.ClockTime;
import eeg.io.time.PacketCounter;
import eeg.io.time.SampleClock;
import eeg.io.time.Stamps;
import eeg.io.time.Timeline;
import eeg.io.time.UsualRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A column of time stamps, and the rate and gaps that follow from it. */
final class TimeColumn {
    /** Fewer rows show no rate well enough to tell their unit by it. */
    private static final int FEWEST_ROWS = 32;

    private final Heading heading;
    private final DecimalStyle decimals;
    private final NumberColumn values = new NumberColumn();
    private boolean clockTimes;

    TimeColumn(Heading heading, DecimalStyle decimals) {
        this.heading = heading;
        this.decimals = decimals;
    }

    void add(String cell, int line) {
        double value = cell.indexOf(':') < 0 ? decimals.parse(cell) : clockTime(cell);
        if (!(Math.abs(value) < 1e20)) {
            throw new InputException("line " + line + " has " + Faults.quote(cell) + " in the column '" + heading.name()
                    + "', which is no time. Write seconds, or times as in 2024-01-31 12:00:00.004.");
        }
        values.add(value);
    }

    /** A time of day that falls back has passed midnight. */
    private double clockTime(String cell) {
        clockTimes = true;
        double time = ClockTime.parse(cell);
        return time < ClockTime.DAY && values.size() > 0 ? ClockTime.near(time, values.get(values.size() - 1)) : time;
    }

    /** Whether time runs backwards ahead of a sample. */
    boolean restartsAt(int sample) {
        return sample > 0 && values.get(sample) < values.get(sample - 1);
    }

    /** The sample nearest to time zero among some. */
    int zero(int from, int end) {
        return IntStream.range(from, end)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(values.get(i))))
                .orElse(from);
    }

    /**
     * The stamps give the gaps, and the rate unless that is known.
     *
     * @param counter the packet number of each sample, or none
     * @param cuts the samples ahead of which the recording is known to start anew
     */
    Timeline timeline(OptionalDouble known, double[] counter, List<Integer> cuts, RecordingBuilder builder) {
        double[] times = values.toArray();
        if (times[0] == 0 && times[1] > 1e9) {
            // A first row of zeros has no stamp.
            times[0] = times[1];
        }
        double unit = unit(times, known, builder);
        Arrays.setAll(times, i -> times[i] * unit);
        List<Integer> restarts = new ArrayList<>(cuts);
        IntStream.range(1, times.length)
                .filter(i -> times[i] == times[0] && Math.abs(times[0]) < 100 && restartsAt(i))
                .forEach(restarts::add);
        IntToDoubleFunction places = counter.length == 0 ? sample -> sample : PacketCounter.places(counter, times);
        SampleClock clock = new SampleClock(new Stamps(times, places), restarts);
        double rate = known.isPresent() ? known.getAsDouble() : estimate(clock, builder);
        if (clock.bearsOut(rate)) {
            return clock.timeline(rate);
        }
        builder.note("the rate is taken as " + Text.number(rate) + " Hz, which the column '" + heading.name()
                + "' does not bear out");
        return Timeline.counted(rate, times.length, places, cuts);
    }

    private double estimate(SampleClock clock, RecordingBuilder builder) {
        double measured = clock.rate();
        if (!(measured > 1e-6 && measured < 1e6)) {
            throw new InputException(
                    "the column '" + heading.name() + "' does not advance. Give the sampling rate with --rate HZ.");
        }
        // Seconds that were computed to the last digit, as our own export has them, state their rate.
        boolean stated =
                clock.jitter() < 1e-9 && values.get(0) == 0 && heading.unit().equals("s");
        double rate =
                stated ? UsualRates.near(measured, 5e-4).orElse(Numbers.tidy(measured)) : UsualRates.meant(measured);
        if (Math.abs(measured / rate - 1) > 1e-3) {
            builder.note("by the column '" + heading.name() + "' the samples come at "
                    + Text.number(Math.rint(measured * 100) / 100) + " Hz, which is taken for " + Text.number(rate)
                    + " Hz. --rate gives another");
        }
        return rate;
    }

    /** The seconds in a unit of the column: as stated, or as fits the known rate, or as the size of the numbers shows. */
    private double unit(double[] times, OptionalDouble rate, RecordingBuilder builder) {
        if (clockTimes || heading.seconds().isPresent()) {
            return clockTimes ? 1 : heading.seconds().orElse(1);
        }
        double first = times[0];
        double step = new Stamps(times.clone()).roughStep();
        if (rate.isPresent()) {
            return DoubleStream.of(1, 1e-3, 1e-6, 1e-9, 1 / rate.getAsDouble())
                    .boxed()
                    .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(unit * step * rate.getAsDouble()))))
                    .orElseThrow();
        } else if (first > 1e11) {
            return first > 1e17 ? 1e-9 : first > 1e14 ? 1e-6 : 1e-3;
        } else if (step < 0.04) {
            return 1;
        } else if (times.length >= FEWEST_ROWS
                && step > 1.5
                && step < 10.1
                && UsualRates.near(1000 / step, 0.01).isPresent()) {
            // No EEG is sampled once in several seconds, and a count of samples would advance by 1.
            builder.note("the column '" + heading.name() + "' is taken for milliseconds");
            return 1e-3;
        }
        throw new InputException(
                "the column '" + heading.name() + "' advances by about " + Text.number(Math.rint(step * 1000) / 1000)
                        + ", which is ambiguous: it may count seconds, milliseconds or samples. Give the sampling rate with "
                        + "--rate HZ, or a unit in the title, as in 'time (ms)'.");
    }
}
