package eeg.io.folder;

import eeg.io.common.TrialGroup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file on its way to a subject. The components are those of {@link RunSource}, with the origin for the session. */
record Placement(Path file, Origin origin, Optional<String> label, boolean oneTrial, List<Integer> trials) {
    Placement from(Origin other) {
        return new Placement(file, other, label, oneTrial, trials);
    }

    /** A placement for each group of the file's trials. What a file says of itself goes ahead of its folders. */
    List<Placement> divide(List<TrialGroup> groups) {
        if (groups.isEmpty()) {
            return List.of(this);
        }
        boolean severalPeople =
                groups.stream().map(TrialGroup::subject).distinct().count() > 1;
        return groups.stream()
                .map(group -> {
                    boolean namesSubject = !group.subject().isEmpty() && (severalPeople || !origin.named());
                    Origin own = namesSubject ? origin.of(group.subject()) : origin;
                    own = group.session().isEmpty() ? own : own.in(group.session());
                    own = group.run().isEmpty() ? own : own.inRun(group.run());
                    return new Placement(file, own, label, oneTrial, groups.size() > 1 ? group.trials() : List.of());
                })
                .toList();
    }

    RunSource source() {
        return new RunSource(file, origin.session(), origin.run(), label, oneTrial, trials);
    }
}
