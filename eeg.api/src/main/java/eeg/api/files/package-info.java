/** Writing files whole, and wording what goes wrong with them. Only this project's modules can read it. */
package eeg.api.files;
