package eeg.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelNamesTest {
    private static Layout layout(String... names) {
        return Layout.eeg(List.of(names), 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EEG C3-REF",
                "EEG C3-LE",
                "C3-A2",
                "C3:M2",
                "c3_avg",
                "C3/M1",
                "C3 - A1A2",
                "C3 (A2)",
                "C3:Ref",
                "C3-(A1+A2)/2",
                "C3-G2",
                "C3-CPz",
                "EEG.C3",
                "RAW_C3",
                "C3.."
            })
    void aReferenceOrPrefixLeavesTheElectrode(String name) {
        assertThat(layout("Cz", name).find("C3")).hasValue(1);
        assertThat(layout("Cz", "C3-M1").find(name)).hasValue(1);
        assertThat(Electrodes.standard(name)).isEqualTo(Electrodes.standard("C3"));
    }

    @Test
    void aBipolarPairIsNoElectrode() {
        assertThat(layout("C3-P3", "C3-Cz").find("C3")).isEmpty();
    }

    @Test
    void oldAndNewNamesMeet() {
        assertThat(layout("P8", "T8", "P7", "T7").rowsOf(List.of("T3", "EEG T4-Ref", "t5", "T6-A1")))
                .containsExactly(3, 1, 2, 0);
        assertThat(layout("T3").find("T7")).hasValue(0);
    }

    @Test
    void theClosestOfSeveralIsTaken() {
        assertThat(layout("T7", "T3").find("t3")).hasValue(1);
        assertThat(layout("C3-A1", "C3-A2").find("C3:A2")).hasValue(1);
        assertThat(layout("C3-A1", "EEG C3-Ref").find("C3")).hasValue(1);
        assertThatThrownBy(() -> layout("C3-A1", "C3-A2").find("C3")).hasMessageContaining("C3-A1, C3-A2");
    }

    @Test
    void oneChannelDoesNotStandInForTwo() {
        assertThatThrownBy(() -> layout("C3").rowsOf(List.of("C3-A1", "C3-A2")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("both needed");
    }
}
