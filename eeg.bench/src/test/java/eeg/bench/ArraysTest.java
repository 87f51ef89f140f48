package eeg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Layout;
import eeg.api.data.Trial;
import eeg.api.data.TrialGroups;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Settings;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialTransform;
import eeg.bench.html.HtmlReport;
import eeg.math.Matrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From arrays to an audited score. */
class ArraysTest {
    private static final Layout LAYOUT = Layout.eeg(List.of("C3", "Cz", "C4"), 100);
    private static final Pipeline PIPELINE = Pipeline.parse("logvar | lda");

    private static int[] each(IntUnaryOperator value) {
        return IntStream.range(0, 120).map(value).toArray();
    }

    /** A trial's level makes C3 larger. */
    private static double[][][] trials(int[] levels) {
        Random random = new Random(1);
        return Arrays.stream(levels)
                .mapToObj(level -> Matrix.generate(3, 100, (c, t) -> random.nextGaussian() * (c == 0 ? 1 + level : 1))
                        .toArray())
                .toArray(double[][][]::new);
    }

    private final int[] labels = each(i -> new SplittableRandom(i).nextBoolean() ? 10 : 2);
    private final double[][][] trials = trials(each(i -> labels[i] / 10));
    private final Dataset data = Dataset.ofTrials(
            LAYOUT,
            trials,
            labels,
            TrialGroups.none()
                    .subjects(each(i -> i % 2))
                    .sessions(each(i -> i / 60))
                    .runs(each(i -> i / 30 % 2)));

    @Test
    void keepsTheOrderOfTheTrialsWhateverTheirGroups() {
        assertThat(data.classes()).containsExactly("2", "10");
        assertThat(data.trials(PIPELINE).get(77).data()).isEqualTo(Matrix.of(trials[77]));
        assertThat(data.cues().get(77).run()).isEqualTo("subject 1, session 1, run 0");
        assertThatThrownBy(() -> Dataset.ofTrials(
                        LAYOUT, trials, labels, TrialGroups.none().runs(1, 2)))
                .hasMessageContaining("120 trials but 2 runs");
    }

    @ParameterizedTest
    @CsvSource({"runs, 4", "sessions, 2", "subjects, 1"})
    void foldsGoByTheGroups(String scheme, int folds) {
        Result result = Evaluation.of(data)
                .with(PIPELINE)
                .with(Scheme.parse(scheme))
                .run()
                .get(0);

        assertThat(result.subjects()).extracting(SubjectResult::folds).containsExactly(folds, folds);
        assertThat(result.toString())
                .startsWith("logvar | lda: accuracy 1.000* (chance 0.")
                .contains("\n  1: accuracy 1.000*", "on 60 trials");
    }

    @Test
    void evaluatesExactlyTheSelectedTrialsUnderTheirClasses() {
        Dataset part = data.relabelled(each(i -> i / 2 % 2)).where(i -> i % 2 == 0 && i < 100);
        Result result = Evaluation.of(part).with(PIPELINE).run().get(0);

        assertThat(result.subjects()).hasSize(1);
        assertThat(result.scores().trials()).isEqualTo(50);
        assertThat(result.scores().accuracy()).isLessThan(0.7);
        assertThatThrownBy(() -> Evaluation.of(data.changed(data, (clean, own) -> own)))
                .hasMessageContaining("changed after cutting");
    }

    @Test
    void theAuditSpeaksInThePrintedResultAndThePage(@TempDir Path folder) throws IOException {
        int[] runs = each(i -> i / 60);
        Dataset confounded =
                Dataset.ofTrials(LAYOUT, trials(runs), runs, TrialGroups.none().runs(runs));
        Evaluation evaluation = Evaluation.of(confounded).with(PIPELINE);
        List<Result> results = evaluation.run();
        HtmlReport.write(folder.resolve("report.html"), evaluation, confounded.subjects(), results);

        assertThat(results.get(0).toString()).contains("invalid run-confound: ").doesNotContain("*");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("run-confound", "logvar | lda");
    }

    /** A stage that no registry knows. */
    record Unlisted(Settings settings) implements TrialTransform.Fixed {
        @Override
        public Trial apply(Trial trial) {
            return trial;
        }
    }

    @Test
    void theReportDrawsAStageThatIsNoService(@TempDir Path folder) throws IOException {
        Stage own = Descriptor.of("unlisted", "Changes nothing", Unlisted::new)
                .defaults()
                .stage();
        Dataset data = Dataset.ofTrials(LAYOUT, trials, labels, TrialGroups.none());
        Evaluation evaluation = Evaluation.of(data)
                .with(Scheme.repeated(1, 2))
                .with(Pipeline.parse(
                        "unlisted | logvar | lda", Registry.standard().with(own)));
        HtmlReport.write(folder.resolve("report.html"), evaluation, data.subjects(), evaluation.run());

        assertThat(Files.readString(folder.resolve("report.html")).contains("there is no method"))
                .isFalse();
    }

    @Test
    void saysWhatIsMissing() {
        Dataset patients = Dataset.ofTrials(
                LAYOUT, trials, each(i -> i % 2 + 10), TrialGroups.none().subjects(each(i -> i % 2)));

        assertThatThrownBy(() -> Evaluation.of(patients).with(PIPELINE).run())
                .hasMessageContaining("there is no event")
                .hasMessageNotContaining("Did you mean");
        assertThatThrownBy(() -> Evaluation.of(patients.labels()).with(PIPELINE).run())
                .hasMessageContaining("Evaluation.of(Dataset)");
        assertThatThrownBy(() -> Dataset.pool(List.of())).hasMessageContaining("no data set to pool");
    }
}
