package org.sonde.criteria.optimization.internal.criterion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.acquisition.Acquisitions;
import org.sonde.criteria.optimization.internal.acquisition.MultipointImprovement;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.PlainResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.gp.Observations;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;

/** Batches for the expected improvement, with no constraint (Ginsbourger, Le Riche and Carraro, 2008). */
final class Batches {
    private static final int DRAWS = 1 << 13;
    private static final int EXCHANGE_DRAWS = 2048;
    private static final int NEIGHBOURS = 192;
    private static final double[] RADII = {0.1, 0.03, 0.01};

    /** What is taken to be the result of a point that has been chosen, while the next is sought. */
    enum Heuristic {
        /** Of the four other heuristics' batches, that of the highest q-point improvement, after exchanges. */
        BEST,
        LIAR_MIN,
        BELIEVER,
        LIAR_MEAN,
        LIAR_MAX
    }

    private final OptimumBelief belief;
    private final List<double[]> pending;

    /** The belief is of the finished runs alone, and the pending points count as the first of each batch. */
    Batches(OptimumBelief belief, List<double[]> pending) {
        this.belief = belief;
        this.pending = pending;
    }

    List<double[]> choose(Heuristic heuristic, int size) {
        if (heuristic != Heuristic.BEST) {
            return lying(heuristic, size);
        }
        List<List<double[]>> batches = Stream.of(Heuristic.values())
                .skip(1)
                .map(each -> lying(each, size))
                .toList();
        List<double[]> best = batches.stream()
                .map(batch -> Map.entry(batch, worth(batch)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        RandomStream random = belief.seed().derive("exchanges").derive(pending.size()).stream();
        List<double[]> improved = best;
        for (double radius : RADII) {
            improved = exchanged(
                    improved,
                    Stream.concat(
                                    batches.stream().flatMap(List::stream).limit(NEIGHBOURS),
                                    neighbours(improved, radius, random))
                            .toList(),
                    random);
        }
        // The exchanges overfit their own draws, so independent draws must confirm the improvement.
        return worth(improved) > worth(best) ? improved : best;
    }

    private double worth(List<double[]> batch) {
        return batch.isEmpty()
                ? 0
                : MultipointImprovement.improvement(
                        belief.surface(), belief.surface().points(Lists.concat(pending, batch)), belief.aim(), DRAWS);
    }

    private List<double[]> lying(Heuristic heuristic, int size) {
        PlainResponse response = belief.surface().output(0);
        Observations seen = response.model().latent().observations();
        DoubleSummaryStatistics values =
                Arrays.stream(seen.values()).map(response::fromLatent).summaryStatistics();
        Domain domain = belief.surface().domain();
        List<double[]> taken =
                new ArrayList<>(belief.surface().isExact() ? seen.points().rows() : List.of());
        List<double[]> points = new ArrayList<>(pending);
        double leastImprovement = belief.threshold() - belief.aim();
        double threshold = belief.threshold();
        for (int k = 0; k < pending.size() + size; k++) {
            if (k >= pending.size()) {
                ResponseSurface surface = new ResponseSurface(
                        domain, List.of(response), belief.surface().sources(), 1);
                Optional<double[]> next = (k == 0
                                ? belief.peaks()
                                : belief.incumbents()
                                        .search()
                                        .in(surface)
                                        .candidates(Acquisitions.improvement(surface, threshold - leastImprovement)))
                        .stream()
                                .filter(point -> Stream.concat(taken.stream(), points.stream())
                                        .noneMatch(other -> domain.space().coincide(point, other)))
                                .findFirst();
                if (next.isEmpty()) {
                    break;
                }
                points.add(next.get());
            }
            double lie = switch (heuristic) {
                case LIAR_MEAN -> values.getAverage();
                case LIAR_MAX -> values.getMax();
                case BELIEVER -> response.at(Points.of(points.get(k))).means()[0];
                case LIAR_MIN, BEST -> belief.threshold();
            };
            response = response.with(points.get(k), lie);
            threshold = Math.min(threshold, lie);
        }
        return points.subList(pending.size(), points.size());
    }

    private Stream<double[]> neighbours(List<double[]> batch, double radius, RandomStream random) {
        Domain domain = belief.surface().domain();
        return batch.isEmpty() || belief.incumbents().isListed()
                ? Stream.empty()
                : IntStream.range(0, NEIGHBOURS)
                        .mapToObj(k -> {
                            double[] moved = batch.get(k % batch.size()).clone();
                            Arrays.stream(domain.free())
                                    .forEach(j -> moved[j] = domain.stepped(
                                            j, moved[j], radius / Math.sqrt(domain.free().length), 0, random.normal()));
                            return domain.snapped(moved);
                        })
                        .filter(domain::isRunnable);
    }

    /** Replaces each point in turn by the one that adds most to the rest of the batch, on the same draws. */
    private List<double[]> exchanged(List<double[]> batch, List<double[]> others, RandomStream random) {
        List<double[]> all =
                Stream.of(pending, batch, others).flatMap(List::stream).toList();
        double[][] draws = belief.response()
                .jointly(belief.surface().points(all))
                .draws(Stream.generate(() -> random.normals(all.size()))
                        .limit(EXCHANGE_DRAWS)
                        .toArray(double[][]::new));
        int[] members = IntStream.range(0, pending.size() + batch.size()).toArray();
        double aim = belief.aim();
        for (int place = pending.size(); place < members.length; place++) {
            double[] improvements = new double[all.size()];
            for (double[] draw : draws) {
                double least = aim;
                for (int k = 0; k < members.length; k++) {
                    least = k == place ? least : Math.min(least, draw[members[k]]);
                }
                for (int i = 0; i < improvements.length; i++) {
                    improvements[i] += Math.max(0, least - draw[i]);
                }
            }
            members[place] = IntStream.range(0, improvements.length)
                    .reduce(members[place], (best, i) -> improvements[i] > improvements[best] ? i : best);
        }
        return Arrays.stream(members).skip(pending.size()).mapToObj(all::get).toList();
    }
}
