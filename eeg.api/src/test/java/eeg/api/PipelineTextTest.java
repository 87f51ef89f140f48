package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.stage.Classifier;
import eeg.api.stage.Descriptor;
import eeg.api.stage.FeatureMap;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import eeg.api.stage.SpatialFilter;
import eeg.api.stage.Stage;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTextTest {
    private final Toys toys = new Toys();

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            GAIN( 2 )|epoch(end=1, start=0)|power|nearest => gain(factor=2) | epoch(0,1) | power | nearest
            gain(1) | epoch(-0.5,1e0) | pick() | power | nearest => gain | epoch(-0.5,1) | pick | power | nearest
            keep(C3, "a,b|c", EEG 1) | power | nearest => keep(C3,"a,b|c",EEG 1) | power | nearest
            keep({[C3],[C3,C4]}) | power | nearest => keep({[C3],[C3,C4]}) | power | nearest
            epoch(0,1) | keep(C3) | power | nearest => keep(C3) | epoch(0,1) | power | nearest
            gain(auto) | pick(row={0, 2}) | power | nearest => gain(factor={1,0.1,10}) | pick(row={0,2}) | power | nearest
            gain | union(power; pick | power) | nearest => union(gain | power; gain | pick | power) | nearest
            """)
    void textIsReadAndWrittenBack(String typed, String written) {
        Pipeline pipeline = toys.parse(typed);
        assertThat(pipeline).hasToString(written);
        assertThat(toys.parse(written)).isEqualTo(pipeline);
        assertThat(toys.parse(pipeline.fullText())).isEqualTo(pipeline);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            gain | pikc | power | nearest => stage 2, 'pikc': there is no method 'pikc'. Did you mean 'pick'?
            pick(rwo=1) | power | nearest => no parameter 'rwo'. Did you mean 'row'?
            pick(row=-1) | power | nearest => row must be a whole number, at least 0, not '-1'
            pick(row=1.5) | power | nearest => row must be a whole number
            gain(NaN) | power | nearest => factor must be a number, above 0, not 'NaN'
            gain(1e999) | power | nearest => factor must be a number
            pick(1,2) | power | nearest => pick takes 1 value (row), not 2
            pick(1,row=2) | power | nearest => row is given twice
            pick(row={}) | power | nearest => at least one candidate
            epoch(1) | power | nearest => epoch needs a value for end
            epoch(2,1) | power | nearest => stage 1, 'epoch(2,1)': the end must come after the start
            epoch(0,1) | gain | power | nearest => stage 2, 'gain': gain works on the whole recording. Move it before epoch
            pick | epoch(0,1) | power | nearest => Move epoch before pick
            epoch(0,1) | epoch(0,1) | power | nearest => the trials are cut already
            power | pick | nearest => stage 2, 'pick': pick works on signals
            pick | nearest => Put a feature map before it
            power | nearest | power => stage 2, 'nearest': nearest is a classifier
            pick | power => has no classifier
            power || nearest => empty stage
            epoch(0,1 | power | nearest => lacks a closing )
            epoch(0,1) pick | power | nearest => Put '|' between stages
            epoch(0,1) pick(1) | power | nearest => Put '|' between stages
            union(power) | nearest => two or more branches
            union(power; pick) | nearest => the branch 'pick' gives no features
            union(power; union(power; power)) | nearest => List all branches in one
            """)
    void aFaultIsNamedWithItsRemedy(String text, String message) {
        assertThatThrownBy(() -> toys.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void codeAndTextGiveTheSamePipeline() {
        Registry registry = toys.registry;
        FeatureMap power = (FeatureMap) registry.stage("power");
        Pipeline coded = Pipeline.union(
                        Pipeline.of((Preprocessor) registry.parse("gain(2)"))
                                .epoch(0, 1)
                                .then(power),
                        Pipeline.epoch(0, 2)
                                .then((SpatialFilter) registry.stage("pick"))
                                .then(power))
                .then((Classifier) registry.stage("nearest"));
        assertThat(coded)
                .isEqualTo(toys.parse("union(gain(2) | epoch(0,1) | power; epoch(0,2) | pick | power) | nearest"));
    }

    @Test
    void mangledTextGivesAPipelineOrAMessage() {
        String text = "keep(C3,\"x\") | union(gain({1,2}) | epoch(0,1) | power; pick(row=auto) | power) | nearest";
        String junk = "()[]{}|;,=\"' 1e-";
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            int at = random.nextInt(text.length());
            String mangled = text.substring(0, at)
                    + junk.charAt(random.nextInt(junk.length()))
                    + text.substring(Math.min(text.length(), at + random.nextInt(4)));
            Pipeline pipeline;
            try {
                pipeline = toys.parse(mangled);
            } catch (InputException e) {
                refused++;
                continue;
            }
            assertThat(toys.parse(pipeline.toString())).as(mangled).isEqualTo(pipeline);
        }
        assertThat(refused).isBetween(1500, 2950);
    }

    @Test
    void twoProvidersCannotShareAnId() {
        record Other(Settings settings) implements FeatureMap.Fixed {
            @Override
            public double[] apply(Trial trial) {
                return trial.variances();
            }
        }
        Stage other = Descriptor.of("power", "Another", Other::new).defaults().stage();
        assertThatThrownBy(() -> toys.registry.with(other).stages())
                .hasMessageContainingAll("'power'", "Toys$Power", "Other");
    }

    @Test
    void anIdMayHaveADot() {
        Toys own = new Toys();
        Descriptor method = Descriptor.of("my.lab.gain", "Scales", settings -> own.new Gain(settings), Toys.FACTOR);
        String text = "my.lab.gain(factor={1,2}) | epoch(0,1) | power | nearest";
        Pipeline pipeline =
                Pipeline.parse(text, own.registry.with(method.defaults().stage()));
        assertThat(pipeline).hasToString(text);
        assertThat(pipeline.fit(Toys.data(Toys.run("r", 10, 1))).choices()).containsOnlyKeys("my.lab.gain.factor");
    }

    @Test
    void theBuilderHasTheAdaptiveEpoch() {
        Registry registry = new Toys().registry;
        Pipeline built = Pipeline.adaptiveEpoch(0.5, 3)
                .then((FeatureMap) registry.stage("power"))
                .then((Classifier) registry.stage("nearest"));
        assertThat(built).hasToString("epoch(0.5,3,adapt=true) | power | nearest");
    }
}
