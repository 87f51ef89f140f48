/** The service interface for file formats. */
package eeg.api.read;
