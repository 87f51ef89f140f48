package eeg.api.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverageTest {
    @Test
    void agreesWithLookingAtEveryStretch() {
        Random random = new Random(1);
        Coverage coverage = new Coverage();
        List<int[]> stretches = new ArrayList<>();
        // Whole numbers, so that many stretches start or end together.
        for (int i = 0; i < 100; i++) {
            int start = random.nextInt(100);
            int end = start + random.nextInt(12);
            stretches.add(new int[] {start, end});
            coverage.add(start, end);
            for (int time = -1; time < 101; time++) {
                double reach = Double.NEGATIVE_INFINITY;
                for (int[] stretch : stretches) {
                    reach = stretch[0] <= time ? Math.max(reach, stretch[1]) : reach;
                }
                assertThat(coverage.reachAt(time)).isEqualTo(reach);
            }
        }
    }
}
