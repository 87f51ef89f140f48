/** Cross-validation: an {@link eeg.bench.Evaluation} runs pipelines on the same folds and gives a result for each. */
package eeg.bench;
