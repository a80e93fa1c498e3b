package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;

/**
 * Where the best design lies: the share of the sample paths whose minimum is at each point of a grid of possible optima
 * (Villemonteix, Vazquez and Walter, 2009).
 */
final class MinimiserLaw {
    private static final int GRID = 400;
    private static final int PATHS = 1000;
    private static final int MOST_REGIONS = 6;
    private static final double LEAST_SHARE = 0.005;

    final Points grid;
    final double[] shares;

    private final OptimumBelief belief;

    MinimiserLaw(OptimumBelief belief) {
        this.belief = belief;
        grid = belief.possibleOptima().grid(GRID);
        RandomStream random = belief.seed().derive("law").stream();
        List<double[][]> paths = belief.surface()
                .draws(
                        grid,
                        response -> Stream.generate(() -> random.normals(grid.size()))
                                .limit(PATHS)
                                .toArray(double[][]::new));
        shares = new double[grid.size()];
        for (int index = 0; index < PATHS; index++) {
            int path = index;
            double[] values = paths.get(0)[path];
            IntStream.range(0, grid.size())
                    .filter(i -> paths.stream().skip(1).allMatch(constraint -> constraint[path][i] <= 0))
                    .reduce((best, i) -> values[i] < values[best] ? i : best)
                    .ifPresent(best -> shares[best] += 1.0 / PATHS);
        }
    }

    /** The separate places at which the optimum may lie, if there are several. */
    Optional<Detail> table() {
        ResponseSurface surface = belief.surface();
        List<Design> designs = surface.predicted(grid.rows(), 0, 0);
        Map<Design, Double> regions = new LinkedHashMap<>();
        int minima =
                belief.problem().isSimple() ? belief.possibleOptima().minima.size() : 0;
        // A valley that is predicted to be as good as the best run is listed, however small its chance.
        Set<Design> notable = designs.stream()
                .limit(minima)
                .filter(design -> design.values()[0] <= belief.threshold()
                        || Math.abs(belief.response().inUnits(design.values()[0])
                                        - belief.response().inUnits(belief.threshold()))
                                <= belief.allowedError())
                .collect(Collectors.toSet());
        IntStream.range(0, grid.size())
                .filter(i -> shares[i] > 0 || notable.contains(designs.get(i)))
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> !designs.get(i).isFeasible())
                        .thenComparingDouble(i -> designs.get(i).values()[0]))
                .forEachOrdered(i -> regions.merge(
                        regions.keySet().stream()
                                .sorted(Comparator.comparingDouble(
                                        centre -> surface.domain().distance(centre.point(), grid.row(i))))
                                .limit(3)
                                .filter(centre -> areJoined(centre, designs.get(i)))
                                .findFirst()
                                .orElse(designs.get(i)),
                        shares[i],
                        Double::sum));
        List<Map.Entry<Design, Double>> shown = regions.entrySet().stream()
                .filter(region -> notable.contains(region.getKey()) || region.getValue() >= LEAST_SHARE)
                .sorted(Map.Entry.<Design, Double>comparingByValue().reversed())
                .limit(MOST_REGIONS)
                .toList();
        List<Detail.Column> columns = Stream.concat(
                        Stream.of(
                                Detail.Column.of("place", "Place", Detail.Kind.TEXT),
                                Detail.Column.of("share", "Chance", Detail.Kind.SHARE),
                                Detail.Column.of(
                                        "value",
                                        "Predicted "
                                                + belief.problem()
                                                        .label(belief.problem()
                                                                .objectives()
                                                                .get(0)),
                                        Detail.Kind.SETTING)),
                        OptimumTables.inputColumns(surface.domain()))
                .toList();
        List<List<Object>> rows = IntStream.range(0, shown.size())
                .mapToObj(k -> {
                    Design centre = shown.get(k).getKey();
                    return Stream.<Object>concat(
                                    Stream.of(
                                            k + 1,
                                            shown.get(k).getValue(),
                                            belief.response().inUnits(centre.values()[0])),
                                    Arrays.stream(surface.domain().free()).mapToObj(j -> centre.point()[j]))
                            .toList();
                })
                .toList();
        return rows.size() < 2
                ? Optional.empty()
                : Optional.of(new Detail(
                        "optima",
                        "Where the optimum may lie",
                        "Each place is the best predicted design of one valley, with the chance that the optimum is in that valley.",
                        columns,
                        rows,
                        true));
    }

    /** Whether no ridge lies between a valley's lowest design and another. */
    private boolean areJoined(Design centre, Design other) {
        List<double[]> between = centre.towards(other, 0.1, 0.3, 0.5, 0.7, 0.9);
        double[] scales = belief.incumbents().scales();
        return belief.surface().predicted(between, 0, 0).stream()
                .allMatch(design ->
                        design.values()[0] <= Math.max(centre.values()[0], other.values()[0]) + 1e-3 * scales[0]
                                && design.violation(scales) <= other.violation(scales) + 0.01);
    }
}
