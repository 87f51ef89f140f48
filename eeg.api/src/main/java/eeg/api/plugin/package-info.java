/** Finding jars, and the providers in them. */
package eeg.api.plugin;
