package eeg.testkit;

import static eeg.testkit.Planted.fails;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eeg.api.data.InputException;
import eeg.api.read.DataSource;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sound data set passes its contract, and each planted fault fails. */
public class DataSourceContractTest implements DataSourceContract {
    private static final String SUM = "0".repeat(64);

    public static class Sound implements DataSource {
        @Override
        public String id() {
            return "test.sound";
        }

        @Override
        public String summary() {
            return "For tests";
        }

        @Override
        public String citation() {
            return "a test";
        }

        @Override
        public URI address() {
            return URI.create("https://example.invalid/data/");
        }

        @Override
        public List<RemoteFile> files(Request request, Server server) {
            request.requireWithin(2, 1);
            if (request.task().isPresent()) {
                throw new InputException("it has no tasks.");
            }
            return List.of(new RemoteFile("a.edf", SUM));
        }
    }

    static final class NoSlash extends Sound {
        @Override
        public URI address() {
            return URI.create("https://example.invalid/data");
        }
    }

    static final class Careless extends Sound {
        @Override
        public List<RemoteFile> files(Request request, Server server) {
            return List.of(new RemoteFile("a.edf", SUM), new RemoteFile("A.edf", SUM));
        }
    }

    @Override
    public DataSource source() {
        return new Sound();
    }

    @TestFactory
    Stream<DynamicTest> brokenSources() {
        return Stream.of(
                broken(new NoSlash(), "is declared", "META-INF/services"),
                broken(new NoSlash(), "describes itself", "slash"),
                broken(new Careless(), "names each file once", "same path"),
                broken(new Careless(), "refuses a subject", "unknown subject"),
                broken(new Careless(), "refuses a run", "unknown run"),
                broken(new Careless(), "refuses a task", "unknown task"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/a", "../a", "a/../../b", "a/", "C:a", "a\\b"})
    void aPathMustStayInTheFolder(String path) {
        assertThatThrownBy(() -> new DataSource.RemoteFile(path, SUM)).hasMessageContaining("no path within");
    }

    private static DynamicTest broken(DataSource source, String clause, String message) {
        return fails(source, ((DataSourceContract) () -> source).contract(), clause, message);
    }
}
