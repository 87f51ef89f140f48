/** How a subject's trials depend on each other: their order in time, their copies, and the samples that they share. */
package eeg.bench.design;
