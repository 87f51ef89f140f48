/** Which of a subject's trials train and which are tested. */
package eeg.bench.folds;
