/** One class for each subcommand. It reads its options, calls the library and prints. */
package eeg.cli.command;
