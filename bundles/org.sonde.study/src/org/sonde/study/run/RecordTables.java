package org.sonde.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sonde.design.FittedCorrelation;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.FittedLaw;

/** The tables of a result that say what was taken from the inputs' measurements. */
final class RecordTables {
    private static final double SURE = 1.96;

    private RecordTables() {}

    static List<Detail> of(InputSpace space) {
        List<Input> fitted = Lists.filter(
                space.inputs(),
                input -> input.fit().isPresent() && space.sample().isEmpty());
        return Lists.filter(
                List.of(laws(fitted), correlations(space.fittedCorrelations())),
                table -> !table.rows().isEmpty());
    }

    private static Detail laws(List<Input> inputs) {
        List<String> keys = inputs.stream()
                .flatMap(input -> input.fit().orElseThrow().parameters().keySet().stream())
                .distinct()
                .toList();
        List<Detail.Column> columns = List.of(
                Detail.Column.of("input", "Input", Detail.Kind.TEXT),
                Detail.Column.of("law", "Law", Detail.Kind.TEXT),
                Detail.Column.of("count", "Values", Detail.Kind.NUMBER),
                Detail.Column.of("censored", "Bounds", Detail.Kind.NUMBER),
                Detail.Column.of("zeros", "Zeros", Detail.Kind.NUMBER));
        return new Detail(
                "laws",
                "Laws fitted to data",
                "These are the likeliest parameters, before any cut or extreme. The values include the bounds, and the zeros that have a mass of their own.",
                Lists.concat(columns, Lists.map(keys, key -> Detail.Column.of(key, key, Detail.Kind.SETTING))),
                Lists.map(inputs, input -> row(input.name(), input.fit().orElseThrow(), keys)),
                false);
    }

    private static List<Object> row(String input, FittedLaw fit, List<String> keys) {
        List<Object> cells = new ArrayList<>(List.of(
                input,
                fit.shares().keySet().iterator().next(),
                fit.data().length,
                fit.gathered().censored(),
                fit.zeros()));
        Map<String, Object> parameters = Map.copyOf(fit.parameters());
        keys.forEach(key -> cells.add(parameters.getOrDefault(key, OptionalDouble.empty())));
        return cells;
    }

    private static Detail correlations(List<FittedCorrelation> pairs) {
        return new Detail(
                "correlations",
                "Correlations from paired rows of data",
                "These inputs were measured together, so the answer uses the correlation of their normal scores, with its 95% interval. A value under 'correlations' in the study replaces it.",
                List.of(
                        Detail.Column.of("first", "Input", Detail.Kind.TEXT),
                        Detail.Column.of("second", "With", Detail.Kind.TEXT),
                        Detail.Column.of("value", "Correlation", Detail.Kind.FRACTION),
                        Detail.Column.of("low", "Low", Detail.Kind.FRACTION),
                        Detail.Column.of("high", "High", Detail.Kind.FRACTION)),
                Lists.map(
                        pairs,
                        pair -> List.of(pair.first(), pair.second(), pair.value(), pair.at(-SURE), pair.at(SURE))),
                false);
    }
}
