/**
 * The methods of Zhang, Sun, Tan and Liu (2016): {@link eeg.dynamics.Martin} distances between the {@link
 * eeg.dynamics.Lds linear dynamical systems} of trials, and the {@link eeg.dynamics.Split low-rank splits} that clean
 * signals and systems.
 */
package eeg.dynamics;
