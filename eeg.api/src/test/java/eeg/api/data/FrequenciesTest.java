package eeg.api.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrequenciesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            13Hz;13
            8.57 Hz;8.57
            7,5Hz;7.5
            f_12;12
            F12.5;12.5
            freq-15;15
            Frequency: 9.25;9.25
            8p57hz;8.57
            8_57Hz;8.57
            f_7_5;7.5
            1_13Hz;13
            target_5_12Hz;12
            stim 3 (14.4 HZ);14.4
            left/20_hz;20
            ssvep/30;30
            2 Hz;2
            """)
    void readsTheUsualSpellings(String name, double frequency) {
        assertThat(Frequencies.speltIn(name)).hasValue(frequency);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rest", "12", "8_57", "class 12", "S 11", "off_12", "f1", "0Hz", "769", "T1", "half 20"})
    void findsNoneElsewhere(String name) {
        assertThat(Frequencies.speltIn(name)).isEmpty();
    }

    @Test
    void bareNumbersCountOnlyWhereAllCouldBeFrequencies() {
        assertThat(Frequencies.of(List.of("rest", "13", "9.25", "0"))).containsExactly(0, 13, 9.25, 0);
        assertThat(Frequencies.of(List.of("1", "2", "4", "5"))).containsOnly(0);
        assertThat(Frequencies.of(List.of("13Hz", "99"))).containsExactly(13, 0);
    }

    @Test
    void aDecimalCommaInAClassNamePartsNoClasses() {
        assertThat(Classes.parse("1=7,5Hz,2=10Hz,3=8,57 Hz").names()).containsExactly("7,5Hz", "10Hz", "8,57 Hz");
        assertThat(Classes.parse("0,13Hz,17Hz").names()).containsExactly("0", "13Hz", "17Hz");
    }
}
