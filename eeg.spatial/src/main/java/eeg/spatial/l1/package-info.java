/** The solver of the L1 ratio, under CSP-L1, its sparse form and DSP-L1. */
package eeg.spatial.l1;
