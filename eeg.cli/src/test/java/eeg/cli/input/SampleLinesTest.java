package eeg.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleLinesTest {
    private final Layout layout = Layout.eeg(List.of("C3", "C4"), 100);
    private final List<String> warned = new ArrayList<>();
    private final LineWarnings warnings = new LineWarnings(layout, warned::add);

    /** A pipe that holds this text, and in which any further read would wait. */
    private SampleLines arrived(String text) throws IOException {
        InputStream pipe = new InputStream() {
            private boolean drained;

            @Override
            public int read() {
                throw new AssertionError("read byte by byte");
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                assertThat(drained).as("waited for more input").isFalse();
                drained = true;
                byte[] bytes = text.getBytes(UTF_8);
                System.arraycopy(bytes, 0, target, offset, bytes.length);
                return bytes.length;
            }
        };
        return SampleLines.open(pipe, layout.names(), List.of(), OptionalDouble.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5,", "\n", "# a comment\n", "  \n7"})
    void aBlockHoldsTheWholeLinesThatHaveArrivedAndWaitsForNoOther(String rest) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            SampleLines lines = arrived(("C4,C3\n1,2\n-3,4\n" + rest).replace("\n", end));
            assertThat(lines.nextBlock(warnings)).isDeepEqualTo(new double[][] {{2, 4}, {1, -3}});
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"5,x", "5"})
    void theSamplesAheadOfAFaultyLineComeFirst(String faulty) throws IOException {
        SampleLines lines = arrived("1,2\n3,nan\n" + faulty + "\n7,8\n");
        assertThat(lines.nextBlock(warnings)[0]).containsExactly(1, 3);
        assertThat(warned).singleElement().asString().contains("line 2", "missing");
        assertThatThrownBy(() -> lines.nextBlock(warnings)).hasMessageContaining("line 3");
    }
}
