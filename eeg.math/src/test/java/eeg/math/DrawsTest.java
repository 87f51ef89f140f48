package eeg.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawsTest {
    /** The first draw of these seeds is one after which Java 25 has taken fewer numbers. The values are Java 17's. */
    @ParameterizedTest
    @CsvSource({
        "4867667, 400d64727f768641, -1119148615747317153",
        "9772116, c00f6d7516e86ba2, 3021689858210528838",
        "29499812, c012a8a8dac81244, -295636175403003838"
    })
    void leavesTheGeneratorWhereJava17Does(long seed, String bits, long next) {
        SplittableRandom random = new SplittableRandom(seed);

        assertThat(Draws.gaussian(random)).isEqualTo(Double.longBitsToDouble(Long.parseUnsignedLong(bits, 16)));
        assertThat(random.nextLong()).isEqualTo(next);
    }

    @Test
    @EnabledOnJre(JRE.JAVA_17)
    void isJava17sSequence() {
        SplittableRandom ours = new SplittableRandom(1);
        SplittableRandom theirs = new SplittableRandom(1);

        assertThat(DoubleStream.generate(() -> Draws.gaussian(ours))
                        .limit(1_000_000)
                        .toArray())
                .isEqualTo(DoubleStream.generate(theirs::nextGaussian)
                        .limit(1_000_000)
                        .toArray());
    }
}
