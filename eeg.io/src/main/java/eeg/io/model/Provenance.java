package eeg.io.model;

import eeg.api.Model;
import eeg.api.stage.State;
import eeg.io.common.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a model file says of its origin. Inputs are named without their folders, which may be private. */
public final class Provenance {
    private Provenance() {}

    public static State of(List<Path> inputs, Map<String, String> remarks) {
        State state = State.empty();
        for (Map.Entry<String, String> remark : remarks.entrySet()) {
            state = state.with(remark.getKey(), List.of(remark.getValue()));
        }
        String version = Optional.ofNullable(Model.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .orElse("unknown");
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return state.with("created", List.of(now))
                .with("program", List.of(version))
                .with("java", List.of(Runtime.version().toString()))
                .with(
                        "inputs",
                        inputs.stream()
                                .map(file -> String.valueOf(file.getFileName()))
                                .toList())
                .with("sha256", inputs.stream().map(Provenance::hash).toList());
    }

    private static String hash(Path file) {
        MessageDigest digest = Checksum.sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Faults.unreadable(file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
