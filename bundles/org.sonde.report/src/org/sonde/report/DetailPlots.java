package org.sonde.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.study.file.Study;

/** Bar charts of those tables of a result that rank something. */
final class DetailPlots {
    private static final int MOST_BARS = 12;

    /**
     * Which columns of a table are drawn.
     *
     * @param ends the keys of the interval's ends, or twice that of the value
     */
    private record Drawn(String table, String value, List<String> ends, String up) {}

    private static final List<Drawn> DRAWN = List.of(
            new Drawn("factors", "alpha", List.of("alpha-low", "alpha-high"), "Sensitivity factor α"),
            new Drawn("sensitivities", "derivative", List.of("low", "high"), "Derivative of the index"),
            new Drawn("errors", "share", List.of("share", "share"), "Share of the error"));

    private DetailPlots() {}

    static List<Plot> of(Study study, Result result) {
        return DetailText.shown(study, result).stream()
                .flatMap(detail -> DRAWN.stream()
                        .filter(drawn -> drawn.table.equals(detail.key()))
                        .flatMap(drawn -> plot(detail, drawn, study).stream()))
                .toList();
    }

    private static Optional<Plot> plot(Detail detail, Drawn drawn, Study study) {
        List<Map<String, Object>> rows = detail.objects().stream()
                .filter(row -> row.get(drawn.value) instanceof Double)
                .limit(MOST_BARS)
                .toList();
        boolean scaled = drawn.table.equals("sensitivities");
        List<Estimate> bars = Lists.map(rows, row -> {
            double factor = scaled ? deviation(study, row) : 1;
            double[] values = Stream.concat(Stream.of(drawn.value), drawn.ends.stream())
                    .mapToDouble(key ->
                            factor * (Double) row.getOrDefault(key, Objects.requireNonNull(row.get(drawn.value))))
                    .toArray();
            return new Estimate(values[0], Rows.min(values), Rows.max(values));
        });
        List<String> names = Lists.map(
                rows,
                row -> Stream.of("source", "input", "parameter")
                        .flatMap(key -> Stream.ofNullable(row.get(key)))
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")));
        return Optional.of(new Plot(
                        detail.title(),
                        scaled
                                ? "Each derivative is multiplied by the deviation of its input, so that they can be compared."
                                : detail.note(),
                        "",
                        scaled ? "Change of the index" : drawn.up,
                        List.of(new Plot.Bars("", Plot.Role.ANSWER, names, bars))))
                .filter(any -> !rows.isEmpty());
    }

    private static double deviation(Study study, Map<String, Object> row) {
        InputSpace space = study.asked().space();
        Law law = space.inputs()
                .get(space.names().indexOf(String.valueOf(row.get("input"))))
                .lawOrUniform();
        return (law.fromNormalScore(1) - law.fromNormalScore(-1)) / 2;
    }
}
