/**
 * Cross-validation: an {@link eeg.bench.Evaluation} runs pipelines on the same folds and gives a result for each.
 *
 * <p>The types here are a thin front. The work is done in packages that are not exported: {@code design} finds how
 * the trials depend on each other, {@code folds} divides them, {@code run} takes the pipelines through the folds,
 * {@code stats} scores the decisions, {@code audit} doubts the scores, and {@code store} keeps them. None of those knows
 * this package. {@code output}, {@code report} and {@code study} use it as any caller does.
 */
package eeg.bench;
