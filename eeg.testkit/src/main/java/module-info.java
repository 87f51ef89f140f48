/**
 * The contract that every provider must pass, as JUnit interfaces. Implement the one for your kind of provider in a
 * test class:
 *
 * <pre>{@code
 * class NaiveBayesTest implements ClassifierContract {
 *     public Classifier stage() { return new NaiveBayes(); }
 * }
 * }</pre>
 */
@org.jspecify.annotations.NullMarked
module eeg.testkit {
    requires static transitive org.jspecify;
    requires transitive eeg.api;
    requires transitive org.junit.jupiter.api;

    exports eeg.testkit;
}
