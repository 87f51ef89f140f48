/** Annotation processors for this project's build. Nothing of them reaches a user's application. */
@org.jspecify.annotations.NullMarked
package eeg.generator;
