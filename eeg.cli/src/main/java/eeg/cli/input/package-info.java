/** What a command reads besides plain recordings: streamed lines of samples, and the data of a study. */
package eeg.cli.input;
