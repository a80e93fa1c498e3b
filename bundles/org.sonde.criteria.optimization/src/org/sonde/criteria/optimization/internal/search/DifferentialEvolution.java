package org.sonde.criteria.optimization.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;

/**
 * Evolves designs towards the front of some predicted values, by differential evolution (Storn and Price, 1997). Its
 * steps are differences between designs, and so follow the edges of the constraints.
 *
 * @param judge gives designs their values
 * @param scales of the responses
 */
record DifferentialEvolution(
        Domain domain, Function<List<double[]>, List<Design>> evaluate, double[] scales, int size) {
    /** The final population, the best first. With 0 generations, it is selected among the starts. */
    List<Design> evolve(List<double[]> starts, int generations, RandomStream random) {
        List<Design> population = select(evaluate.apply(starts));
        for (int generation = 0; generation < generations; generation++) {
            List<Design> parents = population;
            List<double[]> children = parents.stream()
                    .map(parent -> child(parent.point(), parents, random))
                    .filter(domain::isRunnable)
                    .toList();
            population = select(Lists.concat(parents, evaluate.apply(children)));
        }
        return population;
    }

    private double[] child(double[] parent, List<Design> population, RandomStream random) {
        double[] base = random.uniform() < 0.5
                ? parent
                : population.get(random.below(population.size())).point();
        double[] first = population.get(random.below(population.size())).point();
        double[] second = population.get(random.below(population.size())).point();
        double stride = random.uniform();
        double crossing = random.uniform() < 0.5 ? 1 : 0.3;
        double[] child = parent.clone();
        for (int j : domain.free()) {
            if (random.uniform() < crossing) {
                child[j] = domain.shifted(j, base[j], stride, first[j], second[j]);
            }
            if (random.uniform() < 0.3 / domain.free().length) {
                double normal = random.normal();
                child[j] = domain.stepped(j, child[j], Math.pow(random.uniform(), 3), 0, normal);
            }
        }
        return domain.snapped(child);
    }

    /** Non-dominated sorting: successive fronts of feasible designs, and then the least violations. */
    private List<Design> select(List<Design> designs) {
        List<Design> left = new ArrayList<>(designs);
        List<Design> kept = new ArrayList<>();
        for (List<Design> front = Design.front(left);
                !front.isEmpty() && kept.size() < size;
                front = Design.front(left)) {
            kept.addAll(Design.thinned(front, size - kept.size()));
            List<Design> taken = front;
            left.removeIf(design -> design.isFeasible() && taken.stream().anyMatch(design::covers));
        }
        left.stream()
                .filter(design -> !design.isFeasible())
                .sorted(Comparator.comparingDouble(design -> design.violation(scales)))
                .limit(size - kept.size())
                .forEachOrdered(kept::add);
        return kept;
    }
}
