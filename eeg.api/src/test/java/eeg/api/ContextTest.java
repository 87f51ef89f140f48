package eeg.api;

import static org.assertj.core.api.Assertions.assertThat;

import eeg.api.stage.Context;
import eeg.api.stage.Seed;
import org.junit.jupiter.api.Test;

class ContextTest {
    private static Context context() {
        return Context.of(new Toys().registry.stage("power"), new Seed(7));
    }

    @Test
    @SuppressWarnings("deprecation")
    void drawsGoOnWhereTheOldWayStartsAnew() {
        Context old = context();
        long first = old.random().nextLong();
        assertThat(old.notes()).isEmpty();
        assertThat(old.random().nextLong()).isEqualTo(first);
        assertThat(old.notes()).singleElement().asString().contains("repeated its draws");

        Context context = context();
        assertThat(context.draws().nextLong()).isEqualTo(first);
        assertThat(context.draws().nextLong()).isNotEqualTo(first);
    }
}
