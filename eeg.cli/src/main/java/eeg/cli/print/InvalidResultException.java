package eeg.cli.print;

import eeg.api.audit.Finding;
import eeg.api.data.Text;
import java.util.List;

/** Ends a command that was called with {@code --strict} and has an invalid finding. */
public final class InvalidResultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private InvalidResultException(String message) {
        super(message);
    }

    /** Throws if any finding is invalid. */
    public static void throwIfAny(List<Finding> findings) {
        List<String> codes = findings.stream()
                .filter(Finding::isInvalid)
                .map(Finding::code)
                .distinct()
                .toList();
        if (!codes.isEmpty()) {
            throw new InvalidResultException("--strict was given, and the audit finds " + Text.list(codes) + ".");
        }
    }
}
