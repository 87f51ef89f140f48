package eeg.preprocess;

import eeg.api.data.Channel;
import eeg.api.data.Electrodes;
import eeg.api.data.InputException;
import eeg.api.data.Layout;
import eeg.api.data.Note;
import eeg.api.data.Recording;
import eeg.api.data.Text;
import eeg.api.stage.Descriptor;
import eeg.api.stage.Parameter;
import eeg.api.stage.Preprocessor;
import eeg.api.stage.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Keeps channels, in the order asked. Three names stand for sets: {@code motor21}, the rows FC, C and CP by 5 3 1 z 2 4
 * 6; {@code motor}, the good ones of those, or all good EEG if that leaves fewer than three; {@code eeg}, all good EEG.
 */
public record Channels(Settings settings) implements Preprocessor, ChannelsSetters {
    private static final Parameter<List<String>> NAMES = Parameter.names(
                    "names", List.of("eeg"), "Channels, or the sets motor21, motor (as much of it as there is) and eeg")
            .required();

    private static final Descriptor METHOD =
            Descriptor.of("channels", "Keeps these channels, in this order", Channels::new, NAMES);
    private static final List<String> MOTOR21 = List.of(
            "FC5", "FC3", "FC1", "FCz", "FC2", "FC4", "FC6", "C5", "C3", "C1", "Cz", "C2", "C4", "C6", "CP5", "CP3",
            "CP1", "CPz", "CP2", "CP4", "CP6");
    private static final int FEWEST_MOTOR = 3;

    /** Checks that there is a name. */
    public Channels {
        settings.require(s -> !s.get(NAMES).isEmpty(), "name at least one channel, as in channels(C3,Cz,C4).");
    }

    /** All good EEG channels. */
    public Channels() {
        this(METHOD.defaults());
    }

    /**
     * Keeps these channels or sets. Names match without case, dots, type prefix or {@code -Ref}.
     *
     * @throws eeg.api.data.InputException if there is no name
     */
    public static Channels of(String... names) {
        return new Channels(METHOD.defaults().with(NAMES, List.of(names)));
    }

    /** The 21 channels over the motor cortex, all of which must be there. */
    public static Channels motor21() {
        return of("motor21");
    }

    /** As much of the motor strip as the montage has. */
    public static Channels motor() {
        return of("motor");
    }

    @Override
    public Role role() {
        return Role.SELECTION;
    }

    @Override
    public Recording apply(Recording recording) {
        return select(recording, List.of());
    }

    /** A set leaves out a channel that is bad in any run, so that all runs keep the same ones. */
    @Override
    public List<Recording> applyAll(List<Recording> runs) {
        List<Channel> bad = runs.stream()
                .flatMap(run -> run.layout().channels().stream())
                .filter(Channel::bad)
                .toList();
        return Preprocessor.each(runs, run -> select(run, bad));
    }

    @Override
    public Optional<Online> online(Layout input) {
        int[] rows = rows(input, List.of(), note -> {});
        return Optional.of(new MemorylessOnline(input.select(rows), signal -> signal.select(rows)));
    }

    private Recording select(Recording run, List<Channel> badElsewhere) {
        List<String> notes = new ArrayList<>();
        Recording selected = run.select(rows(run.layout(), badElsewhere, notes::add));
        Layout kept = selected.layout();
        List<String> bad = kept.select(kept.where(Channel::bad)).names();
        if (!bad.isEmpty()) {
            notes.add("kept as asked, although marked bad: " + Text.list(bad));
        }
        for (String note : notes) {
            selected = selected.noting(new Note(id(), note));
        }
        return selected;
    }

    int[] rows(Layout layout, List<Channel> badElsewhere, Consumer<String> note) {
        Predicate<Channel> good = c -> c.isGoodEeg() && badElsewhere.stream().noneMatch(b -> b.answersTo(c.name()));
        Set<Integer> rows = new LinkedHashSet<>();
        for (String name : settings.get(NAMES)) {
            String set = layout.names().contains(name) ? "" : name.toLowerCase(Locale.ROOT);
            int[] found = switch (set) {
                case "eeg" -> layout.where(good);
                case "motor" -> motorRows(layout, good, note);
                case "motor21" -> motor21Rows(layout);
                default -> layout.rowsOf(List.of(name));
            };
            Arrays.stream(found).forEach(rows::add);
        }
        if (rows.isEmpty()) {
            throw new InputException("there is no good EEG channel among " + Text.list(layout.names())
                    + ". Name the ones to use, as in channels(C3,Cz,C4).");
        }
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[] motor21Rows(Layout layout) {
        List<String> missing =
                MOTOR21.stream().filter(name -> layout.find(name).isEmpty()).toList();
        if (!missing.isEmpty()) {
            throw new InputException("motor21 needs channels that are not there: " + Text.list(missing)
                    + ". Write channels(motor) to take those that are.");
        }
        return layout.rowsOf(MOTOR21);
    }

    private static int[] motorRows(Layout layout, Predicate<Channel> good, Consumer<String> note) {
        int[] rows = MOTOR21.stream()
                .flatMapToInt(name -> layout.find(name).stream())
                .filter(row -> good.test(layout.channels().get(row)))
                .filter(row -> !Electrodes.isNumbered(layout.channels().get(row), layout))
                .toArray();
        if (rows.length < FEWEST_MOTOR) {
            note.accept("fewer than " + FEWEST_MOTOR + " channels are named as on the motor strip, so all EEG is used");
            return layout.where(good);
        }
        if (rows.length < MOTOR21.size()) {
            note.accept("motor is " + Text.list(layout.select(rows).names()) + "; channels(eeg) would take all EEG");
        }
        return rows;
    }
}
