package org.sonde.study.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyParts;

/** Adds the characteristic values and the partial factors to a table of design values (EN 1990, annex C). */
final class PartialFactors {
    private static final List<Detail.Column> COLUMNS = List.of(
            Detail.Column.of("characteristic", "Characteristic", Detail.Kind.NUMBER),
            Detail.Column.of("factor", "Factor", Detail.Kind.FRACTION),
            Detail.Column.of("factor-low", "from", Detail.Kind.FRACTION),
            Detail.Column.of("factor-high", "to", Detail.Kind.FRACTION));

    /** A smaller α is shown as 0. */
    private static final double NO_EFFECT = 5e-4;

    private PartialFactors() {}

    /** Any other table stays as it is. */
    static Detail addTo(Detail table, Study study) {
        Map<String, Double> levels = StudyParts.characteristicLevels(study.text());
        if (!table.key().equals("factors") || levels.isEmpty()) {
            return table;
        }
        InputSpace space = study.asked().space();
        List<Map<String, Object>> objects = table.objects();
        return new Detail(
                table.key(),
                table.title(),
                table.note() + " A load is multiplied by its partial factor, and a resistance is divided by it.",
                Lists.concat(table.columns(), COLUMNS),
                Lists.of(objects.size(), k -> {
                    Map<String, Object> row = objects.get(k);
                    Input input = space.inputs().get(space.names().indexOf(row.get("input")));
                    return Lists.concat(
                            table.rows().get(k),
                            Optional.ofNullable(levels.get(input.name()))
                                    .map(level -> cells(input.lawOrUniform().quantile(level), row))
                                    .orElse(Collections.nCopies(COLUMNS.size(), OptionalDouble.empty())));
                }),
                table.sideways());
    }

    /** A ratio means nothing unless both values have one sign, and the input is known to be a load or a resistance. */
    private static List<Object> cells(double characteristic, Map<String, Object> row) {
        ToDoubleFunction<String> cell = key -> (Double) Objects.requireNonNull(row.get(key));
        boolean resists = cell.applyAsDouble("alpha") * characteristic > 0;
        double[] factors = Rows.of(List.of("design-value", "design-low", "design-high"), key -> {
            double ratio = cell.applyAsDouble(key) / characteristic;
            return resists ? 1 / ratio : ratio;
        });
        return Arrays.stream(factors).allMatch(factor -> factor > 0 && Double.isFinite(factor))
                        && cell.applyAsDouble("alpha-low") * cell.applyAsDouble("alpha-high") > NO_EFFECT * NO_EFFECT
                ? List.of(characteristic, factors[0], Rows.min(factors), Rows.max(factors))
                : List.of(characteristic, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }
}
