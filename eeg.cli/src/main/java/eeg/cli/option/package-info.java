/** Options that several commands share. */
package eeg.cli.option;
