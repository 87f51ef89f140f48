package eeg.bench.contaminate;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.stage.Seed;
import eeg.math.Butterworth;
import eeg.math.Matrix;
import eeg.math.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RawArtefactsTest {
    private static final int RATE = 160;
    private static final Layout LAYOUT =
            Layout.eeg(List.of("T7", "C5", "C3", "C1", "Cz", "C2", "C4", "C6", "T8", "Pz"), RATE);
    private static final Matrix SILENCE = Matrix.zeros(10, 200 * RATE);

    private static List<Matrix> spoilt(String text, Matrix data, int runs) {
        Recording run = Recording.of("run", LAYOUT, data, List.of());
        return Contamination.parse(text).apply(Collections.nCopies(runs, run), new Seed(1)).stream()
                .map(dirty -> dirty.segments().get(0).signal().toMatrix())
                .toList();
    }

    /** The lengths, in seconds, of the stretches in which a channel is not zero. */
    private static double[] stretches(Matrix added) {
        return IntStream.range(0, added.rows())
                .mapToObj(c -> Arrays.stream(added.row(c))
                        .collect(StringBuilder::new, (b, x) -> b.append(x == 0 ? ' ' : 'x'), StringBuilder::append))
                .flatMap(marks -> Arrays.stream(marks.toString().split(" +")))
                .filter(stretch -> !stretch.isEmpty())
                .mapToDouble(stretch -> (double) stretch.length() / RATE)
                .toArray();
    }

    @Test
    void theyAlwaysEnterTheRawRecording() {
        for (String text : List.of("steps", "loose", "dead", "muscle", "pops | dead")) {
            assertThat(Contamination.parse(text).inTrainingOnly().isRaw())
                    .as(text)
                    .isTrue();
        }
        assertThat(Contamination.parse("pops").isRaw()).isFalse();
    }

    @Test
    void stepsComeAtTheirRateAndGoBothWays() {
        List<Matrix> runs = spoilt("steps(rate=1)", SILENCE, 6);
        assertThat(runs.stream().mapToInt(run -> stretches(run).length).sum()).isBetween(130, 270);
        assertThat(Arrays.stream(runs.get(0).flatten()).max().orElseThrow()).isBetween(100.0, 1500.0);
        assertThat(Arrays.stream(runs.get(0).flatten()).min().orElseThrow()).isBetween(-1500.0, -100.0);
    }

    @Test
    void aLooseChannelIsNoisyForSecondsOnEnd() {
        double[] lengths = stretches(spoilt("loose(share=0.1)", SILENCE, 1).get(0));
        assertThat(Vectors.sum(lengths) / 2000).isBetween(0.07, 0.12);
        assertThat(Vectors.median(lengths)).isBetween(3.5, 7.0);
    }

    @Test
    void eachRunHasItsOwnDeadChannelsWithNothingOfTheEeg() {
        SplittableRandom random = new SplittableRandom(2);
        Matrix eeg = Matrix.generate(10, 20 * RATE, (c, t) -> random.nextGaussian());
        List<List<Integer>> dead = spoilt("dead(share=0.01)", eeg, 12).stream()
                .map(run -> IntStream.range(0, 10)
                        .filter(c ->
                                Math.abs(Vectors.dot(Vectors.normalized(run.row(c)), Vectors.normalized(eeg.row(c))))
                                        < 0.1)
                        .boxed()
                        .toList())
                .toList();
        assertThat(dead).allMatch(channels -> channels.size() == 1);
        assertThat(dead.stream().distinct()).hasSizeGreaterThan(3);
        assertThat(spoilt("dead(share=0)", eeg, 1)).containsExactly(eeg);
    }

    @Test
    void muscleIsFastAndStrongestNearTheEars() {
        Matrix added = spoilt("muscle", SILENCE, 1).get(0);
        double[] powers = added.covariance().diagonal();
        assertThat(powers[0] + powers[8]).isGreaterThan(10 * powers[4]);
        double[][] slow = {added.row(0)};
        Butterworth.lowPass(4, 12, RATE).zeroPhase(slow);
        assertThat(Vectors.variance(slow[0])).isLessThan(0.01 * powers[0]);
        assertThat(Vectors.sum(stretches(added.selectRows(4))) / 200).isBetween(0.15, 0.3);
    }
}
