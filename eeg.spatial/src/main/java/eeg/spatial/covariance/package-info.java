/** Covariances of trials and of classes, and the frame of the CSP family. */
package eeg.spatial.covariance;
