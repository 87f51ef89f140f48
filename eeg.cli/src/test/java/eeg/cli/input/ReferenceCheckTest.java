package eeg.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Layout;
import eeg.api.data.Recording;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReferenceCheckTest {
    private static Optional<String> note(String trained, String now) {
        Recording run = Recording.of("run", Layout.eeg(List.of(now), 100), List.of(), List.of());
        return ReferenceCheck.of(Layout.eeg(List.of(trained), 100), run);
    }

    @Test
    void onlyAReferenceThatIsKnownToDifferIsNoted() {
        assertThat(note("C3-A2", "C3-LE")).get().asString().contains("'C3-LE'", "'C3-A2'");
        assertThat(note("C3-A2", "EEG C3:a2")).isEmpty();
        assertThat(note("C3-A2", "C3")).isEmpty();
    }
}
