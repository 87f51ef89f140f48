package eeg.bench.output;

import eeg.api.audit.Finding;
import eeg.api.audit.Picture;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The JSON form of the audit's findings. Scripts rely on these fields: add to them, and never rename one. */
public final class FindingsJson {
    private FindingsJson() {}

    /** The findings, as {@code --json} lists them. */
    public static List<Json> of(List<Finding> findings) {
        return findings.stream().map(FindingsJson::of).toList();
    }

    /** The findings with their pictures, for the report. */
    public static List<Json> pictured(List<Finding> findings) {
        return findings.stream()
                .map(finding -> of(finding)
                        .put(
                                "pictures",
                                finding.picture().stream().map(FindingsJson::of).toList()))
                .toList();
    }

    private static Json of(Finding finding) {
        return new Json()
                .put("code", finding.code())
                .put("severity", finding.severity().id())
                .put("subjects", finding.subjects())
                .put("pipelines", finding.pipelines())
                .put("message", finding.message());
    }

    private static Json of(Picture picture) {
        Map<Integer, List<Picture.Point>> byRun = picture.points().stream()
                .collect(Collectors.groupingBy(Picture.Point::runIndex, TreeMap::new, Collectors.toList()));
        List<Json> runs = byRun.values().stream()
                .map(points -> new Json()
                        .put("name", points.get(0).run())
                        .put("onsets", points.stream().map(Picture.Point::onset).toList())
                        .put(
                                "classes",
                                points.stream().map(Picture.Point::classIndex).toList())
                        .put("values", points.stream().map(Picture.Point::value).toList()))
                .toList();
        return new Json()
                .put("subject", picture.subject())
                .put("measure", picture.measure())
                .put("runs", runs);
    }
}
