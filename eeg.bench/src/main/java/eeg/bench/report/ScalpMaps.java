package eeg.bench.report;

import eeg.api.Kind;
import eeg.api.Model;
import eeg.api.data.Electrodes;
import eeg.api.data.Layout;
import eeg.api.data.Position;
import eeg.api.data.Text;
import eeg.api.stage.Filters;
import eeg.api.stage.Stage;
import eeg.api.stage.State;
import eeg.bench.output.Json;
import eeg.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model's spatial filters and their patterns, with the electrodes laid flat. */
final class ScalpMaps {
    private ScalpMaps() {}

    /** An entry for each spatial stage, with the band that its branch was filtered to. */
    static List<Json> of(Model model) {
        List<Json> maps = new ArrayList<>();
        Iterator<Model.Spatial> fitted = model.spatialFilters().iterator();
        String band = "";
        for (Stage stage : model.pipeline().stages()) {
            if (stage.id().equals("bandpass")) {
                band = edge(stage, 0) + "–" + edge(stage, 1) + " Hz";
            } else if (stage.id().equals("select-band")) {
                band = "selected band";
            } else if (Kind.of(stage) == Kind.SPATIAL_FILTER) {
                Model.Spatial spatial = fitted.next();
                maps.add(of(spatial)
                        .put("bands", Collections.nCopies(spatial.filters().size(), band)));
            } else if (Kind.of(stage) == Kind.FEATURE_MAP) {
                band = "";
            }
        }
        return maps.isEmpty() ? inState(model) : maps;
    }

    private static String edge(Stage stage, int place) {
        return stage.settings().text(stage.settings().descriptor().parameters().get(place));
    }

    private static Json of(Model.Spatial spatial) {
        Filters filters = spatial.filters();
        return of(spatial.layout(), filters.names(), filters.weights())
                .put("patterns", rows(filters.patterns()))
                .put(
                        "histories",
                        filters.histories().stream()
                                .map(history -> Arrays.stream(history).boxed().toList())
                                .toList());
    }

    /** A stage of another kind, such as a filter bank, is drawn if it saves "names", "weights" and perhaps "patterns". */
    private static List<Json> inState(Model model) {
        State state = model.state();
        List<Json> maps = new ArrayList<>();
        for (String key : state.allTexts().keySet()) {
            String weights = key.replaceFirst("/names$", "/weights");
            if (!weights.equals(key) && state.allArrays().containsKey(weights)) {
                Matrix matrix = state.matrix(weights);
                if (matrix.rows() == state.texts(key).size()
                        && matrix.columns() == model.input().size()) {
                    maps.add(of(model.input(), state.texts(key), matrix)
                            .put(
                                    "bands",
                                    bands(state.allArrays().get(key.replaceFirst("/names$", "/bands")), matrix.rows()))
                            .put(
                                    "patterns",
                                    rows(state.allArrays()
                                            .getOrDefault(
                                                    key.replaceFirst("/names$", "/patterns"), Matrix.zeros(0, 0))))
                            .put("histories", List.of()));
                }
            }
        }
        return maps;
    }

    /** The band of each filter, if the stage saves "bands" with a row of two edges for each. */
    private static List<String> bands(@Nullable Matrix edges, int filters) {
        if (edges == null || edges.rows() != filters || edges.columns() != 2) {
            return Collections.nCopies(filters, "");
        }
        return Arrays.stream(edges.toArray())
                .map(band -> Text.number(band[0]) + "–" + Text.number(band[1]) + " Hz")
                .toList();
    }

    private static Json of(Layout layout, List<String> names, Matrix weights) {
        List<List<Double>> places = layout.channels().stream()
                .map(channel -> Electrodes.position(channel, layout)
                        .map(ScalpMaps::flat)
                        .orElse(List.of()))
                .toList();
        return new Json()
                .put("channels", layout.names())
                .put("places", places)
                .put("names", names)
                .put("filters", rows(weights));
    }

    private static List<List<Double>> rows(Matrix matrix) {
        return Arrays.stream(matrix.toArray()).map(FitFigures::rounded).toList();
    }

    /** Seen from above with the nose up. The distance from the centre is the angle from the vertex; 90° gives 1. */
    private static List<Double> flat(Position position) {
        double radius = Math.acos(Math.max(-1, Math.min(1, position.z()))) / (Math.PI / 2);
        double around = Math.atan2(position.x(), position.y());
        return FitFigures.rounded(radius * Math.sin(around), radius * Math.cos(around));
    }
}
