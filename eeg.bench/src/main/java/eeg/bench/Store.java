package eeg.bench;

import eeg.api.Pipeline;
import eeg.api.Registry;
import eeg.api.data.Note;
import eeg.api.data.Subject;
import eeg.api.files.Disk;
import eeg.api.read.ReadOptions;
import eeg.bench.files.Fingerprints;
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
import java.util.stream.Stream;

/**
 * A folder of finished work, so that an evaluation goes on where it was stopped, and several processes can share one.
 *
 * <p>A unit is one pipeline on one subject. It is filed under a hash of all that it depends on: the content of the
 * files, the reading options, the pipeline, the protocol and the code. Whatever changes gives another name, so nothing
 * stale is found. Subjects that have no files are never stored.
 */
public final class Store {
    private final Path folder;
    private final Registry registry;
    private final ReadOptions options;
    private final Fingerprints prints = new Fingerprints();
    private final AtomicInteger reused = new AtomicInteger();
    private final AtomicInteger computed = new AtomicInteger();
    private final Set<String> damaged = ConcurrentHashMap.newKeySet();

    private Store(Path folder, Registry registry, ReadOptions options) {
        this.folder = folder;
        this.registry = registry;
        this.options = options;
    }

    /**
     * Opens a folder, and creates it if need be.
     *
     * @param registry the source of the readers that the subjects are read with
     * @param options the options that they are read with
     * @throws eeg.api.data.InputException if the folder cannot be written, or is in the format of a newer release
     */
    public static Store open(Path folder, Registry registry, ReadOptions options) {
        UnitFile.mark(Disk.folder(folder).resolve("FORMAT"));
        return new Store(folder, registry, options);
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

    /** The units of one subject in one evaluation. */
    Shelf shelf(Cohort cohort, Subject subject, Protocol protocol) {
        List<Subject> everyone = cohort.pooled() ? cohort.everyone() : List.of(subject);
        List<String> lines = new ArrayList<>(List.of(
                "program "
                        + Optional.ofNullable(Store.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion)
                                .orElse("unknown"),
                "reading " + options.asMap(),
                "labels "
                        + protocol.classes().labels().keySet().stream()
                                .map(Fingerprints::of)
                                .toList(),
                "protocol " + protocol,
                "checks " + protocol.checks(),
                "tested " + subject.name(),
                "mutual " + cohort.mutual()));
        Stream.of(Store.class, Pipeline.class, Matrix.class).forEach(type -> lines.add(prints.ofCode(type)));
        registry.readers().forEach(reader -> lines.add(prints.ofCode(reader.getClass())));
        for (Subject one : everyone) {
            lines.add((cohort.donors().contains(one) ? "donor " : "subject ") + one.name());
            for (Path file : one.files()) {
                lines.add((cohort.testFiles().contains(file) ? "test " : "input ") + prints.of(file) + " "
                        + file.getFileName());
            }
        }
        return new Shelf(String.join("\n", lines), everyone);
    }

    /** Finds and files the units that differ only in their pipeline. */
    final class Shelf {
        private final String common;
        private final List<Subject> sources;

        private Shelf(String common, List<Subject> sources) {
            this.common = common;
            this.sources = sources;
        }

        Optional<SubjectResult> find(Pipeline pipeline) {
            String key = key(pipeline);
            if (!isKept() || !Files.exists(file(key))) {
                return Optional.empty();
            }
            Optional<SubjectResult> found = UnitFile.read(file(key), key);
            found.ifPresentOrElse(
                    result -> reused.incrementAndGet(),
                    () -> damaged.add(file(key).toString()));
            return found;
        }

        void put(Pipeline pipeline, SubjectResult result) {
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
            List<String> code = pipeline.stages().stream()
                    .map(stage -> prints.ofCode(stage.getClass()))
                    .toList();
            return Fingerprints.of(common + "\npipeline " + pipeline.fullText() + "\n" + code);
        }

        private Path file(String key) {
            return folder.resolve(key.substring(0, 32) + ".unit");
        }
    }
}
