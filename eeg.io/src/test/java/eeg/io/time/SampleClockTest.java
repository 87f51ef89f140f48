package eeg.io.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants a rate and losses in made-up stamps, delays them as wireless links do, and looks for what was planted. */
class SampleClockTest {
    private static final int SEEDS = Integer.getInteger("eeg.clock.seeds", 3);
    private static final int SECONDS = 40;

    enum Stamping {
        /** Each sample has its own time, give or take the delay, rounded to milliseconds. */
        OWN,
        /** The samples of a packet have the time of its arrival. */
        ARRIVAL,
        /** The samples of a packet are counted back from its arrival, as LSL does. */
        COUNTED_BACK
    }

    /** The samples that arrived, and their stamps. */
    private static final class Link {
        final int[] kept;
        final double[] stamps;

        Link(int rate, Stamping stamping, int packet, double delay, double loss, int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int packets = SECONDS * rate / packet;
            kept = IntStream.range(0, packets)
                    .filter(p -> p < 5 || p > packets - 3 * rate / packet || random.nextDouble() >= loss)
                    .flatMap(p -> IntStream.range(p * packet, (p + 1) * packet))
                    .toArray();
            stamps = new double[kept.length];
            double late = 0;
            for (int i = 0; i < kept.length; i++) {
                late = stamping == Stamping.OWN || i % packet == 0 ? delay * random.nextDouble() : late;
                int stamped = stamping == Stamping.ARRIVAL ? kept[i] / packet * packet + packet - 1 : kept[i];
                stamps[i] = 1.7e9 + Math.rint(1000 * ((double) stamped / rate + late)) / 1000;
            }
        }

        SampleClock clock() {
            return new SampleClock(new Stamps(stamps), List.of());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "256,OWN,1,0",
        "800,OWN,1,0",
        "2048,OWN,1,0",
        "128,OWN,1,0.02",
        "250,ARRIVAL,50,0.18",
        "256,ARRIVAL,12,0.1",
        "250,ARRIVAL,250,0",
        "500,ARRIVAL,2,0.003",
        "250,COUNTED_BACK,50,0.18",
        "256,COUNTED_BACK,12,0.15",
        "125,COUNTED_BACK,62,0.4",
        "1000,COUNTED_BACK,32,0.02"
    })
    void delaysAreNoLosses(int rate, Stamping stamping, int packet, double delay) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SampleClock clock = new Link(rate, stamping, packet, delay, 0, seed).clock();
            assertThat(UsualRates.meant(clock.rate())).as("seed %d", seed).isEqualTo(rate);
            assertThat(clock.timeline(rate).stretches()).as("seed %d", seed).hasSize(1);
        }
    }

    /** The last column is how many samples nine in ten may be off. Where packets jitter, a loss is sized less exactly. */
    @ParameterizedTest
    @CsvSource({
        "256,OWN,12,0.006,0.03,0",
        "256,OWN,12,0.003,0.15,0",
        "128,OWN,1,0.002,0.01,0",
        "500,OWN,10,0.004,0.02,0",
        "250,OWN,1,0,0.03,0",
        "256,COUNTED_BACK,12,0.02,0.02,4",
        "250,ARRIVAL,10,0.005,0.01,3",
        "256,ARRIVAL,12,0.02,0.02,6",
        "256,COUNTED_BACK,12,0.06,0.005,8"
    })
    void lossesTakeTheirTime(int rate, Stamping stamping, int packet, double delay, double loss, double off) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Link link = new Link(rate, stamping, packet, delay, loss, seed);
            SampleClock clock = link.clock();
            assertThat(UsualRates.meant(clock.rate())).as("seed %d", seed).isEqualTo(rate);
            Timeline timeline = clock.timeline(rate);
            double[] errors = IntStream.range(0, link.kept.length)
                    .mapToDouble(i -> Math.abs(timeline.onset(i) * rate - link.kept[i]))
                    .sorted()
                    .toArray();
            assertThat(errors[errors.length * 9 / 10]).as("seed %d", seed).isLessThan(off + 0.1);
        }
    }

    @Test
    void aStallThatIsMadeUpForIsNoLoss() {
        double[] stamps = IntStream.range(0, 5000)
                .mapToDouble(i -> i >= 1000 && i < 1500 ? 6 : i / 250.0)
                .toArray();
        assertThat(new SampleClock(new Stamps(stamps), List.of()).timeline(250).stretches())
                .hasSize(1);
    }

    /** Chunks of a second, counted back from their arrival. One early on is late, and so is a second one. */
    @ParameterizedTest
    @CsvSource({"19,0.7", "9,1.4", "17,1.9"})
    void aVeryLateChunkIsNoGapAndBendsNoRate(int late, double delay) {
        double[] stamps = new double[5000];
        double arrival = 0;
        for (int i = 0; i < stamps.length; i++) {
            int chunk = i / 250;
            arrival = Math.max(arrival, chunk + (chunk == late ? delay : chunk == 3 ? 0.6 : chunk % 3 * 0.005));
            stamps[i] = 1000 + arrival + i % 250 / 250.0;
        }
        SampleClock clock = new SampleClock(new Stamps(stamps), List.of());
        assertThat(UsualRates.meant(clock.rate())).isEqualTo(250);
        assertThat(clock.timeline(250).stretches()).hasSize(1);
    }

    @Test
    void oneWildStampIsNoPause() {
        double[] stamps = IntStream.range(0, 500)
                .mapToDouble(i -> i == 99 ? 0 : 1e6 + i / 250.0)
                .toArray();
        assertThat(new SampleClock(new Stamps(stamps), List.of()).timeline(250).stretches())
                .hasSize(1);
    }

    @Test
    void markersFollowAClockThatWanders() {
        IntToDoubleFunction time = i -> i / 100.0 + 0.2 * Math.sin(i / 4000.0);
        Timeline timeline = new SampleClock(
                        new Stamps(IntStream.range(0, 30_000).mapToDouble(time).toArray()), List.of())
                .timeline(100);
        for (int i = 1000; i < 29_000; i += 777) {
            assertThat(timeline.onsets().applyAsDouble(time.applyAsDouble(i))).isCloseTo(i / 100.0, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,256", "1,2,256", "2,1,100", "12,1,65536", "1,1,129"})
    void aCounterShowsLossesAcrossItsRestart(int rows, int stride, int cycle) {
        IntUnaryOperator number = i -> i / rows * stride % cycle;
        int[] kept = IntStream.range(0, 1200 * rows)
                .filter(i -> i / rows != 40 && (i / rows < 510 || i / rows > 518))
                .toArray();
        IntToDoubleFunction places = PacketCounter.places(
                Arrays.stream(kept).map(number).asDoubleStream().toArray(), new double[0]);
        assertThat(IntStream.range(0, kept.length)
                        .map(i -> (int) places.applyAsDouble(i))
                        .toArray())
                .isEqualTo(kept);
    }

    @Test
    void aSmallLossMayLieWithinALongBurst() {
        int[] kept = IntStream.range(0, 1200).filter(i -> i != 300).toArray();
        double[] numbers = Arrays.stream(kept).mapToDouble(i -> i % 256).toArray();
        double[] times =
                Arrays.stream(kept).mapToDouble(i -> (i - i % 120) / 250.0).toArray();
        assertThat(PacketCounter.places(numbers, times).applyAsDouble(1198)).isEqualTo(1199);
    }

    @Test
    void aCounterIsNotBelievedAgainstTheStamps() {
        double[] numbers =
                IntStream.range(0, 600).mapToDouble(i -> i == 300 ? 7 : i % 256).toArray();
        double[] times = IntStream.range(0, 600).mapToDouble(i -> i / 250.0).toArray();
        assertThat(PacketCounter.places(numbers, times).applyAsDouble(599)).isEqualTo(599);
    }
}
