package eeg.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElectrodesTest {
    private static Position at(String name) {
        return Electrodes.standard(name).orElseThrow();
    }

    private static double degrees(String a, String b) {
        return Math.toDegrees(Math.acos(at(a).cosine(at(b))));
    }

    @ParameterizedTest
    @CsvSource({
        "Cz,Fpz,90",
        "Cz,T7,90",
        "Cz,C3,45",
        "C3,C4,90",
        "Cz,C1h,11.25",
        "Cz,FCz,22.5",
        "Fz,Pz,90",
        "Fpz,Fp1,18",
        "Fp1,F7,36",
        "O1,O2,36",
        "Oz,Iz,22.5",
        "T7,T9,22.5",
        "Cz,Nz,112.5",
        "T8,TTP8,9"
    })
    void electrodesAreAsFarApartAsTheSystemSays(String a, String b, double expected) {
        assertThat(degrees(a, b)).isCloseTo(expected, within(1e-6));
    }

    @Test
    void aRowIsDividedEqually() {
        double step = degrees("Fz", "F1");
        assertThat(degrees("F1", "F3")).isCloseTo(step, within(1e-6));
        assertThat(degrees("F5", "F7")).isCloseTo(step, within(1e-6));
    }

    @Test
    void oddNumbersAreOnTheLeftAndFrontalOnesInFront() {
        assertThat(at("FC3").x()).isNegative().isCloseTo(-at("FC4").x(), within(1e-12));
        assertThat(at("FC3").y()).isPositive().isCloseTo(-at("CP3").y(), within(1e-12));
        assertThat(at("M1").x()).isNegative();
        assertThat(at("A2").z()).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"T3,T7", "T6,P8", "Fc5.,FC5", "EEG C3-Ref,C3", "C4-A1,C4", "CFC3,FCC3"})
    void otherSpellingsMeanTheSamePlace(String other, String usual) {
        assertThat(at(other)).isEqualTo(at(usual));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "z", "C", "C0", "C11", "E12", "Fp5", "Status", "Fpz-Cz"})
    void otherNamesHaveNoPlace(String name) {
        assertThat(Electrodes.standard(name)).isEmpty();
    }

    @Test
    void aMeasuredPositionComesFirst() {
        Position measured = new Position(1, 2, 3);
        assertThat(Electrodes.position(Channel.eeg("Cz").at(measured), Layout.eeg(List.of("Cz"), 100)))
                .contains(measured);
        assertThat(Electrodes.position(Channel.eeg("Cz"), Layout.eeg(List.of("Cz"), 100)))
                .contains(at("Cz"));
    }

    @Test
    void aWireOfABankHasNoPlace() {
        Layout layout = Layout.eeg(List.of("C3", "C16", "F7", "F11"), 100);
        assertThat(Electrodes.position(Channel.eeg("C3"), layout)).isEmpty();
        assertThat(Electrodes.position(Channel.eeg("F7"), layout)).contains(at("F7"));
    }
}
