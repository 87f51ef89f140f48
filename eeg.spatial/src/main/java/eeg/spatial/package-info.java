/**
 * Spatial filters, and features of filtered signals and of covariances.
 *
 * <p>Most stages have a factory for their main parameter. Set any other by its name in pipeline text:
 * {@code new Csp().pairs(2).with("shrinkage", "oas")}.
 */
package eeg.spatial;
