package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/** Table 4 of Bect et al. (2012): the runs after which the estimate stays within 10%, 3% and 1% of a sample's own. */
class FourBranchBenchmark extends InWorkspace {
    private static final int SAMPLE = 30_000;

    /** The default gets them all, and each other criterion half. */
    private static final int PAPERS_SEEDS = 100;

    private static final int INITIAL = 10;
    private static final int ADDED = 60;
    private static final double[] ERRORS = {0.10, 0.03, 0.01};
    private static final String PAPERS_MODEL = "{kernel: matern, estimation: reml, warp: false}";

    /** {@code paper} has the paper's means, or our own target; none for a criterion that the paper lacks. */
    private record Case(String name, String criterion, String model, double... paper) {}

    private static final List<Case> CASES = List.of(
            new Case("default", "", "{}", 16, 25, 33),
            new Case("sur-j1", "sur-j1", PAPERS_MODEL, 16.1, 25.7, 36.0),
            new Case("sur-j2", "sur-j2", PAPERS_MODEL, 16.4, 25.7, 35.5),
            new Case("sur-j3", "sur-j3", PAPERS_MODEL, 18.2, 26.9, 35.9),
            new Case("sur-j4", "sur-j4", PAPERS_MODEL, 17.2, 26.5, 35.2),
            new Case("timse", "{type: timse, epsilon: 0.001}", PAPERS_MODEL, 16.6, 26.5, 37.3),
            new Case("egl", "egl", PAPERS_MODEL, 21.0, 29.2, 36.4),
            new Case("bichon", "bichon", PAPERS_MODEL, 18.9, 28.3, 37.7),
            new Case("ranjan", "ranjan", PAPERS_MODEL, 17.0, 27.1, 36.8));

    @Test
    void addedRuns() throws IOException {
        Trials trials = new Trials(workspace, "four-branch", "runs to 10%,runs to 3%,runs to 1%");
        Trials.print("Criterion | 10%% | 3%% | 1%% | Paper, or target | Seeds not within 1%% at the end");
        List<Executable> targets = new ArrayList<>();
        for (Case each : CASES.stream().filter(one -> Trials.wanted(one.name)).toList()) {
            List<List<Integer>> counts = trials.run(
                    each.name,
                    each.criterion.isEmpty() ? PAPERS_SEEDS : PAPERS_SEEDS / 2,
                    (folder, seed) -> trial(each, folder, new Seed(seed)),
                    found -> found);
            List<double[]> byError = IntStream.range(0, ERRORS.length)
                    .mapToObj(k ->
                            counts.stream().mapToDouble(found -> found.get(k)).toArray())
                    .toList();
            Trials.print(
                    "%s | %s | %s | %d",
                    each.name,
                    byError.stream()
                            .map(runs -> String.format(
                                    Locale.ROOT, "%.1f ± %.1f", Moments.mean(runs), Moments.standardError(runs)))
                            .collect(Collectors.joining(" | ")),
                    Arrays.toString(each.paper),
                    counts.stream().filter(found -> found.get(2) > ADDED).count());
            IntStream.range(0, ERRORS.length)
                    .forEach(k -> targets.add(() ->
                            assertTrue(meets(each, byError.get(k), each.paper[k]), each.name + " at " + ERRORS[k])));
        }
        assumeFalse(targets.isEmpty(), "No case was chosen");
        assertAll(targets);
    }

    /**
     * The default misses its target only if its mean is over two standard errors above it, so that chance alone seldom
     * fails it. The paper's means have errors of their own, so the other criteria may exceed them by 15%.
     */
    private static boolean meets(Case tried, double[] runs, double target) {
        return Moments.mean(runs)
                <= (tried.criterion.isEmpty() ? target + 2 * Moments.standardError(runs) : 1.15 * target);
    }

    private static List<Integer> trial(Case tried, Workspace folder, Seed seed) throws IOException {
        RandomStream random = seed.derive("sample").stream();
        Points sample = Points.ofColumns(random.normals(SAMPLE), random.normals(SAMPLE));
        Points design = design(seed.derive("design").stream());
        folder.table("sample.csv", "x1,x2", sample);
        folder.table("runs.csv", "x1,x2,g", Points.ofColumns(design.column(0), design.column(1), values(design)));
        double truth = Arrays.stream(values(sample)).filter(value -> value < 0).count() / (double) SAMPLE;
        double[] history = Answer.of(folder, """
                seed: %d
                inputs: [{name: x1, range: [-6, 6]}, {name: x2, range: [-6, 6]}]
                outputs: [{name: g}]
                runs: runs.csv
                solver: {type: formula, formulas: {g: "%s"}}
                model: %s
                goal: {type: failure-probability, output: g, below: 0, sample: sample.csv}
                strategy: {initial: %d, budget: %d, stop: budget, criterion: %s}
                """.formatted(
                                seed.value(),
                                Problem.named("four-branch-k6").formula(),
                                tried.model,
                                INITIAL,
                                INITIAL + ADDED,
                                tried.criterion))
                .history();
        return Arrays.stream(ERRORS)
                .mapToObj(error -> 1
                        + IntStream.range(0, history.length)
                                .filter(step -> Math.abs(history[step] / truth - 1) >= error)
                                .max()
                                .orElse(-1))
                .toList();
    }

    private static double[] values(Points points) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> {
                    double along = Math.abs(points.get(i, 0) + points.get(i, 1));
                    double across = Math.abs(points.get(i, 0) - points.get(i, 1));
                    return Math.min(3 + 0.1 * across * across - along / Math.sqrt(2), 6 / Math.sqrt(2) - across);
                })
                .toArray();
    }

    /** The paper's: of 10,000 random Latin hypercubes, the one whose nearest two points are farthest apart. */
    private static Points design(RandomStream random) {
        return Stream.generate(() -> Points.ofColumns(column(random), column(random)))
                .limit(10_000)
                .max(Comparator.comparingDouble(FourBranchBenchmark::closestPair))
                .orElseThrow();
    }

    private static double[] column(RandomStream random) {
        return Arrays.stream(Ranks.rising(random.normals(INITIAL)))
                .mapToDouble(slice -> -6 + 12 * (slice + random.uniform()) / INITIAL)
                .toArray();
    }

    private static double closestPair(Points points) {
        return IntStream.range(0, INITIAL * INITIAL)
                .filter(pair -> pair / INITIAL < pair % INITIAL)
                .mapToDouble(pair -> Math.pow(points.get(pair / INITIAL, 0) - points.get(pair % INITIAL, 0), 2)
                        + Math.pow(points.get(pair / INITIAL, 1) - points.get(pair % INITIAL, 1), 2))
                .min()
                .orElseThrow();
    }
}
