/** Scatter matrices of waveforms, on which the DSP family stands. */
package eeg.spatial.scatter;
