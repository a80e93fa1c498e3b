package org.sonde.criteria.optimization.internal.belief;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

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
        List<double[][]> paths =
                belief.surface().draws(grid, response -> Rows.matrix(PATHS, path -> random.normals(grid.size())));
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
        Domain domain = surface.domain();
        // A valley that is predicted to be as good as the best run is listed, however small its chance.
        List<Design> notable = Lists.filter(
                designs.subList(
                        0,
                        belief.problem().isSimple()
                                ? Math.min(
                                        designs.size(),
                                        belief.possibleOptima().minima.size())
                                : 0),
                design -> design.values()[0] <= belief.threshold()
                        || belief.distanceFromBest(design.values()[0]) <= belief.allowed());
        Map<Design, Double> regions = new LinkedHashMap<>();
        for (int i :
                Ranks.rising(Rows.of(designs, design -> design.isFeasible() ? design.values()[0] : Double.MAX_VALUE))) {
            Design design = designs.get(i);
            if (shares[i] > 0 || notable.contains(design)) {
                Optional<Design> valley = regions.keySet().stream()
                        .sorted(Comparator.comparingDouble(centre -> domain.distance(centre.point(), design.point())))
                        .limit(3)
                        .filter(centre -> areJoined(centre, design))
                        .findFirst();
                regions.merge(valley.orElse(design), shares[i], Double::sum);
            }
        }
        List<Map.Entry<Design, Double>> shown = regions.entrySet().stream()
                .filter(region -> notable.contains(region.getKey()) || region.getValue() >= LEAST_SHARE)
                .sorted(Map.Entry.<Design, Double>comparingByValue().reversed())
                .limit(MOST_REGIONS)
                .toList();
        String label = "Predicted "
                + belief.problem().label(belief.problem().objectives().get(0));
        Detail table = DetailBuilder.of(shown)
                .text("place", "Place", region -> shown.indexOf(region) + 1)
                .share("share", "Chance", Map.Entry::getValue)
                .setting(
                        "value",
                        label,
                        region -> belief.response().inUnits(region.getKey().values()[0]))
                .inputs(
                        domain.space().inputs(),
                        domain.free(),
                        Detail.Kind.SETTING,
                        region -> region.getKey().point())
                .sideways(
                        "optima",
                        "Where the optimum may lie",
                        "Each place is the best predicted design of one valley, with the chance that the optimum is in that valley.");
        return Optional.of(table).filter(any -> shown.size() > 1);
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
