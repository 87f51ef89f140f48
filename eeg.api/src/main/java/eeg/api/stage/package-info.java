/**
 * The service interfaces that methods implement.
 *
 * <pre>
 * Recording -Preprocessor*-&gt; epoch -&gt; Trials -TrialTransform*, SpatialFilter*-&gt; Trials
 *           -FeatureMap-&gt; Features -FeatureTransform*-&gt; Features -Classifier-&gt; scores
 * </pre>
 *
 * <p>A stage learns from a set of training trials, but what it has learned is applied to one trial at a time. No
 * prediction can therefore depend on another test trial.
 */
package eeg.api.stage;
