package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Prediction;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Layout;
import eeg.api.data.Recording;
import eeg.api.data.Trial;
import eeg.api.data.Trials;
import eeg.api.stage.Context;
import eeg.api.stage.Filters;
import eeg.api.stage.Seed;
import eeg.api.stage.SpatialFilter;
import eeg.io.Inputs;
import eeg.math.Matrix;
import eeg.math.Riemann;
import eeg.math.Vectors;
import eeg.spatial.Covariance;
import eeg.spatial.Csp;
import eeg.spatial.Dsp;
import eeg.spatial.DspL1;
import eeg.spatial.SparseCspL1;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spatial filters and the Riemannian geometry on real EEG, against values from SciPy, scikit-learn and NumPy. */
class SpatialTest {
    private static final String RHYTHM = "bandpass(8,30) | epoch(0.5,3.5)";

    private static List<Recording> runs(String subject, String... numbers) {
        return Stream.of(numbers)
                .map(run ->
                        Inputs.standard().read(Shared.path("data/eegmmidb/%1$s/%1$sR%2$s.edf".formatted(subject, run))))
                .toList();
    }

    private static Trials trials(String stages, String... runs) {
        return trialsOf("S001", stages, runs);
    }

    private static Trials trialsOf(String subject, String stages, String... runs) {
        return Extraction.parse(stages, Registry.standard())
                .trials(Dataset.of(subject, runs(subject, runs), Classes.parse("T1,T2")));
    }

    private static Filters fit(SpatialFilter stage, Trials trials) {
        return stage.fit(trials, Context.of(stage, new Seed(0)));
    }

    private static void assertExpected(String name, double... actual) throws IOException {
        String json = Files.readString(Shared.path("expected/values.json"));
        Matcher entry = Pattern.compile(Pattern.quote('"' + name + '"') + ":\\s*(?:\\[([^]]*)]|([^,]*))")
                .matcher(json);
        assertThat(entry.find()).as(name).isTrue();
        double[] expected = Pattern.compile(",")
                .splitAsStream(entry.group(entry.group(1) == null ? 2 : 1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i])
                    .as(name)
                    .isCloseTo(
                            expected[i],
                            within(1e-6 * Math.min(1, Math.abs(expected[i])) + 1e-8 * Math.abs(expected[i])));
        }
    }

    @Test
    void cspEigenvalues() throws IOException {
        assertExpected(
                "A csp eigenvalues, 3 largest and 3 smallest",
                fit(new Csp(), trials(RHYTHM, "04", "08", "12")).scores());
        assertExpected(
                "A after car, csp eigenvalue count",
                fit(new Csp().pairs(32), trials("car | " + RHYTHM, "04", "08", "12"))
                        .size());
    }

    @Test
    void dspEigenvalues() throws IOException {
        assertExpected(
                "S001 runs 3, 7, 11 through car | bandpass(0.5,7) | epoch(0.6,0.7), 4 largest dsp eigenvalues",
                fit(new Dsp(), trials("car | bandpass(0.5,7) | epoch(0.6,0.7)", "03", "07", "11"))
                        .scores());
    }

    /** The maxima are those that an independent L-BFGS finds from the same start. */
    @ParameterizedTest
    @CsvSource({"S001, 1.96", "S002, 1.96", "S004, 2.19", "S007, 1.96"})
    void convergedDspL1ReachesTheHighestRatio(String subject, double maximum) {
        Trials trials = trialsOf(subject, "car | bandpass(0.5,7) | epoch(0.5,0.8)", "03", "07", "11");
        assertThat(fit(new DspL1().filters(1).with("solver", "converged"), trials)
                        .scores()[0])
                .isCloseTo(maximum, within(0.01));
    }

    /** Here no gradient step of 0.001 or more gains, and the first filter starts at 0.45. NumPy's OWL-QN reaches 1.175. */
    @Test
    void sparseCspL1ClimbsWhereGradientStepsStall() {
        Filters filters =
                fit(new SparseCspL1().pairs(1).with("gamma", 0.3), trialsOf("S007", RHYTHM, "04", "08", "12"));
        assertThat(filters.scores()[0]).isCloseTo(1.175, within(0.03));
        assertThat(Arrays.stream(filters.weights().flatten())
                        .filter(weight -> weight == 0)
                        .count())
                .isGreaterThan(64);
    }

    @Test
    void shrinkageAndRiemannianValues() throws IOException {
        Trials trials = trials("channels(motor21) | " + RHYTHM, "04", "08", "12");
        List<Matrix> covariances = trials.list().stream().map(Trial::covariance).toList();
        assertExpected(
                "B Riemannian distance of the sample covariances of trials 0 and 1",
                Riemann.distance(covariances.get(0), covariances.get(1)));
        assertExpected(
                "B trace of the Riemannian mean of the sample covariances",
                Riemann.mean(covariances).matrix().trace());
        // Shrinkage takes its share off every entry beside the diagonal.
        assertExpected(
                "B trial 0, Ledoit-Wolf and OAS shrinkage as scikit-learn gives them",
                Stream.of("ledoit-wolf", "oas")
                        .map(rule -> new Covariance().with("shrinkage", rule))
                        .mapToDouble(stage -> 1
                                - stage.apply(trials.get(0))[1]
                                        / covariances.get(0).get(0, 1))
                        .toArray());
    }

    /**
     * Two runs of each task, which make four unequal classes and fewer trials than channels, or else the third run of
     * each. The channels are average-referenced, and one more is flat.
     */
    private static Dataset fourClasses(String stages, boolean training) {
        Trials hands = training ? trials(stages, "04", "08") : trials(stages, "12");
        Trials limbs = training ? trials(stages, "06", "10") : trials(stages, "14");
        List<double[][]> data = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Trials task : List.of(hands, limbs)) {
            List<String> names = task == hands ? List.of("left", "right") : List.of("fists", "feet");
            for (int i = 0; i < task.size(); i++) {
                data.add(Matrix.stack(List.of(task.get(i).data(), Matrix.zeros(1, task.samples())))
                        .toArray());
                labels.add(names.get(task.labels().get(i)));
            }
        }
        List<String> channels = new ArrayList<>(hands.layout().names());
        channels.add("flat");
        return Dataset.ofTrials(Layout.eeg(channels, hands.layout().rate()), data.toArray(double[][][]::new), labels);
    }

    private static void assertLearnsFourClasses(String stages, String... pipelines) {
        Dataset training = fourClasses(stages, true);
        Dataset test = fourClasses(stages, false);
        assertThat(training.counts()).containsExactly(16, 14, 16, 14);
        for (String pipeline : pipelines) {
            Model model = Pipeline.parse(pipeline).fit(training);
            // Thirty test trials are too few to tell a method from chance, so this asks only that it fits its own.
            assertThat(model.predict(training).stream()
                            .filter(Prediction::isRight)
                            .count())
                    .as(pipeline)
                    .isGreaterThanOrEqualTo(30);
            assertThat(model.predict(test)).as(pipeline).hasSize(30);
            model.spatialFilters()
                    .forEach(stage -> assertThat(
                                    Vectors.norm(stage.filters().weights().column(64)))
                            .as(pipeline)
                            .isLessThan(1e-6));
            assertThat(model.notes().toString()).as(pipeline).contains("channels have rank");
        }
    }

    @Test
    void theCspFamilyOnFourClassesOfReducedRank() {
        assertLearnsFourClasses(
                "car | " + RHYTHM,
                "csp(1) | logvar | lda",
                "csp-l1(1) | logmedian | lda",
                "sp-csp-l1(1,0.1) | logmedian | lda",
                "l1-svd-csp(1) | logvar | lda",
                "tr-csp(1,0.001) | logvar | lda",
                "cssp(1,2) | logvar | lda",
                "fbcsp(low=8,high=16) | lda",
                "tangent(none) | logistic");
    }

    @Test
    void theDspFamilyOnFourClassesOfReducedRank() {
        assertLearnsFourClasses(
                "car | bandpass(0.5,7) | epoch(0.2,0.8)",
                Stream.of("dsp", "dsp-l1", "ldsp(4,5)", "2d-ulda", "2d-olda", "lpp")
                        .map(stage -> stage + " | bins | lda")
                        .toArray(String[]::new));
    }
}
