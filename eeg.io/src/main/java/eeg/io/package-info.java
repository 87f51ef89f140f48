/** Reads recordings from files and folders, and writes what other tools open. Start at {@link eeg.io.Inputs}. */
package eeg.io;
