package eeg.bench.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Registry;
import eeg.api.evaluate.Decisions;
import eeg.api.evaluate.Metric;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricsTest {
    private static final int[] TRUTH = {0, 0, 0, 0, 1, 1, 1, 2, 2};
    private static final int[] PREDICTED = {0, 0, 0, 1, 1, 0, 0, 2, 1};

    /** The values are scikit-learn's, with the macro average. */
    @ParameterizedTest
    @CsvSource({
        "accuracy, 0.5555555556",
        "balanced-accuracy, 0.5277777778",
        "kappa, 0.2800000000",
        "f-score, 0.5555555556",
        "f-score(2), 0.5343915344"
    })
    void valuesMatchAnIndependentLibrary(String text, double expected) {
        List<Decisions.Entry> fold = IntStream.range(0, TRUTH.length)
                .mapToObj(i -> Decisions.Entry.of(
                        TRUTH[i],
                        IntStream.range(0, 3)
                                .mapToDouble(c -> c == PREDICTED[i] ? 1 : 0)
                                .toArray()))
                .toList();
        assertThat(Metric.parse(text, Registry.standard()).of(Decisions.of(3, List.of(fold))))
                .hasValueCloseTo(expected, within(1e-9));
    }
}
