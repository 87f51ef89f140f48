package eeg.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.Kind;
import eeg.api.Registry;
import eeg.api.data.InputException;
import eeg.api.stage.Parameter;
import eeg.api.stage.Stage;
import eeg.classify.Lmnn;
import eeg.preprocess.BandPass;
import eeg.preprocess.Channels;
import eeg.spatial.Csp;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code sets the parameters of every built-in stage by typed setters, or by name. */
class ParametersTest {
    static Stream<Stage> stages() {
        return Registry.standard().stages().stream()
                .filter(stage -> Kind.of(stage) != Kind.EPOCH)
                .filter(stage -> !stage.settings().descriptor().parameters().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("stages")
    void withSetsEachParameterByName(Stage stage) throws ReflectiveOperationException {
        Method with = stage.getClass().getMethod("with", String.class, Object.class);
        assertThat(with.getReturnType()).isEqualTo(stage.getClass());
        for (Parameter<?> parameter : stage.settings().descriptor().parameters()) {
            String value = parameter.isList() ? "[8-13]" : "auto";
            Stage changed = (Stage) with.invoke(stage, parameter.name(), value);
            assertThat(changed.settings()).isEqualTo(stage.settings().with(parameter.name(), value));
        }
    }

    @ParameterizedTest
    @MethodSource("stages")
    void eachParameterHasATypedSetter(Stage stage) {
        assertThat(stage.getClass().getMethods())
                .filteredOn(m -> m.getReturnType() == stage.getClass() && m.getParameterCount() == 1 && m.isDefault())
                .extracting(m -> m.getName().toLowerCase(Locale.ROOT))
                .hasSameElementsAs(stage.settings().descriptor().parameters().stream()
                        .map(parameter -> parameter.name().replace("-", ""))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("stages")
    void aStaticMethodThatReadsLikeASetterIsDeprecated(Stage stage) {
        assertThat(stage.getClass().getMethods())
                .filteredOn(
                        m -> Modifier.isStatic(m.getModifiers()) && m.getName().startsWith("with"))
                .allMatch(m -> m.isAnnotationPresent(Deprecated.class));
    }

    @Test
    void settersKeepTheValuesBeforeThem() {
        Registry registry = Registry.standard();

        assertThat(new Lmnn().with("dimensions", 4).k(5)).isEqualTo(registry.parse("lmnn(k=5,dimensions=4)"));
        assertThat(new BandPass().low(7.5).causal(true).method(BandPass.MethodChoice.IIR))
                .isEqualTo(registry.parse("bandpass(7.5,30,causal=true,method=iir)"));
        assertThat(new Csp().shrinkage("oas").pairs(2)).isEqualTo(registry.parse("csp(2,shrinkage=oas)"));
        assertThat(new Csp().shrinkage(0.1)).isEqualTo(registry.parse("csp(shrinkage=0.1)"));
        assertThat(new Channels().names("C3", "A,B")).isEqualTo(Channels.of("C3", "A,B"));
    }

    @Test
    void valuesAreThoseOfTextAndAreCheckedAtOnce() {
        assertThat(new BandPass()
                        .with("low", 7.5)
                        .with("high", 20)
                        .with("order", 2.0)
                        .with("causal", true))
                .isEqualTo(Registry.standard().parse("bandpass(7.5,20,order=2,causal=true)"));
        assertThat(new Channels().with("names", List.of("C3", "A,B"))).isEqualTo(Channels.of("C3", "A,B"));
        assertThatThrownBy(() -> new Csp().with("pairs", 2.5))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("pairs must be a whole number", "'2.5'");
        assertThatThrownBy(() -> new Csp().with("pair", 2)).hasMessageContaining("Did you mean 'pairs'?");
        assertThatThrownBy(() -> new BandPass().with("low", 40)).hasMessageContaining("low edge must come first");
    }
}
