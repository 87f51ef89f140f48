package eeg.math;

import java.util.Optional;

/**
 * Finds the Vector API, which is an incubator module and so is absent unless asked for.
 *
 * <p>An application asks with {@code --add-modules jdk.incubator.vector}, and the JVM then prints a warning that no
 * flag turns off. The {@code eeg} command keeps its standard error clean by allowing this class to load the module
 * late instead. Where neither works, the plain kernels run.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Makes the Vector API readable from this module; false if it is not to be had. */
    static boolean link() {
        Optional<Module> vector = ModuleLayer.boot().findModule(NAME).or(VectorModule::loadLate);
        vector.ifPresent(module -> VectorModule.class.getModule().addReads(module));
        return vector.isPresent();
    }

    /** Succeeds only under {@code --add-exports java.base/jdk.internal.module=eeg.math}. */
    private static Optional<Module> loadLate() {
        if (!Object.class.getModule().isExported("jdk.internal.module", VectorModule.class.getModule())) {
            return Optional.empty();
        }
        try {
            return Optional.of((Module) Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME));
        } catch (ReflectiveOperationException absent) {
            return Optional.empty();
        }
    }
}
