package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.Extraction;
import eeg.api.Registry;
import eeg.api.data.Classes;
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
import eeg.spatial.Covariance;
import eeg.spatial.Csp;
import eeg.spatial.Dsp;
import eeg.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The spatial filters and the Riemannian geometry on S001, against values from SciPy, scikit-learn and NumPy. */
class SpatialTest {
    private static final String RHYTHM = "bandpass(8,30) | epoch(0.5,3.5)";

    private static List<Recording> runs(String... numbers) {
        return Stream.of(numbers)
                .map(run -> Inputs.standard().read(Shared.path("data/eegmmidb/S001/S001R" + run + ".edf")))
                .toList();
    }

    private static Trials trials(String stages, String... runs) {
        return Extraction.parse(stages, Registry.standard())
                .trials(Dataset.of("S001", runs(runs), Classes.parse("T1,T2")));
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
                fit(Csp.withPairs(32), trials("car | " + RHYTHM, "04", "08", "12"))
                        .size());
    }

    @Test
    void dspEigenvalues() throws IOException {
        assertExpected(
                "S001 runs 3, 7, 11 through car | bandpass(0.5,7) | epoch(0.6,0.7), 4 largest dsp eigenvalues",
                fit(new Dsp(), trials("car | bandpass(0.5,7) | epoch(0.6,0.7)", "03", "07", "11"))
                        .scores());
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
                        .map(rule -> new Covariance(new Covariance().settings().with("shrinkage", rule)))
                        .mapToDouble(stage -> 1
                                - stage.apply(trials.get(0))[1]
                                        / covariances.get(0).get(0, 1))
                        .toArray());
    }
}
