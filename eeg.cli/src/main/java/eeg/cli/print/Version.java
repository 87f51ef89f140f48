package eeg.cli.print;

import java.lang.module.ModuleDescriptor;

/** The version of this program. */
public final class Version {
    private Version() {}

    public static String current() {
        ModuleDescriptor module = Version.class.getModule().getDescriptor();
        return module == null ? "development" : module.rawVersion().orElse("development");
    }
}
