/**
 * Composing and fitting: a {@link eeg.api.Pipeline} and a {@link eeg.api.Dataset} give a {@link eeg.api.Model}.
 *
 * <p>These types are fronts. The work is done in packages that are not exported: {@code text}, {@code plugin},
 * {@code plan}, {@code cut}, {@code fit} and {@code live}.
 */
package eeg.api;
