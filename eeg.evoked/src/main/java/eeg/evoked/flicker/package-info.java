/** What the steady-state methods share: the stimuli, their sinusoids, and the filter bank. */
package eeg.evoked.flicker;
