package eeg.io.table;

import eeg.api.data.InputException;
import eeg.api.data.Text;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.Numbers;
import eeg.io.common.RecordingBuilder;
import eeg.io.common.SampleClock;
import eeg.io.common.SampleSpan;
import eeg.io.common.UsualRates;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A column of time stamps, and the rate and gaps that follow from it. */
final class TimeColumn {
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{4})-(\\d\\d)-(\\d\\d)[T ]|[^:]{1,24} )?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?) ?(?:Z|UTC|[-+]\\d\\d:?\\d\\d)?");
    private static final double DAY = 86_400;

    private final Heading heading;
    private final DecimalStyle decimals;
    private double[] values = new double[1024];
    private int count;
    private boolean clockTimes;

    TimeColumn(Heading heading, DecimalStyle decimals) {
        this.heading = heading;
        this.decimals = decimals;
    }

    void add(String cell, int line) {
        double value = cell.indexOf(':') < 0 ? decimals.parse(cell) : clockTime(cell);
        if (Double.isNaN(value)) {
            throw new InputException("line " + line + " has " + Faults.quote(cell) + " in the column '" + heading.name()
                    + "', which is no time. Write seconds, or times as in 2024-01-31 12:00:00.004.");
        }
        if (count == values.length) {
            Limits.checkMemory(3L * Double.BYTES * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    /** Dates other than ISO's are ambiguous and not needed: a time of day that falls back has passed midnight. */
    private double clockTime(String cell) {
        Matcher time = CLOCK.matcher(cell);
        if (!time.matches()) {
            return Double.NaN;
        }
        clockTimes = true;
        double seconds =
                3600 * Numbers.parse(time.group(4)) + 60 * Numbers.parse(time.group(5)) + Numbers.parse(time.group(6));
        if (time.group(1) == null) {
            return count == 0 ? seconds : seconds + DAY * Math.rint((values[count - 1] - seconds) / DAY);
        }
        try {
            return seconds + DAY * LocalDate.parse(cell.substring(0, 10)).toEpochDay();
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Whether time runs backwards ahead of a sample. */
    boolean restartsAt(int sample) {
        return values[sample] < values[sample - 1];
    }

    /** The sample nearest to time zero among some. */
    int zero(int from, int end) {
        return IntStream.range(from, end)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(values[i])))
                .orElse(from);
    }

    record Timing(double rate, List<SampleSpan> stretches) {}

    /** The stamps give the gaps, and the rate unless that is known. */
    Timing timing(OptionalDouble known, RecordingBuilder builder) {
        double[] raw = Arrays.copyOf(values, count);
        double[] steps = IntStream.range(1, Math.min(count, 10_000))
                .mapToDouble(i -> raw[i] - raw[i - 1])
                .sorted()
                .toArray();
        double step = Arrays.stream(steps, steps.length / 50, steps.length - steps.length / 50)
                .map(s -> Math.max(0, s))
                .average()
                .orElse(0);
        double unit = unit(step, raw[0], known);
        Arrays.setAll(raw, i -> (values[i] - values[0]) * unit);
        SampleClock clock = new SampleClock(raw, 0);
        double measured = clock.rate();
        if (known.isEmpty() && !(measured > 1e-6 && measured < 1e6)) {
            throw new InputException(
                    "the column '" + heading.name() + "' does not advance. Give the sampling rate with --rate HZ.");
        }
        // A whole number is meant if it misses by less than the stamps can show, or than a device's clock is off.
        double whole = Math.rint(measured);
        boolean near = Math.abs(measured - whole) < measured * Math.max(0.5 / count, clock.isSteady() ? 0 : 0.002);
        double rate = known.orElse(
                UsualRates.near(measured, 0.005).orElse(near && whole >= 10 ? whole : Numbers.tidy(measured)));
        if (!(Math.abs(measured / rate - 1) < 0.02)) {
            builder.note("the rate is taken as " + Text.number(rate) + " Hz, which the column '" + heading.name()
                    + "' does not bear out");
            return new Timing(rate, List.of(new SampleSpan(0, count, 0)));
        }
        return new Timing(rate, clock.stretches(rate));
    }

    /** The seconds in a unit of the column: as stated, or as fits the known rate, or as the size of the numbers shows. */
    private double unit(double step, double first, OptionalDouble rate) {
        if (clockTimes || heading.seconds().isPresent()) {
            return clockTimes ? 1 : heading.seconds().orElse(1);
        } else if (rate.isPresent()) {
            return DoubleStream.of(1, 1e-3, 1e-6, 1e-9, 1 / rate.getAsDouble())
                    .boxed()
                    .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(unit * step * rate.getAsDouble()))))
                    .orElseThrow();
        } else if (first > 1e11) {
            return first > 1e17 ? 1e-9 : first > 1e14 ? 1e-6 : 1e-3;
        } else if (step < 0.04) {
            return 1;
        }
        throw new InputException(
                "the column '" + heading.name() + "' advances by about " + Text.number(Math.rint(step * 1000) / 1000)
                        + ", which is ambiguous: it may count seconds, milliseconds or samples. Give the sampling rate with "
                        + "--rate HZ, or a unit in the title, as in 'time (ms)'.");
    }
}
