/** The brackets and quotes that the texts of pipelines, schemes and contaminations share. */
package eeg.api.syntax;
