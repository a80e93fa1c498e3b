package org.sonde.criteria.optimization.internal.belief;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** Says that no design meets the limits, and how near the best one comes. */
record MissText(OptimumBelief belief, Design miss) {
    String sentences() {
        return belief.problem().isReliabilityBased() ? ofIndices() : ofValues();
    }

    private String ofValues() {
        ConstraintTables tables = new ConstraintTables(belief, miss);
        String broken = IntStream.range(0, miss.constraints().length)
                .filter(k -> miss.constraints()[k] > 0)
                .mapToObj(tables::row)
                .map(row -> belief.problem().name(row.asked().output())
                        + (miss.run().isPresent() ? " is " : " is predicted at ")
                        + Decimals.atMost(row.value(), Decimals.SETTING_DIGITS)
                        + " and must be at " + (row.asked().isUpper() ? "most " : "least ")
                        + Decimals.atMost(row.limit(), Decimals.SETTING_DIGITS))
                .collect(Collectors.joining("; "));
        return miss.run()
                        .map(run -> "No run is feasible. The nearest miss is run " + run.number() + ", where ")
                        .orElse("No design is surely feasible. At the nearest miss, ")
                + broken + ".";
    }

    private String ofIndices() {
        List<DesignLimit> limits = belief.problem().limits();
        IntToDoubleFunction index =
                k -> Reliabilities.index(belief.reliabilities().probability(k).value());
        int worst = Ranks.least(Rows.of(
                limits.size(), k -> index.applyAsDouble(k) - limits.get(k).index()));
        boolean possible = !belief.incumbents().optimisticFront(List.of()).isEmpty();
        return (possible
                        ? "No design surely reaches the reliability index yet."
                        : "No design reaches the reliability index.")
                + " The safest that was found has the index " + Decimals.rounded(index.applyAsDouble(worst), 3)
                + " for '"
                + belief.problem().name(limits.get(worst)) + "', where "
                + Decimals.atMost(limits.get(worst).index(), 3) + " is asked. "
                + (possible ? "More runs may find one." : "Widen the ranges, reduce the uncertainty, or ask for less.")
                + (limits.get(worst).isSystem()
                        ? " Under 'any' and 'all', each limit must say when the design fails."
                        : "");
    }
}
