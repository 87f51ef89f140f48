/**
 * The services of an evaluation: how trials are divided ({@link eeg.api.evaluate.FoldScheme}), what is added to them
 * ({@link eeg.api.evaluate.Artefact}), and how the decisions are scored ({@link eeg.api.evaluate.Metric}). Each provider
 * describes itself and its parameters as a {@link eeg.api.stage.Stage} does, but has no place in a pipeline.
 */
package eeg.api.evaluate;
