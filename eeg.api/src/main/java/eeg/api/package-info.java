/** Composing and fitting: a {@link eeg.api.Pipeline} and a {@link eeg.api.Dataset} give a {@link eeg.api.Model}. */
package eeg.api;
