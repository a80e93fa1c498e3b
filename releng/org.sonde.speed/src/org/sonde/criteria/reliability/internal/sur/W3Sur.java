package org.sonde.criteria.reliability.internal.sur;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.sonde.criteria.reliability.Boundary;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Observations;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;
import org.sonde.speed.Workloads;

/**
 * W3: one step of J4. It stands in the criterion's package, since the workload prunes the points in a way of its own.
 */
@State(Scope.Benchmark)
public class W3Sur {
    private static final int PARTS = 16;
    private static final int POINTS = 30_000;
    private static final int KEPT = 500;

    private Supplier<Posterior> factorising = Optional.<Posterior>empty()::orElseThrow;
    private Points sample = Points.of(new double[2]);
    private int[] kept = new int[0];
    private double[] scores = new double[0];
    private double probability;

    @Setup
    public void read() throws IOException {
        Prior prior = Workloads.prior("fourbranch_n40");
        Observations runs = Workloads.runs("fourbranch_n40");
        factorising = () -> prior.given(runs);
        Points cube = Workloads.halton(POINTS, 2);
        sample = Points.ofColumns(IntStream.of(0, 1)
                .mapToObj(
                        j -> Arrays.stream(cube.column(j)).map(Normal::quantile).toArray())
                .toArray(double[][]::new));
    }

    @Benchmark
    public void step() {
        Boundary boundary = new Boundary(
                factorising.get(),
                new Limit(0, false),
                1,
                points -> DoubleStream.generate(() -> 1).limit(points.size()).toArray());
        double[] zScores = boundary.limit().zScores(boundary.posterior().predict(sample));
        probability = Moments.mean(Parallel.doubles(
                        PARTS,
                        part -> Arrays.stream(zScores, part * POINTS / PARTS, (part + 1) * POINTS / PARTS)
                                .map(Normal::cdf)
                                .sum()))
                * PARTS
                / POINTS;
        kept = mostDoubtful(zScores);
        Integrand now = Integrand.of(
                boundary,
                new WeightedPoints(
                        sample.select(kept),
                        DoubleStream.generate(() -> 1.0 / POINTS)
                                .limit(kept.length)
                                .toArray()),
                1);
        scores = now.scorer(SurJ4.remaining(now, true)).score(now.points().points());
    }

    /** The points whose z-scores are nearest to 0, in their order. */
    private static int[] mostDoubtful(double[] zScores) {
        PriorityQueue<Integer> surestFirst =
                new PriorityQueue<>(Comparator.comparingDouble(i -> -Math.abs(zScores[i])));
        double bar = Double.POSITIVE_INFINITY;
        for (int i = 0; i < zScores.length; i++) {
            if (Math.abs(zScores[i]) < bar) {
                surestFirst.add(i);
                if (surestFirst.size() > KEPT) {
                    bar = Math.abs(zScores[surestFirst.remove()]);
                }
            }
        }
        return surestFirst.stream().mapToInt(i -> i).sorted().toArray();
    }

    @TearDown
    public void check() {
        int best = Ranks.rising(scores)[0];
        Workloads.require("The best index", kept[best] + 1, 351, 0);
        Workloads.require("The least J4", scores[best], 0.00063230486, 1e-7);
        Workloads.require("The average J4", Arrays.stream(scores).average().orElseThrow(), 0.00074568085, 1e-7);
        Workloads.require("The probability", probability, 0.004496669055709, 1e-8);
    }
}
