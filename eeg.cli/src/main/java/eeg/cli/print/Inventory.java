package eeg.cli.print;

import eeg.api.data.Channel;
import eeg.api.data.InputException;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Subject;
import eeg.api.data.Text;
import eeg.bench.output.Json;
import eeg.bench.output.ResultsJson;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What was understood of a folder: its subjects, sessions, runs and events. It keeps no samples. */
public final class Inventory {
    private record Run(
            String name,
            String session,
            String form,
            int eeg,
            double rate,
            double seconds,
            Map<String, Integer> events) {
        static Run of(Recording run) {
            Map<String, Integer> events = new TreeMap<>();
            run.events().forEach(event -> events.merge(event.label(), 1, Integer::sum));
            return new Run(
                    run.name(),
                    run.session(),
                    run.form().name().toLowerCase(Locale.ROOT),
                    run.layout().where(Channel::isGoodEeg).length,
                    run.layout().rate(),
                    run.samples() / run.layout().rate(),
                    events);
        }
    }

    private final Map<String, List<Run>> subjects = new LinkedHashMap<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();

    private Inventory() {}

    /** Reads one subject after another. One that cannot be read does not hide the others. */
    public static Inventory of(List<Subject> subjects) {
        Inventory inventory = new Inventory();
        for (Subject subject : subjects) {
            List<Recording> runs = List.of();
            try {
                runs = subject.runs().get();
            } catch (InputException e) {
                inventory.faults.put(subject.name(), String.valueOf(e.getMessage()));
            }
            inventory.subjects.put(subject.name(), runs.stream().map(Run::of).toList());
            runs.forEach(run -> inventory.notes.addAll(run.notes()));
        }
        return inventory;
    }

    /** Prints all that could be read, and then throws the first fault. */
    public void print(boolean asJson, Terminal terminal) {
        if (asJson) {
            terminal.out().println(json());
        } else {
            table(terminal.out());
        }
        sayNotes(terminal);
        if (!faults.isEmpty()) {
            String others = " In all, " + Text.list(faults.keySet()) + " cannot be read.";
            throw new InputException(faults.values().iterator().next() + (faults.size() > 1 ? others : ""));
        }
    }

    /** A note that many runs share is said once. */
    private void sayNotes(Terminal terminal) {
        Map<String, List<String>> sources = new LinkedHashMap<>();
        notes.forEach(note -> sources.computeIfAbsent(note.message(), key -> new ArrayList<>())
                .add(note.source()));
        sources.forEach((message, from) -> terminal.warn(
                from.get(0) + (from.size() > 1 ? " and " + (from.size() - 1) + " more" : "") + ": " + message));
    }

    private static List<String> sessions(List<Run> runs) {
        return runs.stream()
                .map(Run::session)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private void table(PrintWriter out) {
        int sessions = subjects.values().stream()
                .mapToInt(runs -> sessions(runs).size())
                .sum();
        out.println(Text.count(subjects.size(), "subject") + ", "
                + (sessions > 0 ? Text.count(sessions, "session") + ", " : "")
                + Text.count(subjects.values().stream().mapToInt(List::size).sum(), "run"));
        out.println();
        Table table = new Table("lllrrrl").row("subject", "session", "run", "EEG", "Hz", "seconds", "events");
        subjects.forEach((subject, runs) -> {
            if (runs.isEmpty()) {
                table.row(subject, "", "(cannot be read)");
            }
            for (Run run : runs) {
                List<String> events = new ArrayList<>();
                run.events().forEach((label, count) -> events.add(label + " (" + count + ")"));
                table.row(
                        subject,
                        run.session().isEmpty() ? "-" : run.session(),
                        run.name(),
                        Integer.toString(run.eeg()),
                        Text.number(run.rate()),
                        Table.fixed(run.seconds(), 1),
                        events.isEmpty() ? "none" : Text.list(events));
            }
        });
        table.print(out);
    }

    private Json json() {
        List<Json> list = new ArrayList<>();
        subjects.forEach((name, runs) -> {
            Json subject = new Json()
                    .put("subject", name)
                    .put("sessions", sessions(runs))
                    .put("runs", runs.stream().map(Inventory::json).toList());
            list.add(faults.containsKey(name) ? subject.put("error", faults.get(name)) : subject);
        });
        return new Json()
                .put("subjects", list)
                .put("notes", notes.stream().map(ResultsJson::of).toList());
    }

    private static Json json(Run run) {
        Json events = new Json();
        run.events().forEach(events::put);
        return new Json()
                .put("run", run.name())
                .put("session", run.session())
                .put("form", run.form())
                .put("eegChannels", run.eeg())
                .put("samplingRate", run.rate())
                .put("seconds", run.seconds())
                .put("events", events);
    }
}
