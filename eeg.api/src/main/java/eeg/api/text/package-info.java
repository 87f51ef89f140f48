/** Pipeline text to stages, and back. */
package eeg.api.text;
