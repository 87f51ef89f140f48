package eeg.bench.store;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Note;
import eeg.api.data.Subject;
import eeg.api.files.Disk;
import eeg.api.read.ReadOptions;
import eeg.api.stage.ReadsFiles;
import eeg.api.stage.Stage;
import eeg.bench.files.Fingerprints;
import eeg.bench.run.Archive;
import eeg.bench.run.Cohort;
import eeg.bench.run.Outcome;
import eeg.bench.run.Protocol;
import eeg.math.Matrix;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder with a file for each unit, named by a hash of all that the unit depends on. */
public final class UnitFolder implements Archive {
    private final Path folder;
    private final Registry registry;
    private final ReadOptions options;
    private final Fingerprints prints = new Fingerprints();
    private final AtomicInteger reused = new AtomicInteger();
    private final AtomicInteger computed = new AtomicInteger();
    private final Set<String> damaged = ConcurrentHashMap.newKeySet();

    private UnitFolder(Path folder, Registry registry, ReadOptions options) {
        this.folder = folder;
        this.registry = registry;
        this.options = options;
    }

    /** Opens a folder, and creates it if need be. */
    public static UnitFolder open(Path folder, Registry registry, ReadOptions options) {
        UnitFile.mark(Disk.folder(folder).resolve("FORMAT"));
        return new UnitFolder(folder, registry, options);
    }

    /** The number of units that were found, so far. */
    public int reused() {
        return reused.get();
    }

    /** The number of units that were computed and stored, so far. */
    public int computed() {
        return computed.get();
    }

    /** What there is to report: the units that were damaged. */
    public List<Note> notes() {
        return damaged.stream()
                .sorted()
                .map(file -> new Note(file, "the stored unit was damaged, so it was computed again"))
                .toList();
    }

    /** The SHA-256 under which a file's content is known here. */
    public String sha256(Path file) {
        return prints.of(file);
    }

    @Override
    public Shelf shelf(Cohort cohort, Subject subject, Protocol protocol) {
        List<Subject> everyone = cohort.pooled() ? cohort.everyone() : List.of(subject);
        List<String> lines = new ArrayList<>(List.of(
                "program "
                        + Optional.ofNullable(UnitFolder.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion)
                                .orElse("unknown"),
                "reading " + options.asMap(),
                "labels "
                        + protocol.classes().labels().keySet().stream()
                                .map(Fingerprints::of)
                                .toList(),
                "protocol " + protocol,
                "checks " + protocol.extras(),
                "scheme named " + protocol.named().isPresent(),
                "tested " + subject.name(),
                "mutual " + cohort.mutual()));
        Stream.of(UnitFolder.class, Pipeline.class, Matrix.class).forEach(type -> lines.add(prints.ofCode(type)));
        protocol.extras().activeChecks().forEach(check -> lines.add(prints.ofCode(check.getClass())));
        lines.add(fingerprint(protocol.scheme().scheme()));
        protocol.contamination().artefacts().forEach(artefact -> lines.add(fingerprint(artefact)));
        registry.readers().forEach(reader -> lines.add(prints.ofCode(reader.getClass())));
        for (Subject one : everyone) {
            lines.add((cohort.donors().contains(one) ? "donor " : "subject ") + one.name());
            for (Path file : one.files()) {
                lines.add((cohort.testFiles().contains(file) ? "test " : "input ") + prints.of(file) + " "
                        + file.getFileName());
            }
        }
        return new SubjectShelf(String.join("\n", lines), everyone);
    }

    /** A provider's code, and the files that it reads. */
    private String fingerprint(Stage stage) {
        List<Path> files = stage instanceof ReadsFiles reader ? reader.files() : List.of();
        return prints.ofCode(stage.getClass()) + files.stream().map(prints::of).collect(Collectors.joining());
    }

    /** Finds and files the units that differ only in their pipeline. */
    private final class SubjectShelf implements Shelf {
        private final String common;
        private final List<Subject> sources;

        private SubjectShelf(String common, List<Subject> sources) {
            this.common = common;
            this.sources = sources;
        }

        @Override
        public Optional<Outcome> find(Pipeline pipeline) {
            String key = key(pipeline);
            if (!isKept() || !Files.exists(file(key))) {
                return Optional.empty();
            }
            Optional<Outcome> found = UnitFile.read(file(key), key);
            found.ifPresentOrElse(
                    result -> reused.incrementAndGet(),
                    () -> damaged.add(file(key).toString()));
            return found;
        }

        @Override
        public void put(Pipeline pipeline, Outcome result) {
            if (isKept()) {
                sources.forEach(subject -> subject.files().forEach(prints::requireUnchanged));
                String key = key(pipeline);
                UnitFile.write(file(key), key, result);
                computed.incrementAndGet();
            }
        }

        private boolean isKept() {
            return sources.stream().noneMatch(subject -> subject.files().isEmpty());
        }

        private String key(Pipeline pipeline) {
            List<String> code =
                    pipeline.stages().stream().map(UnitFolder.this::fingerprint).toList();
            return Fingerprints.of(common + "\npipeline " + pipeline.fullText() + "\n" + code);
        }

        private Path file(String key) {
            return folder.resolve(key.substring(0, 32) + ".unit");
        }
    }
}
