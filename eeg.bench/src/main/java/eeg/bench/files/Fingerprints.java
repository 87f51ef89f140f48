package eeg.bench.files;

import eeg.api.data.InputException;
import eeg.api.data.Memo;
import eeg.api.files.Disk;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The SHA-256 of files and of code. Each file is read once. */
public final class Fingerprints {
    private record Print(String sha256, long size, long modified) {}

    private final Memo files = new Memo();
    private final Memo places = new Memo();

    /** The hash of a text. */
    public static String of(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The hash of a file's content. */
    public String of(Path file) {
        return print(file).sha256();
    }

    /** Refuses to go on if a file is no longer the one that was hashed, for its results would be filed wrongly. */
    public void requireUnchanged(Path file) {
        Print print = print(file);
        if (print.size() != file.toFile().length()
                || print.modified() != file.toFile().lastModified()) {
            throw new InputException(file + ": it changed during the run. Run again once it is complete.");
        }
    }

    /**
     * The hash of the code that a class comes with: its folder of classes, or its jar and the jars beside it, which may
     * be its libraries. Code of unknown origin gets a value that no other process has.
     */
    public String ofCode(Class<?> type) {
        Optional<Path> origin = origin(type);
        if (origin.isEmpty()) {
            return places.get(type, () -> UUID.randomUUID().toString());
        }
        boolean classes = Files.isDirectory(origin.get());
        Path folder =
                classes ? origin.get() : Objects.requireNonNull(origin.get().getParent());
        return places.get(List.of(folder, classes), () -> {
                    try (Stream<Path> found = classes ? Files.walk(folder) : Files.list(folder)) {
                        return of(found.filter(file -> Files.isRegularFile(file) && (classes || isJar(file)))
                                .sorted()
                                .map(this::of)
                                .collect(Collectors.joining("\n")));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                + (classes || isJar(origin.get()) ? "" : of(origin.get()));
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    /** The jar or folder that a class was loaded from. */
    public static Optional<Path> origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null
                || source.getLocation() == null
                || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Print print(Path file) {
        return files.get(file.toAbsolutePath().normalize(), () -> {
            long size = file.toFile().length();
            long modified = file.toFile().lastModified();
            try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
                in.transferTo(OutputStream.nullOutputStream());
                return new Print(HexFormat.of().formatHex(in.getMessageDigest().digest()), size, modified);
            } catch (IOException e) {
                throw new InputException(
                        file + ": it cannot be read (" + Disk.reason(e) + "). Check its name and rights.", e);
            }
        });
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
