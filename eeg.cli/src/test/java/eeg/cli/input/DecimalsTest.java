package eeg.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @Test
    void roundsAsJavaDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                    .toPlainString();
            assertThat(Decimals.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0", "+1.5", "5.", ".5", "-.5", "1e3", "1.5E-7", "007"})
    void takesEverySpelling(String text) {
        assertThat(Double.toString(Decimals.parse(text)))
                .isEqualTo(Double.valueOf(text).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-", "--1", "1f", "0x10", "1,5", "Infinity"})
    void refusesOtherText(String text) {
        assertThat(Decimals.parse(text)).isNaN();
    }
}
