/** The built-in checks, each a provider of {@link eeg.api.audit.Check}, and the joining of their findings. */
package eeg.bench.audit;
