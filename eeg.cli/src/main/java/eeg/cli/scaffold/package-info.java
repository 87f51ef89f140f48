/** Writes the Maven project of a new plugin, from the templates among this package's resources. */
package eeg.cli.scaffold;
