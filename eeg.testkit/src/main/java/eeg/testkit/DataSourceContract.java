package eeg.testkit;

import eeg.api.read.DataSource;
import java.io.FileNotFoundException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What is asked of a {@link DataSource}. It is declared as a service, describes itself, names each file of a request
 * once, and refuses what the data set does not have. The contract downloads nothing.
 */
public interface DataSourceContract {
    /** The data set to test. */
    DataSource source();

    /** A request that the data set can serve. */
    default DataSource.Request request() {
        return DataSource.Request.of(1);
    }

    /** Stands in for the server. Override this if the source reads a list there. */
    default DataSource.Server server() {
        return path -> {
            throw new FileNotFoundException(path + " is asked for: override server() to give its text");
        };
    }

    /** One test for each clause of the contract. */
    @TestFactory
    default Stream<DynamicTest> contract() {
        return new DataSourceChecks(source(), request(), server()).all();
    }
}
