package eeg.realdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eeg.api.Dataset;
import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Classes;
import eeg.api.data.Subject;
import eeg.api.data.Trials;
import eeg.bench.Evaluation;
import eeg.bench.Result;
import eeg.bench.Scheme;
import eeg.bench.Scores;
import eeg.bench.contaminate.Contamination;
import eeg.dynamics.Lds;
import eeg.io.Inputs;
import eeg.math.Eigen;
import eeg.testing.Shared;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods of Zhang et al. (2016) on real recordings. */
class DynamicsTest {
    private static final Classes CLASSES = Classes.parse("T1=left,T2=right");
    private static final String RHYTHM = "channels(motor21) | bandpass(8,30) | epoch(0.5,3.5) | ";

    private static List<Subject> imagined(int subjects) {
        return Inputs.standard()
                .subjects(IntStream.rangeClosed(1, subjects)
                        .boxed()
                        .flatMap(s -> Stream.of("04", "08", "12").map(run -> "S00" + s + "/S00" + s + "R" + run))
                        .map(run -> Shared.path("data/eegmmidb/" + run + ".edf"))
                        .toList());
    }

    @Test
    void polesAndDistanceAreThoseOfNumPy() {
        Trials trials = Dataset.of("S001", imagined(1).get(0).runs().get(), CLASSES)
                .trials(Pipeline.parse(RHYTHM + "martin | knn"));
        Lds first = Lds.identify(trials.get(0).data(), 6);
        assertThat(Eigen.moduli(first.transition()))
                .containsExactly(
                        new double[] {0.81361456, 0.81361456, 0.78705714, 0.78705714, 0.75088266, 0.75088266},
                        within(1e-6));
        assertThat(first.squaredMartinDistance(Lds.identify(trials.get(1).data(), 6)))
                .isCloseTo(2.55569605, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lds", "lr-lds"})
    void thePresetsDecodeTheGrazTestTrials(String preset) {
        Inputs inputs = Inputs.standard();
        List<Subject> graz = inputs.subjects(List.of(Shared.path("data/bcic/ii-iii/graz.mat")));
        Scores scores = Evaluation.of(Classes.parse("1,2"))
                .with(Pipeline.parse(Registry.standard().preset(preset).pipeline()))
                .with(Scheme.parse("split"))
                .run(graz)
                .get(0)
                .scores();
        assertThat(scores.trials()).isEqualTo(140);
        assertThat(scores.accuracy()).isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void robustPcaKeepsTheCleanScoreUnderPops() {
        Evaluation evaluation = Evaluation.of(CLASSES)
                .with(Pipeline.parse(RHYTHM + "rpca | csp | logvar | lda"))
                .with(Pipeline.parse(RHYTHM + "csp | logvar | lda"))
                .with(Scheme.repeated(1, 5));
        List<Result> clean = evaluation.run(imagined(8));
        List<Result> pops = evaluation.with(Contamination.parse("pops")).run(imagined(8));
        assertThat(pops.get(0).scores().accuracy())
                .isCloseTo(clean.get(0).scores().accuracy(), within(0.03));
        assertThat(pops.get(1).scores().accuracy())
                .isLessThan(clean.get(1).scores().accuracy() - 0.08);
    }
}
