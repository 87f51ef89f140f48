/**
 * The service interface of the audit, which says when a score is not real. A {@link eeg.api.audit.Check} looks at the
 * {@link eeg.api.audit.Evidence} and reports {@link eeg.api.audit.Finding}s.
 */
package eeg.api.audit;
