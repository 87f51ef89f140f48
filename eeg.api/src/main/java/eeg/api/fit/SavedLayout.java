package eeg.api.fit;

import eeg.api.data.Channel;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.stage.State;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Channels and a rate as named arrays and texts, and back. The names are part of the model file format. */
final class SavedLayout {
    private SavedLayout() {}

    static State of(Layout layout) {
        List<Channel> channels = layout.channels();
        List<double[]> positions = channels.stream()
                .map(c -> c.position()
                        .map(p -> new double[] {p.x(), p.y(), p.z()})
                        .orElse(new double[3]))
                .toList();
        return State.empty()
                .with("rate", layout.rate())
                .with("names", layout.names())
                .with("types", channels.stream().map(c -> c.type().name()).toList())
                .with("units", channels.stream().map(Channel::unit).toList())
                .with("bad", channels.stream().mapToDouble(c -> c.bad() ? 1 : 0).toArray())
                .with("positions", Matrix.ofRows(positions));
    }

    static Layout restore(State state) {
        List<Channel> channels = new ArrayList<>();
        double[] bad = state.vector("bad");
        for (int i = 0; i < bad.length; i++) {
            double[] p = state.matrix("positions").row(i);
            boolean placed = p[0] != 0 || p[1] != 0 || p[2] != 0;
            channels.add(new Channel(
                    state.texts("names").get(i),
                    Channel.Type.valueOf(state.texts("types").get(i)),
                    state.texts("units").get(i),
                    placed ? Optional.of(new Position(p[0], p[1], p[2])) : Optional.empty(),
                    bad[i] != 0));
        }
        return Layout.of(channels, state.number("rate"));
    }
}
