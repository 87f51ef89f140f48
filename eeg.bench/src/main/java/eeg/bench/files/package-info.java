/** Bundled texts, and telling files and code apart by their content. */
package eeg.bench.files;
