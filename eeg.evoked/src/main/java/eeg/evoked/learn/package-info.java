/** What the methods that learn from class means share: solvers, and scores of held-out trials. */
package eeg.evoked.learn;
