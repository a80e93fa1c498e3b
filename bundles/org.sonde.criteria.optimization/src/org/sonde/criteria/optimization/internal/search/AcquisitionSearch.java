package org.sonde.criteria.optimization.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.acquisition.AcquisitionGradient;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.RandomSearch;
import org.sonde.numerics.search.Slope;

/**
 * Maximises an acquisition function over the designs. It starts from the best well-separated designs of a pool, follows
 * the gradient, and takes random steps where gradients are not enough.
 */
public final class AcquisitionSearch {
    private static final int STARTS = 10;
    private static final int ROBUST_STARTS = 4;

    /** Peaks are the same within this share of the ranges. */
    private static final double PEAKS_APART = 1e-7;

    /** The tolerance is absolute, because an acquisition function is a logarithm or has no unit. */
    private static final double TOLERANCE = 1e-4;

    private static final int ROUNDS = 20;
    private static final int RUNNERS_UP = 32;

    private final ResponseSurface surface;
    private final Domain domain;
    private final Points pool;
    private final List<Marginals> predicted;
    private final List<double[]> runs;
    private final boolean listed;
    private final Seed seed;

    /** The pool contains only runnable designs. If {@code listed} is true, it contains all of them. */
    AcquisitionSearch(ResponseSurface surface, Points pool, boolean listed, Seed seed) {
        this.surface = surface;
        this.pool = pool;
        this.listed = listed;
        this.seed = seed;
        domain = surface.domain();
        predicted = surface.at(pool);
        runs = surface.output(0).model().latent().observations().points().rows();
    }

    /** The same search in another surface. */
    public AcquisitionSearch in(ResponseSurface other) {
        return new AcquisitionSearch(other, pool, listed, seed);
    }

    public Points pool() {
        return pool;
    }

    /** Each response over the pool. */
    public List<Marginals> predicted() {
        return predicted;
    }

    /** The local maxima that are found, from the highest down. In a listed domain, the best designs. */
    public List<double[]> peaks(Acquisition acquisition) {
        List<double[]> ranked = ranked(pool, acquisition.at(predicted));
        if (listed) {
            return ranked.subList(0, Math.min(ranked.size(), RUNNERS_UP));
        }
        List<double[]> starts =
                domain.apart(ranked.stream(), Domain.APART, surface.isRobust() ? ROBUST_STARTS : STARTS);
        Points ends = surface.points(
                Parallel.list(starts.size(), k -> ascend(acquisition, starts.get(k), seed.derive(k).stream())));
        return domain.apart(ranked(ends, acquisition.at(surface.at(ends))).stream(), PEAKS_APART, starts.size());
    }

    /** The peaks, then the best of the pool, in case the peaks have all been run. */
    public List<double[]> candidates(Acquisition acquisition) {
        return Stream.concat(
                        peaks(acquisition).stream(),
                        ranked(pool, acquisition.at(predicted)).stream().limit(RUNNERS_UP))
                .toList();
    }

    private static List<double[]> ranked(Points designs, double[] values) {
        Rows.scale(values, -1);
        return Lists.at(Ranks.rising(values), designs::row);
    }

    /**
     * The local maximum near a run, within the share {@code reach} of each input's range. The search starts slightly
     * away from the run, where the acquisition function has a slope.
     */
    public double[] ascendNear(Acquisition acquisition, double[] run, double reach, RandomStream random) {
        double[] rounded = domain.snapped(climb(acquisition, moved(run, 0.1 * reach, random), true, reach));
        return domain.isRunnable(rounded) ? rounded : run;
    }

    /** The local maximum that is reached from a design. */
    private double[] ascend(Acquisition acquisition, double[] start, RandomStream random) {
        if (surface.isRobust()) {
            return searchAtRandom(acquisition, start, random);
        }
        double[] rounded = domain.snapped(climb(acquisition, start, true, 1));
        double[] top = domain.isRunnable(rounded) ? rounded : start;
        // Gradients stall at the edge of a constraint or a condition, and cannot handle discrete inputs.
        return surface.constraints().isEmpty() && domain.isSmooth()
                ? top
                : climb(acquisition, searchAtRandom(acquisition, top, random), false, 1);
    }

    /**
     * A gradient search. Peaks are as narrow as the gaps between runs, so its unit is the distance from the start to
     * the nearest run.
     */
    private double[] climb(Acquisition acquisition, double[] start, boolean relaxed, double reach) {
        double gap = Rows.min(Rows.of(runs, run -> domain.distance(start, run)));
        double[] units = new double[start.length];
        double[] lower = new double[start.length];
        double[] upper = new double[start.length];
        for (int j : domain.free()) {
            if (relaxed && !domain.isUnordered(j) || !domain.isDiscrete(j)) {
                double width = domain.widthNear(j, start[j]);
                units[j] = Math.max(Domain.SAME, Math.min(0.1, gap)) * width;
                lower[j] = Math.max(domain.lower(j) - start[j], -reach * width) / units[j];
                upper[j] = Math.min(domain.upper(j) - start[j], reach * width) / units[j];
            }
        }
        UnaryOperator<double[]> design =
                steps -> Rows.of(start.length, j -> domain.within(j, start[j] + steps[j] * units[j]));
        return design.apply(new BoundedBfgs(lower, upper, TOLERANCE)
                .minimise(
                        steps -> {
                            double[] point = design.apply(steps);
                            Slope slope = AcquisitionGradient.at(surface, acquisition, point);
                            double[] gradient = slope.gradient();
                            Arrays.setAll(gradient, j -> -gradient[j] * units[j]);
                            boolean usable = domain.isRunnable(point)
                                    && Double.isFinite(slope.value() + Rows.dot(gradient, gradient));
                            return new Slope(steps, usable ? -slope.value() : Double.POSITIVE_INFINITY, gradient);
                        },
                        new double[start.length])
                .point());
    }

    /** For an acquisition function that has no useful gradient. */
    private double[] searchAtRandom(Acquisition acquisition, double[] start, RandomStream random) {
        RandomSearch search = new RandomSearch(ROUNDS, Math.min(2 * domain.free().length + 2, 24), 0.03, 1.3, 0.5);
        return search.minimise(
                        new double[][] {start},
                        trials -> {
                            double[] losses = acquisition.at(surface.at(Points.of(trials)));
                            Arrays.setAll(
                                    losses,
                                    k -> trials[k] == start || domain.isRunnable(trials[k])
                                            ? -losses[k]
                                            : Double.POSITIVE_INFINITY);
                            return losses;
                        },
                        round -> (design, radius) -> moved(design, radius, random))
                .points()[0];
    }

    private double[] moved(double[] design, double radius, RandomStream random) {
        double[] moved = design.clone();
        int surely = domain.free()[random.below(domain.free().length)];
        for (int j : domain.free()) {
            if (j == surely || random.uniform() < 0.4) {
                moved[j] = domain.stepped(j, moved[j], radius, 0.8, random.normal());
            }
        }
        return domain.snapped(moved);
    }
}
