/** The data on its way through a pipeline: recordings, trials and features. All of it is immutable. */
package eeg.api.data;
