package eeg.io.folder;

import eeg.io.folder.Spellings.Person;
import eeg.io.folder.Spellings.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Whose a recording is, and from which sitting.
 *
 * @param subject the subject's name behind those of the folders above it, which tell it from a namesake
 * @param session empty if it is not known; likewise {@code run}
 * @param named whether the subject's name is clearly that of one person, so that nothing divides it further
 * @param guessed whether the session could as well be a person of its own
 */
record Origin(List<String> subject, String session, String run, boolean named, boolean guessed) {
    /**
     * Reads a path of folders.
     *
     * @param top the place in the path of the folder that holds all inputs. Those above it say nothing, unless it is
     *     itself only a part of someone's recordings, as S01/day2 is
     */
    static Origin of(List<String> folders, int top) {
        for (int from = Math.min(top, folders.size() - 1); from >= 0; from--) {
            Origin origin = below(folders, from);
            List<String> own = origin.subject().subList(from, origin.subject().size());
            boolean belongsAbove = own.isEmpty()
                    || (from > 0 && own.stream().allMatch(Spellings::isContainer) && isPersonal(folders.get(from - 1)));
            if (!belongsAbove) {
                return origin;
            }
        }
        return new Origin(folders.isEmpty() ? List.of("/") : folders, "", "", false, false);
    }

    private static boolean isPersonal(String folder) {
        return Spellings.person(folder) != Person.NONE
                || Spellings.session(folder)
                        .filter(found -> found.rest().isEmpty())
                        .isPresent();
    }

    private static Origin below(List<String> folders, int top) {
        int person = personAt(folders, top);
        List<String> subject = new ArrayList<>(folders.subList(0, top));
        List<String> session = new ArrayList<>();
        List<String> run = new ArrayList<>();
        boolean guessed = false;
        for (int i = top; i < folders.size(); i++) {
            String name = folders.get(i);
            boolean inPerson = person >= 0 && i > person;
            // A study's own folder may well have a date in its name.
            boolean mayBeStudy = i == top && i != person;
            Optional<Session> told = Spellings.session(name)
                    .filter(found -> !mayBeStudy || found.rest().isEmpty());
            if (told.isEmpty() && Spellings.isContainer(name) && (inPerson || !session.isEmpty())) {
                continue;
            }
            if (Spellings.isRun(name)) {
                run.add(name);
            } else if (inPerson || (i < person && Spellings.person(name) != Person.NONE)) {
                session.add(name);
                guessed |= told.isEmpty();
            } else if (told.isPresent()) {
                session.add(told.get().name());
                if (!told.get().rest().isEmpty()) {
                    subject.add(told.get().rest());
                }
                guessed |= i != person && !told.get().numbered();
            } else {
                subject.add(name);
                // In day1/ann and day2/ann, only the name says that this is one person.
                guessed |= !session.isEmpty();
            }
        }
        return new Origin(subject, String.join("/", session), String.join("/", run), person >= 0, guessed);
    }

    /** The place of the folder that is most clearly a person's, the outer one among equals; or -1. */
    private static int personAt(List<String> folders, int top) {
        int place = -1;
        Person clearest = Person.NONE;
        for (int i = top; i < folders.size(); i++) {
            String name = folders.get(i);
            Person person =
                    Spellings.person(Spellings.session(name).map(Session::rest).orElse(name));
            if (person.compareTo(clearest) > 0) {
                clearest = person;
                place = i;
            }
        }
        return place;
    }

    /** The origin that a data set's own file name gives, with these folders' session if it tells none. */
    Origin as(RunName name) {
        Origin known = name.subject().startsWith("sub-") && !name.session().isEmpty()
                ? new Origin(Grouping.names(name.home()), "", run, false, false)
                : this;
        Origin own = known.subjectName().equals(name.subject()) ? known : known.of(name.subject());
        return name.session().isEmpty() ? own : own.in(name.session());
    }

    String subjectName() {
        return subject.get(subject.size() - 1);
    }

    /** The folders above the subject's. */
    List<String> above() {
        return subject.subList(0, subject.size() - 1);
    }

    /** This origin with its last folder taken for a session of the one above. */
    Origin asSession() {
        return new Origin(above(), subjectName(), run, false, true);
    }

    /** One of several subjects that share these folders. */
    Origin of(String person) {
        List<String> longer = new ArrayList<>(subject);
        longer.add(person);
        return new Origin(longer, session, run, true, guessed);
    }

    /** This origin in a session that is certain. */
    Origin in(String otherSession) {
        return new Origin(subject, otherSession, run, named, false);
    }

    Origin inRun(String otherRun) {
        return new Origin(subject, session, otherRun, named, guessed);
    }
}
