/** Classifiers for any number of classes, and the scalings, projections and learned metrics that go ahead of them. */
package eeg.classify;
