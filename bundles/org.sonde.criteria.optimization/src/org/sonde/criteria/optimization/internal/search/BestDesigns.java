package org.sonde.criteria.optimization.internal.search;

import java.util.Comparator;
import java.util.List;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;

/**
 * Finds the best designs by bounds on the responses. An evolution covers the whole domain and any front. With one
 * objective, a {@link ConstrainedSearch} then refines its results, since an evolution does not reach a corner of many
 * constraints.
 *
 * @param starts runnable designs; if {@code listed} is true, all of them
 */
public record BestDesigns(ResponseSurface surface, List<double[]> starts, boolean listed, double[] scales, Seed seed) {

    /** The same search in another surface. */
    BestDesigns in(ResponseSurface other) {
        return new BestDesigns(other, starts, listed, scales, seed);
    }

    /**
     * Some good designs, with their predicted values plus some standard deviations.
     *
     * @param favourites further designs to start from, which are always refined
     */
    List<Design> find(double ofObjectives, double ofConstraints, List<double[]> favourites) {
        boolean robust = surface.isRobust();
        List<Design> evolved = new DifferentialEvolution(
                        surface.domain(),
                        designs -> surface.predicted(designs, ofObjectives, ofConstraints),
                        scales,
                        (robust ? 20 : 50) * Math.min(2, surface.objectiveCount()))
                .evolve(
                        Lists.concat(favourites, starts),
                        listed ? 0 : !robust ? 80 : refines() ? 0 : 25,
                        seed.stream());
        if (!refines()) {
            return evolved;
        }
        List<double[]> seeds = Lists.concat(
                surface.domain().apart(evolved.stream().map(Design::point), Domain.APART, robust ? 2 : 4), favourites);
        return Lists.concat(
                new ConstrainedSearch(surface, ofObjectives, ofConstraints)
                        .from(surface.domain().apart(seeds.stream(), 1e-3, seeds.size())),
                evolved);
    }

    /** Whether a {@link ConstrainedSearch} applies. */
    public boolean refines() {
        return !listed && surface.objectiveCount() == 1;
    }

    /** The best of some designs: the first of their front, or else the nearest miss. */
    Design bestOf(List<Design> designs) {
        return Design.front(designs).stream()
                .findFirst()
                .or(() -> designs.stream().min(Comparator.comparingDouble(design -> design.violation(scales))))
                .orElseThrow();
    }
}
