/** What a pipeline is before it has seen data: its stages, in a valid order. The other rooms stand on this one. */
package eeg.api.plan;
