package eeg.bench.store;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Note;
import eeg.bench.audit.EyePipeline;
import eeg.bench.run.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnitFileTest {
    /** The fixture was written by release 1.0.0, and is never written again. */
    @Test
    void aUnitOfVersionOneIsStillRead() {
        Path fixture = Path.of("src/test/resources/version-1.unit");
        Outcome result = UnitFile.read(fixture, "key").orElseThrow();
        assertThat(result.subject()).isEqualTo("Zoë");
        assertThat(result.classes()).containsExactly("left", "right");
        assertThat(result.decisions())
                .extracting(d -> List.of(d.repeat(), d.fold(), d.trial(), d.truth()))
                .containsExactly(List.of(0, 0, 3, 1), List.of(0, 1, 2, 0));
        assertThat(result.decisions().get(0).scores()).containsExactly(0.25, 0.75);
        assertThat(result.fits().folds()).isEqualTo(2);
        assertThat(result.fits().notes()).isEqualTo(Map.of(new Note("csp", "rank reduced"), 2));
        assertThat(result.fits().choices()).isEqualTo(Map.of("csp.pairs", Map.of("3", 2)));
        assertThat(result.fits().zeros()).isEqualTo(0.5);
        assertThat(result.fits().channelUse()).isEqualTo(Map.of("C3", 1.0));
        assertThat(result.fits().meanSeconds()).isEqualTo(0.125);
        assertThat(result.shuffled()).containsExactly(0.5, 0.0);
        assertThat(result.eyes().orElseThrow().pipeline()).isEqualTo(new EyePipeline(List.of("F7"), "eyes"));
    }
}
