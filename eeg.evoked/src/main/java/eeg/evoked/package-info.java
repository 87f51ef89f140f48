/**
 * Methods for evoked and steady-state responses. {@link eeg.evoked.ToeplitzLda}, {@link eeg.evoked.Cca}, {@link
 * eeg.evoked.Fbcca} and {@link eeg.evoked.Trca} give a trial one score for each class, so they can end a pipeline, or
 * hand their scores to {@code weigh}.
 */
package eeg.evoked;
