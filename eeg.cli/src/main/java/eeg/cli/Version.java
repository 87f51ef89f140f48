package eeg.cli;

import java.lang.module.ModuleDescriptor;

/** The version of this program. */
final class Version {
    private Version() {}

    static String current() {
        ModuleDescriptor module = Version.class.getModule().getDescriptor();
        return module == null ? "development" : module.rawVersion().orElse("development");
    }
}
