/** What the solvers share: the samples that they take, and the filters that they give. */
package eeg.spatial.filter;
