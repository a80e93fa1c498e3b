package org.sonde.gp.internal.observation;

import java.util.List;

/**
 * How far a model relies on the solver's derivatives, and on the user's claims.
 *
 * @param error the standard deviation of each derivative's error, as a share of the root mean square of those by its
 *     coordinate
 * @param factor the derivatives are this many times the true ones
 * @param dropped the coordinates whose derivatives are not used
 * @param contradicted those whose direction is not used
 */
public record Reliance(double error, double factor, List<Integer> dropped, List<Integer> contradicted) {
    public static final Reliance FULL = new Reliance(0, 1, List.of(), List.of());

    public Dataset applyTo(Dataset runs) {
        double[] squares = new double[runs.dimension()];
        runs.partials().forEach(each -> squares[each.coordinate()] += Math.pow(each.change() / each.step(), 2));
        double share = error
                * error
                * runs.differentiated().length
                / Math.max(1, runs.partials().size());
        Claims claims = runs.claims();
        for (int coordinate : contradicted) {
            claims = claims.with(coordinate, 0);
        }
        return runs.with(claims)
                .with(runs.partials().stream()
                        .filter(each -> !dropped.contains(each.coordinate()))
                        .map(each -> each.with(
                                each.isObserved() ? each.change() / factor : each.change(),
                                each.noise() + share * squares[each.coordinate()] * each.step() * each.step()))
                        .toList());
    }
}
