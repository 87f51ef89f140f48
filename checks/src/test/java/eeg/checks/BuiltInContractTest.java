package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import eeg.api.Kind;
import eeg.api.Registry;
import eeg.api.audit.Check;
import eeg.api.data.Features;
import eeg.api.evaluate.Artefact;
import eeg.api.evaluate.FoldScheme;
import eeg.api.evaluate.Metric;
import eeg.api.read.DataSource;
import eeg.api.read.ReadOptions;
import eeg.api.read.RecordingReader;
import eeg.api.stage.Classifier;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Preset;
import eeg.api.stage.Stage;
import eeg.api.stage.TrialClassifier;
import eeg.api.stage.TrialTransform;
import eeg.io.Exports;
import eeg.io.Inputs;
import eeg.testing.Shared;
import eeg.testkit.ArtefactContract;
import eeg.testkit.CheckContract;
import eeg.testkit.ClassifierContract;
import eeg.testkit.DataSourceContract;
import eeg.testkit.FoldSchemeContract;
import eeg.testkit.MetricContract;
import eeg.testkit.PreprocessorContract;
import eeg.testkit.ReaderContract;
import eeg.testkit.StageContract;
import eeg.testkit.TrialClassifierContract;
import eeg.testkit.TrialTransformContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds every registered provider to the contract that a third party's has to pass. */
class BuiltInContractTest {
    /** Stages that take other features than plain values. */
    private static final Map<String, Features.Kind> INPUTS = Map.of("mdm", Features.Kind.COVARIANCE);

    /** Preprocessors whose documented purpose is to look at a whole recording. */
    private static final Set<String> WHOLE_RECORDING = Set.of("align");

    /** Stages that take frequencies from the names of the classes. */
    private static final Set<String> ON_FLICKER = Set.of("cca", "fbcca", "narrow-bands", "trca");

    /** Settings beyond the defaults that take another path through a stage. */
    private static final List<String> VARIANTS = List.of(
            "baseline(rest)",
            "bandpass(8,30,method=fir)",
            "bandpass(8,30,method=fft)",
            "csp(shrinkage=ledoit-wolf)",
            "decimate(40,causal=true)",
            "fbcca(filters=2,log=true)",
            "narrow-bands(rows=100)",
            "prototypes(filters=0)",
            "weigh(sets=2)",
            "svm(balanced=true)",
            "lda(shrinkage=auto)",
            "knn(metric=mahalanobis)");

    /** A file of each format, under the shared data. */
    private static final List<String> SAMPLES = List.of(
            "formats/edf/test_utf8_annotations.edf",
            "formats/bdf/test_bdf_stim_channel.bdf",
            "formats/gdf/Header3Tag1.gdf",
            "formats/brainvision/Analyzer_nV_Export.vhdr",
            "formats/eeglab/test_epochs_onefile.set",
            "formats/xdf/eeglab_test.xdf",
            "formats/bci2000/eeg1_1.dat",
            "formats/fieldtrip/cnt_epoched_v73.mat",
            "formats/fif/test_bin_raw.fif",
            "formats/muse/testmusemonitor.csv",
            "formats/openbci/openbci_v6_first2500lines.txt",
            "bcic/ii-iii/graz.mat");

    @TestFactory
    Stream<DynamicNode> stages() {
        Registry registry = Registry.standard();
        return Stream.concat(registry.stages().stream(), VARIANTS.stream().map(registry::parse))
                .filter(stage -> Kind.of(stage) != Kind.EPOCH && Kind.of(stage) != Kind.UNION)
                .map(stage -> named(stage.settings().toString(), contract(stage).contract()));
    }

    @Test
    void idsWithADotAreLeftToPlugins() {
        Registry registry = Registry.standard();
        assertThat(registry.stages()).extracting(Stage::id).noneMatch(id -> id.contains("."));
        assertThat(registry.presets()).extracting(Preset::name).noneMatch(id -> id.contains("."));
        assertThat(registry.readers()).extracting(RecordingReader::id).noneMatch(id -> id.contains("."));
        assertThat(registry.dataSources()).extracting(DataSource::id).noneMatch(id -> id.contains("."));
        for (Class<? extends Stage> service : List.of(Artefact.class, FoldScheme.class, Metric.class)) {
            assertThat(registry.providers(service, Stage::id))
                    .noneMatch(one -> one.id().contains("."));
        }
    }

    @TestFactory
    Stream<DynamicNode> checks() {
        return Check.in(Registry.standard()).stream()
                .map(check -> named(check.code(), ((CheckContract) () -> check).contract()));
    }

    @TestFactory
    Stream<DynamicNode> classifiersOnDistances() {
        return Stream.of("knn", "svm")
                .map(id -> named(
                        id,
                        new OnFeatures((Classifier) Registry.standard().stage(id), Features.Kind.DISTANCES)
                                .contract()));
    }

    @TestFactory
    Stream<DynamicNode> readers(@TempDir Path scratch) throws IOException {
        List<Path> samples = new ArrayList<>(
                SAMPLES.stream().map(name -> Shared.path("data/" + name)).toList());
        samples.add(Files.writeString(scratch.resolve("table.csv"), "C3,C4\n1,2\n3,1\n2,5\n4,4\n"));
        samples.add(Exports.recording(Inputs.standard().read(samples.get(0)), scratch.resolve("arrays.npz"))
                .get(0));
        List<OnFile> contracts = samples.stream()
                .flatMap(file -> surestReader(file).map(reader -> new OnFile(reader, file)).stream())
                .toList();
        return Stream.concat(
                contracts.stream()
                        .map(c -> named(c.reader().id() + " on " + c.sample().getFileName(), c.contract(scratch))),
                Stream.of(dynamicTest(
                        "every reader has a sample",
                        () -> assertThat(contracts)
                                .extracting(OnFile::reader)
                                .containsAll(Registry.standard().readers()))));
    }

    @TestFactory
    Stream<DynamicNode> evaluation() {
        Registry registry = Registry.standard();
        return Stream.of(
                        registry.providers(Metric.class, Stage::id).stream()
                                .map(one -> named(one.id(), ((MetricContract) () -> one).contract())),
                        registry.providers(FoldScheme.class, Stage::id).stream()
                                .map(one -> named(one.id(), ((FoldSchemeContract) () -> one).contract())),
                        registry.providers(Artefact.class, Stage::id).stream()
                                .map(one -> named(one.id(), ((ArtefactContract) () -> one).contract())))
                .flatMap(contracts -> contracts);
    }

    @TestFactory
    Stream<DynamicNode> dataSources() {
        DataSource.Request request = new DataSource.Request(List.of(1), List.of(3), Optional.empty());
        DataSource.Server server = path -> "0".repeat(64) + " S001/S001R03.edf";
        return Registry.standard().dataSources().stream()
                .map(source -> named(source.id(), new OnServer(source, request, server).contract()));
    }

    private record OnServer(DataSource source, DataSource.Request request, DataSource.Server server)
            implements DataSourceContract {}

    private static Optional<RecordingReader> surestReader(Path file) {
        byte[] content = assertDoesNotThrow(() -> Files.readAllBytes(file));
        byte[] head = Arrays.copyOf(content, Math.min(content.length, 4096));
        return Registry.standard().readers().stream()
                .filter(reader -> reader.match(file, head) != RecordingReader.Match.NO)
                .max(Comparator.comparing(reader -> reader.match(file, head)));
    }

    /** Maven reports a dynamic test by its number alone, so a failure carries the names itself. */
    private static DynamicNode named(String provider, Stream<DynamicTest> contract) {
        return dynamicContainer(
                provider,
                contract.map(test -> dynamicTest(
                        test.getDisplayName(),
                        () -> assertDoesNotThrow(test.getExecutable(), provider + " " + test.getDisplayName()))));
    }

    private static StageContract contract(Stage stage) {
        if (INPUTS.containsKey(stage.id())) {
            return new OnFeatures((Classifier) stage, INPUTS.get(stage.id()));
        }
        if (ON_FLICKER.contains(stage.id())) {
            return stage instanceof TrialClassifier classifier
                    ? new ClassifierOfClasses(classifier, List.of("13Hz", "15Hz", "17Hz"))
                    : new TransformOfClasses((TrialTransform) stage, List.of("10Hz", "13Hz", "rest"));
        }
        if (stage.id().equals("mirror")) {
            return new TransformOfClasses((TrialTransform) stage, List.of("left", "right", "feet"));
        }
        return WHOLE_RECORDING.contains(stage.id())
                ? new OnWholeRecording((Preprocessor) stage, true)
                : StageContract.of(stage);
    }

    private record OnFeatures(Classifier stage, Features.Kind input) implements ClassifierContract {}

    private record ClassifierOfClasses(TrialClassifier stage, List<String> classes)
            implements TrialClassifierContract {}

    private record TransformOfClasses(TrialTransform stage, List<String> classes) implements TrialTransformContract {}

    private record OnWholeRecording(Preprocessor stage, boolean looksAtWholeRecording)
            implements PreprocessorContract {}

    private record OnFile(RecordingReader reader, Path sample) implements ReaderContract {
        @Override
        public ReadOptions options() {
            return sample.endsWith("table.csv") ? ReadOptions.none().with("rate", "100") : ReadOptions.none();
        }
    }
}
