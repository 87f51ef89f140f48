/** The entry points: {@link eeg.cli.Main}, and two programs that the build and the launcher run. */
package eeg.cli;
