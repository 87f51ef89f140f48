package eeg.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.stage.Preprocessor;
import eeg.math.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeglitchTest {
    private static final Matrix CLEAN = Made.noise(8, 1000, new SplittableRandom(1));

    /** Jumps of 7 standard deviations: once on all channels, twice in a row on all, on one alone, and a lasting one. */
    private static final Matrix DIRTY = Matrix.generate(
            8,
            1000,
            (c, t) -> CLEAN.get(c, t) + (t == 200 || t == 400 || t == 401 || (t == 600 && c == 0) || t >= 800 ? 7 : 0));

    @Test
    void onlyBriefJumpsOfMostChannelsAreReplaced() {
        assertThat(Made.apply("deglitch", CLEAN, 160)).isEqualTo(CLEAN);
        Matrix repaired = Made.apply("deglitch", DIRTY, 160);
        assertThat(IntStream.range(0, 1000).filter(t -> repaired.get(0, t) != DIRTY.get(0, t)))
                .containsExactly(200, 400, 401, 800, 801);
        assertThat(repaired.column(401)).containsExactly(CLEAN.column(399));
    }

    @Test
    void aStreamCutInsideAGlitchGivesTheSame() {
        Preprocessor.Online live = new Deglitch().online(Made.numbered(8, 160)).orElseThrow();
        List<Matrix> blocks =
                List.of(DIRTY.columnRange(0, 200), DIRTY.columnRange(200, 401), DIRTY.columnRange(401, 1000));
        assertThat(Matrix.join(blocks.stream()
                        .map(block -> Matrix.adopt(live.push(block.toArray())))
                        .toList()))
                .isEqualTo(Made.apply("deglitch", DIRTY, 160));
    }
}
