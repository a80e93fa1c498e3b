package org.sonde.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sonde.design.FittedCorrelation;
import org.sonde.design.InputSpace;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;

/**
 * Finds the inputs whose measurements are the same rows of one table, and their correlations.
 *
 * @param columns of all the inputs that have {@code data}
 */
record PairedColumns(InputSpace space, List<RecordColumn> columns) {
    /** The correlation that {@code value: data} asks for at a place. */
    FittedCorrelation asked(String first, String second, Place place, Consumer<Diagnostic> warnings) {
        List<RecordColumn> both =
                Lists.filter(columns, column -> List.of(first, second).contains(column.input()));
        String start = "The correlation of '" + first + "' and '" + second + "' cannot come from data: ";
        String fix = "Give a number as its 'value'.";
        (both.size() < 2 ? Optional.of("both inputs need 'data'") : obstacle(both.get(0), both.get(1)))
                .ifPresent(reason -> {
                    throw place.refuse(start + reason + ".", fix);
                });
        PairedRows rows = rows(both.get(0), both.get(1));
        FittedCorrelation found = rows.correlation()
                .orElseThrow(
                        () -> place.refuse(start + "fewer than " + PairedRows.FEWEST + " rows have both values.", fix));
        aboutTails(rows, found).ifPresent(warnings);
        return found;
    }

    /**
     * The correlations that the data show, of the pairs that are not {@code stated}. Where they link some inputs into a
     * group, its other pairs get their estimates too, since a 0 there could be impossible.
     */
    List<FittedCorrelation> shown(Set<Set<String>> stated, Consumer<Diagnostic> warnings) {
        List<FittedCorrelation> all = new ArrayList<>();
        Map<String, String> groups = new HashMap<>();
        columns.forEach(column -> groups.put(column.input(), column.input()));
        for (int k = 0; k < columns.size(); k++) {
            RecordColumn second = columns.get(k);
            for (RecordColumn first : columns.subList(0, k)) {
                if (stated.contains(Set.of(first.input(), second.input()))
                        || obstacle(first, second).isPresent()) {
                    continue;
                }
                PairedRows rows = rows(first, second);
                rows.correlation().ifPresent(found -> {
                    all.add(found);
                    aboutTails(rows, found).ifPresent(warnings);
                    if (found.at(RecordChecks.SIGNIFICANT) * found.at(-RecordChecks.SIGNIFICANT) > 0) {
                        String joined = groups.getOrDefault(first.input(), "");
                        String left = groups.getOrDefault(second.input(), "");
                        groups.replaceAll((input, group) -> group.equals(left) ? joined : group);
                    }
                });
            }
        }
        return Lists.filter(all, pair -> groups.getOrDefault(pair.first(), "").equals(groups.get(pair.second())));
    }

    private Optional<String> obstacle(RecordColumn first, RecordColumn second) {
        if (!first.table().equals(second.table()) || first.column().equalsIgnoreCase(second.column())) {
            return Optional.of("they are not two columns of one table");
        }
        if (!isOfOneRow(first) || !isOfOneRow(second)) {
            return Optional.of("one of them is an extreme or a peak, and not the value of any row");
        }
        return Optional.of("each column is sorted, so the rows are not pairs")
                .filter(any -> first.isSorted() && second.isSorted());
    }

    private boolean isOfOneRow(RecordColumn column) {
        return fit(column)
                .filter(fit -> fit.single().equals(fit) && !fit.shares().containsKey(Measurements.PARETO))
                .isPresent();
    }

    /** An input that follows the goal's sample has none. */
    private Optional<FittedLaw> fit(RecordColumn column) {
        return space.inputs().get(space.names().indexOf(column.input())).fit();
    }

    private PairedRows rows(RecordColumn first, RecordColumn second) {
        return new PairedRows(
                first, fit(first).orElseThrow(), second, fit(second).orElseThrow());
    }

    private static Optional<Diagnostic> aboutTails(PairedRows rows, FittedCorrelation found) {
        return rows.tighterTail(found.value())
                .map(where -> new Diagnostic(
                        rows.second.place(),
                        "The data of '" + found.first() + "' and '" + found.second() + "' go together more closely "
                                + where
                                + " than a Gaussian copula allows. With this dependence in the tails, the risk of both being extreme is too low.",
                        "Give one input a law whose keys are formulas of the other, or try a stronger correlation."));
    }
}
