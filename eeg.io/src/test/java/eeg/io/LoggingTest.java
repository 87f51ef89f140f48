package eeg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.slf4j.spi.SLF4JServiceProvider;

class LoggingTest {
    /** The tests of this module run on all that it brings to an application. */
    @Test
    void leavesTheBackEndToTheApplication() {
        assertThat(ServiceLoader.load(SLF4JServiceProvider.class)).isEmpty();
    }
}
