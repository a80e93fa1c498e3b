package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.KMeans;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

/** The criteria and the model that an optimisation may choose, under the protocols of their papers. */
class OptimizationMethodsBenchmark extends InWorkspace {
    private static final int PATH_POINTS = 1000;
    private static final int PATH_RUNS = 40;

    /**
     * Table 2 of Villemonteix et al. (2009): the farthest of Branin's minimisers from the place that the result gives
     * for it.
     */
    @Test
    void iagoLocatesAllThreeMinimisers() throws IOException {
        assumeTrue(Trials.wanted("iago"));
        List<Double> distances = new Trials(workspace, "iago", "distance")
                .run(
                        "iago",
                        10,
                        (folder, seed) -> {
                            JsonNode places = Answer.of(
                                            folder,
                                            Optima.branin()
                                                    + "strategy: {criterion: iago, initial: 16, budget: 51, stop: budget}",
                                            "--seed",
                                            seed)
                                    .json()
                                    .at("/details/optima");
                            return Stream.of(Optima.BRANIN_MINIMISERS)
                                    .mapToDouble(truth -> places.valueStream()
                                            .mapToDouble(place -> Math.hypot(
                                                    15 * place.at("/inputs/x1").asDouble() - 5 - truth[0],
                                                    15 * place.at("/inputs/x2").asDouble() - truth[1]))
                                            .min()
                                            .orElse(15))
                                    .max()
                                    .orElseThrow();
                        },
                        distance -> List.of(distance));
        long located = distances.stream().filter(distance -> distance <= 0.25).count();
        Trials.print(
                "iago | all three within 0.25 in %d seeds | median of the farthest %.3f",
                located, Trials.percentile(distances.stream().mapToDouble(d -> d), 0.5));
        assertTrue(2 * located > distances.size());
    }

    /** §4 of Vazquez and Bect (2014), from one run at the centre. */
    @Test
    void integratedImprovementOnSamplePaths() throws IOException {
        assumeTrue(Trials.wanted("ei2"));
        Trials trials = new Trials(workspace, "ei2", "ei distance,ei2 distance,ei regret,ei2 regret");
        List<List<Double>> results = trials.run(
                "ei2",
                100,
                (folder, seed) -> {
                    RandomStream random = new Seed(seed).stream();
                    Points points = Points.concat(List.of(
                            Points.of(new double[] {0.5, 0.5, 0.5}),
                            Points.of(
                                    3,
                                    Stream.generate(() -> DoubleStream.generate(random::uniform)
                                                    .limit(3)
                                                    .toArray())
                                            .limit(PATH_POINTS - 1)
                                            .toList())));
                    // A run far away leaves the prior as it is.
                    double[] path = new Prior(
                                    Kernels.matern(6.5), Trend.ZERO, new Parameters(1, List.of(0.2, 0.2, 0.2), 0))
                            .given(new Observations(Points.of(new double[] {9, 9, 9}), new double[1]))
                            .predictJointly(points)
                            .samplePaths(1, random)[0];
                    folder.table("sample.csv", "x1,x2,x3", points);

                    int lowest = Ranks.rising(path)[0];
                    List<Integer> found =
                            List.of(bestOnPath(folder, "ei", points, path), bestOnPath(folder, "ei2", points, path));
                    return Stream.concat(
                                    found.stream()
                                            .map(best -> Math.sqrt(
                                                    Rows.squaredDistance(points.row(best), points.row(lowest)))),
                                    found.stream().map(best -> path[best] - path[lowest]))
                            .toList();
                },
                cells -> cells);
        double[] means = IntStream.range(0, 4)
                .mapToDouble(k -> results.stream()
                        .mapToDouble(cells -> cells.get(k))
                        .average()
                        .orElseThrow())
                .toArray();
        double error = Math.sqrt(results.stream()
                        .mapToDouble(cells -> Math.pow(cells.get(0) - cells.get(1) - means[0] + means[1], 2))
                        .sum())
                / results.size();
        Trials.print(
                "after %d runs | distance: ei %.3f, ei2 %.3f, standard error of the gap %.3f | regret: ei %.3f, ei2 %.3f",
                PATH_RUNS, means[0], means[1], error, means[2], means[3]);
        assertTrue(means[1] < means[0]);
    }

    private static int bestOnPath(Workspace folder, String criterion, Points points, double[] path) throws IOException {
        Engine engine = new Engine(StudyFile.read(
                        folder.study(Optima.study("0", 3, 0, 1).replace("[y]}", "[y], sample: sample.csv}")
                                + """
        model: {kernel: matern, nu: 6.5, trend: zero, variance: 1, ranges: [0.2, 0.2, 0.2]}
        strategy: {criterion: %s, initial: 1, budget: %d, stop: budget}
        """.formatted(criterion, PATH_RUNS)),
                        Catalog.installed())
                .plan());
        engine.tell(Run.pending(1, points.row(0)).done(path[0]));
        for (Optional<Run> run = engine.ask(); run.isPresent(); run = engine.ask()) {
            engine.tell(run.get().done(path[KMeans.nearest(points, run.get().inputs())]));
        }
        return KMeans.nearest(points, engine.belief().focus().orElseThrow());
    }

    /**
     * The function of Benassi, Bect and Vazquez (2011), whose four first runs are all near 0; each seed moves them a
     * little.
     */
    @Test
    void theFullyBayesianModelIsLessDeceived() throws IOException {
        assumeTrue(Trials.wanted("deceptive"));
        Trials trials = new Trials(workspace, "deceptive", "runs");
        double[] means = new double[2];
        for (int k = 0; k < 2; k++) {
            String estimation = k == 0 ? "penalised-reml" : "bayes";
            means[k] = trials
                    .run(
                            estimation,
                            30,
                            (folder, seed) -> {
                                RandomStream random = new Seed(seed).stream();
                                Optima.giveRuns(
                                        folder,
                                        DoubleStream.of(-0.43, -0.11, 0.515, 0.85)
                                                .mapToObj(x -> new double[] {x + 0.005 * random.normal()})
                                                .toList(),
                                        x -> -x[0] * (Math.sin(10 * x[0] + 1) + 0.1 * Math.sin(15 * x[0])));
                                return Math.min(
                                        31,
                                        OptimizationBenchmark.runsToReach(
                                                Answer.of(
                                                        folder,
                                                        Optima.study(
                                                                        "-x1 * (sin(10*x1 + 1) + 0.1 * sin(15*x1))",
                                                                        1,
                                                                        -1,
                                                                        1)
                                                                + "runs: runs.csv\nmodel: {estimation: " + estimation
                                                                + "}\nstrategy: {criterion: ei, initial: 4, budget: 30}",
                                                        "--seed",
                                                        seed),
                                                -0.95));
                            },
                            runs -> List.of(runs))
                    .stream()
                    .mapToInt(runs -> runs)
                    .average()
                    .orElseThrow();
        }
        Trials.print(
                "deceptive | mean runs to within 0.015 of the optimum: plug-in %.1f, fully Bayesian %.1f",
                means[0], means[1]);
        assertTrue(means[1] < means[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iago-step", "osyczka-step"})
    void theSlowestStep(String name) throws IOException {
        assumeTrue(Trials.wanted(name));
        StepTimes.assertQuick(
                name,
                workspace,
                name.startsWith("iago")
                        ? Optima.branin() + "strategy: {criterion: iago, initial: 16, budget: 51, stop: budget}"
                        : Optima.OSYCZKA + "strategy: {initial: 18, budget: 60, stop: budget}");
    }
}
