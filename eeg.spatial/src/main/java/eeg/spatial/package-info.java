/**
 * Spatial filters, and features of filtered signals and of covariances.
 *
 * <p>Each stage has a factory for its main parameter. Set any other by its name in pipeline text: {@code new
 * Csp(Csp.withPairs(2).settings().with("shrinkage", "oas"))}.
 */
package eeg.spatial;
