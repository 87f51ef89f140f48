/** Stages that prepare recordings and trials: channels, references, filters, artefact removal and spectra. */
package eeg.preprocess;
