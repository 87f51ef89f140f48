package eeg.io;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.data.Channel;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.testing.Shared;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputsTest {
    @Test
    void readsThePhysioNetFolder() {
        List<Subject> subjects = Inputs.standard().subjects(List.of(Shared.path("data/eegmmidb/S002")));
        Recording run = subjects.get(0).runs().get().get(1);
        assertThat(run.name()).isEqualTo("S002R04.edf");
        assertThat(run.layout().where(Channel::isGoodEeg)).hasSize(64);
        assertThat(run.events()).hasSize(30);
        assertThat(run.notes()).isEmpty();
        assertThat(run.segments()).hasSize(1);
        Recording test = Inputs.standard().read(Shared.path("data/formats/edf/test.edf"));
        assertThat(test.segments().get(0).signal().read(1)[0]).startsWith(-9, 5, 4, 10, 15);
    }
}
