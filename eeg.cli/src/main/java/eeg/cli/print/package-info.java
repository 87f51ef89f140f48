/** Tables, progress and messages for the terminal. */
package eeg.cli.print;
