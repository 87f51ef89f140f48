package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Pipeline;
import eeg.api.data.Classes;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.bench.Decision;
import eeg.bench.Evaluation;
import eeg.bench.Scheme;
import eeg.bench.SubjectResult;
import eeg.cli.Call;
import eeg.io.Inputs;
import eeg.math.Matrix;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plain CSP on imagined left and right fists, against what MNE and scikit-learn give. */
class ReferenceJobTest {
    private static final String CSP = "bandpass(8,30) | epoch(0.5,3.5) | csp(pairs=3) | logvar | lda";
    private static final Classes CLASSES = Classes.parse("T1=left,T2=right");

    private static List<Path> files(int subjects) {
        return IntStream.rangeClosed(1, subjects)
                .boxed()
                .flatMap(s ->
                        Stream.of("04", "08", "12").map(r -> "data/eegmmidb/S00" + s + "/S00" + s + "R" + r + ".edf"))
                .map(Shared::path)
                .toList();
    }

    private static Call evaluate(int subjects, Object... more) {
        return Call.eeg("evaluate", files(subjects), "--classes", CLASSES, "--pipeline", CSP, "--json", List.of(more));
    }

    @Test
    void repeatedFoldsScoreAsMneDoes() {
        assertThat(evaluate(8, "--cv", "20x5").numbers("accuracy").get(0)).isCloseTo(0.644, within(0.015));
    }

    @Test
    void leavingOutRunsIsWithinOneTrialOfTheExpectedCounts() throws IOException {
        List<Double> expected = new Call(0, Files.readString(Shared.path("expected/values.json")), "").numbers("right");
        List<Double> found = evaluate(8, "--cv", "runs").numbers("accuracy").subList(1, 9);
        assertThat(expected).hasSize(8);
        for (int s = 0; s < 8; s++) {
            assertThat(45 * found.get(s)).isCloseTo(expected.get(s), within(1.001));
        }
    }

    @Test
    void oneAndTwoThreadsPrintTheSame() {
        Call one = evaluate(3, "--cv", "2x5", "--threads", 1);
        assertThat(one.exit()).isZero();
        assertThat(evaluate(3, "--cv", "2x5", "--threads", 2)).isEqualTo(one);
    }

    private static SubjectResult after(Matrix mixing, String pipeline) {
        List<Recording> runs = files(1).stream()
                .map(Inputs.standard()::read)
                .map(run -> run.map(run.layout(), signal -> signal.mix(mixing)))
                .toList();
        return Evaluation.of(CLASSES)
                .with(Pipeline.parse(pipeline))
                .with(Scheme.repeated(1, 5))
                .run(List.of(Subject.of("S001", runs)))
                .get(0)
                .subjects()
                .get(0);
    }

    @Test
    void voltsAndMicrovoltsGiveTheSamePredictions() {
        Function<Double, List<Integer>> predictions =
                unit -> after(Matrix.identity(64).times(unit), CSP).decisions().stream()
                        .map(Decision::predicted)
                        .toList();
        assertThat(predictions.apply(1e-6)).isEqualTo(predictions.apply(1.0));
    }

    @Test
    void degenerateChannelsWorkAndAreReported() {
        Matrix flat = Matrix.generate(64, 64, (i, j) -> i == j && i != 5 ? 1 : 0);
        Matrix doubled = Matrix.generate(64, 64, (i, j) -> j == Math.max(1, i) ? 1 : 0);
        for (SubjectResult result :
                List.of(after(flat, CSP), after(doubled, CSP), after(Matrix.identity(64), "car | " + CSP))) {
            assertThat(result.scores().accuracy()).isGreaterThan(0.5);
            assertThat(result.notes().toString()).contains("63");
        }
        SubjectResult brief = after(Matrix.identity(64), "epoch(0,0.0125) | csp | logvar | lda");
        assertThat(brief.notes().toString()).contains("rank");
    }
}
