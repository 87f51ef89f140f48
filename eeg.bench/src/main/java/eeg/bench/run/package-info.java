/** Runs an evaluation: loads each subject, takes the pipelines through its folds, and collects the outcomes. */
package eeg.bench.run;
