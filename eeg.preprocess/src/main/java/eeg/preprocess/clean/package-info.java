/** What the cleaning stages share: a model of the clean signal, learned from dirty trials, and repair by that model. */
package eeg.preprocess.clean;
