package eeg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Model;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.stage.Stage;
import eeg.io.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every stage survives a model file, today's and that of version 1. {@code -Deeg.addFixtures} writes the files of new
 * stages. One that exists is never written again: it stands for the files that users have.
 */
class StoredModelsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/models/v1");

    // The logistic's scores do not saturate, so they show any change in the features.
    private static final String ON_RECORDINGS = "%s | epoch(0,1) | logvar | logistic";
    private static final String ON_TRIALS = "epoch(0,1) | %s | logvar | logistic";
    private static final String AS_MAP = "channels(C3,Cz,C4) | epoch(0,1) | %s | logistic";
    private static final String ON_FEATURES = "channels(C3,Cz,C4) | epoch(0,1) | logvar | %s | logistic";
    private static final String AS_CLASSIFIER = "channels(C3,Cz,C4) | epoch(0,1) | logvar | %s";

    /** Stages that need frequencies in the names of the classes. */
    private static final Set<String> ON_FLICKER = Set.of("cca", "fbcca", "narrow-bands");

    /** A small pipeline for each id. */
    private static final Map<String, String> CASES = Stream.of(
                    cases(ON_RECORDINGS, "align", "bandpass(8,30)", "car", "channels(C4,C3)", "csd", "despike"),
                    cases(ON_RECORDINGS, "highpass(4)", "lowpass(20)", "notch(11)", "resample(50)"),
                    cases("%s | logvar | logistic", "epoch(0.1,0.9)"),
                    cases("epoch(0,1) | %s | mean | logistic", "baseline(0,0.2)"),
                    cases(ON_TRIALS, "csd-window", "cssp(1)", "delay(1)", "ica", "low-rank", "rpca", "select-band"),
                    cases(ON_TRIALS, "csp(1)", "csp-l1(1)", "l1-svd-csp(1)", "sp-csp-l1(1)", "tr-csp(1)"),
                    cases(ON_TRIALS, "dsp(2)", "dsp-l1(2)", "ldsp(2)", "lpp(2)", "2d-olda(2)", "2d-ulda(2)"),
                    cases(AS_MAP, "bandpower", "bins", "covariance", "cross-spectra", "fbcsp(1,high=16)"),
                    cases(AS_MAP, "logmedian", "logvar", "mean", "tangent"),
                    cases("channels(C3,C4) | epoch(0,0.1) | %s | logistic", "flatten"),
                    cases("channels(C3,Cz,C4) | epoch(0,1) | %s | svm", "lr-lds(2)", "martin(2)"),
                    cases("%s | logistic", "union(epoch(0,1) | logvar; car | epoch(0,0.5) | mean)"),
                    cases(ON_FEATURES, "lmnn", "nca", "olda", "rlda", "standardize", "ulda"),
                    cases("channels(Fp1,Cz) | epoch(0,1) | logvar | %s", "knn(3)", "lda"),
                    cases(AS_CLASSIFIER, "logistic", "svm", "transfer"),
                    cases(ON_RECORDINGS, "deglitch(2)", "decimate(50)"),
                    cases("channels(C3,Cz,C4) | " + ON_TRIALS, "asr", "bad-channels", "potato", "repair"),
                    cases(ON_TRIALS, "clip(1)", "xdawn(1)"),
                    cases("channels(C3,Cz,C4) | " + ON_TRIALS, "mirror", "recentre"),
                    cases("channels(C3,C4) | epoch(0,0.5) | %s | tangent | logistic", "narrow-bands", "prototypes(1)"),
                    cases(
                            "channels(C3,C4) | epoch(0,0.5) | %s | argmax",
                            "cca", "fbcca(filters=1)", "toeplitz-lda(4)", "trca"),
                    cases("channels(C3,C4) | epoch(0,1) | logvar | %s", "argmax", "weigh"),
                    cases("channels(C3,Cz,C4) | epoch(0,1) | covariance | %s", "mdm"))
            .flatMap(cases -> cases)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static Stream<Map.Entry<String, String>> cases(String pipeline, String... stages) {
        return Stream.of(stages).map(stage -> Map.entry(stage.replaceFirst("\\(.*", ""), pipeline.formatted(stage)));
    }

    static Stream<String> ids() {
        return Registry.standard().stages().stream().map(Stage::id);
    }

    private static Model fit(String id) {
        String text = CASES.getOrDefault(id, "");
        assertThat(text).as("the case of %s", id).isNotEmpty();
        return ON_FLICKER.contains(id)
                ? Waves.fit(Pipeline.parse(text), Classes.parse("L=11Hz,R=15Hz"))
                : Waves.fit(Pipeline.parse(text));
    }

    private static double[] scores(Model model) {
        return Waves.scores(model.predict(List.of(Waves.run(2, 6)))).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aLoadedModelScoresExactlyAsTheSavedOne(String id, @TempDir Path folder) {
        Model model = fit(id);
        Path file = folder.resolve("model.json");
        ModelFiles.save(model, file);
        double[] scores = scores(model);
        assertThat(Arrays.stream(scores).distinct()).as("the scores of %s", id).hasSizeGreaterThan(2);
        assertThat(scores(ModelFiles.load(file))).as(id).containsExactly(scores);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aModelOfVersionOneScoresAsItDid(String id) throws IOException {
        Path file = FIXTURES.resolve(id + ".json");
        if (Boolean.getBoolean("eeg.addFixtures") && !Files.exists(file)) {
            Model model = fit(id);
            String scores =
                    Arrays.stream(scores(model)).mapToObj(Double::toString).collect(Collectors.joining(" "));
            Files.createDirectories(FIXTURES);
            ModelFiles.save(model, file, List.of(), Map.of("scores", scores));
        }
        assertThat(file).as("add it with -Deeg.addFixtures").content().contains("\"version\" : 1,");
        double[] stored = ModelFiles.provenance(file).getOrDefault("scores", List.of()).stream()
                .flatMap(line -> Stream.of(line.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(scores(ModelFiles.load(file))).as(id).containsExactly(stored, within(1e-7));
    }
}
