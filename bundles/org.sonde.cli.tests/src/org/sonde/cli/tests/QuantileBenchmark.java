package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
import org.sonde.numerics.sampling.KMeans;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

/** The 0.99 quantiles of the examples, and Table 1 of Arnaud et al. (2010). */
class QuantileBenchmark extends InWorkspace {
    private static final int SAMPLE = 500;
    private static final int INITIAL = 4;
    private static final int[] RUNS = {4, 10, 15, 18, 20};

    /** The wider end of the paper's 99% range of the relative error, at each of those numbers of runs. */
    private static final double[] PAPER = {12.9, 1.31, 0.12, 0.023, 0.007};

    @ParameterizedTest
    @CsvSource({"flood, level, 55.516, 0.05", "cantilever, deflection, 7.7354, 0.038677"})
    void example(String example, String output, double truth, double allowed) throws IOException {
        assumeTrue(Trials.wanted(example));
        List<Answer> answers = new Trials(workspace, "quantile-" + example, "runs,converged,estimate,lower,upper")
                .run(
                        example,
                        10,
                        (folder, seed) -> Answer.of(
                                folder,
                                folder.example(example)
                                        .replaceFirst(
                                                "goal: .*",
                                                "goal: {type: quantile, output: " + output + ", level: 0.99}"),
                                "--seed",
                                seed,
                                "--budget",
                                60),
                        answer -> List.of(
                                answer.runs(), answer.converged(), answer.estimate(), answer.lower(), answer.upper()));
        IntSummaryStatistics runs = answers.stream().mapToInt(Answer::runs).summaryStatistics();
        Trials.print(
                "%s | %d to %d runs | largest error %.4f | %d converged | %d intervals hold",
                example,
                runs.getMin(),
                runs.getMax(),
                answers.stream()
                        .mapToDouble(answer -> Math.abs(answer.estimate() - truth))
                        .max()
                        .orElseThrow(),
                answers.stream().filter(Answer::converged).count(),
                answers.stream().filter(answer -> answer.covers(truth)).count());
        assertTrue(answers.stream()
                        .filter(answer -> Math.abs(answer.estimate() - truth) <= allowed)
                        .count()
                >= 0.9 * answers.size());
    }

    @Test
    void samplePaths() throws IOException {
        assumeTrue(Trials.wanted("paths"));
        List<List<Double>> errors = new Trials(
                        workspace,
                        "quantile-paths",
                        Arrays.stream(RUNS).mapToObj(runs -> "error at " + runs).collect(Collectors.joining(",")))
                .run("paths", 400, (folder, seed) -> trial(folder, new Seed(seed)), found -> found);
        List<Executable> targets = new ArrayList<>();
        for (int k = 0; k < RUNS.length; k++) {
            int step = k;
            double low = Trials.percentile(errors.stream().mapToDouble(found -> found.get(step)), 0.005);
            double high = Trials.percentile(errors.stream().mapToDouble(found -> found.get(step)), 0.995);
            Trials.print("%d runs | %.2g to %.2g | paper %s", RUNS[k], low, high, PAPER[k]);
            // An order of magnitude, taken as half of one either way.
            targets.add(() -> assertTrue(Math.max(-low, high) <= Math.sqrt(10) * PAPER[step], RUNS[step] + " runs"));
        }
        assertAll(targets);
    }

    /** The solver is a sample path, known at the sample and at the first runs, so the engine is driven directly. */
    private static List<Double> trial(Workspace folder, Seed seed) throws IOException {
        RandomStream random = seed.stream();
        double[] x = DoubleStream.concat(
                        DoubleStream.generate(() -> 2 * random.uniform() - 1).limit(SAMPLE),
                        IntStream.range(0, INITIAL).mapToDouble(i -> (2 * i + 1.0) / INITIAL - 1))
                .toArray();
        double[] path = new Prior(Kernels.matern(3), Trend.ZERO, new Parameters(1, List.of(1.0 / 3), 0))
                .given(new Observations(Points.of(new double[] {1e3}), new double[] {0}))
                .predictJointly(Points.ofColumns(x))
                .samplePaths(1, random)[0];
        double truth = Arrays.stream(path, 0, SAMPLE).sorted().toArray()[(int) Math.round(0.97 * SAMPLE) - 1];
        folder.table("sample.csv", "x", Points.ofColumns(x).slice(0, SAMPLE));
        Engine engine = new Engine(
                StudyFile.read(folder.study("""
                seed: %d
                inputs: [{name: x, range: [-1, 1]}]
                outputs: [{name: y}]
                model: {kernel: matern, nu: 3, trend: zero, variance: 1, ranges: [%s]}
                goal: {type: quantile, output: y, level: 0.97, sample: sample.csv}
                strategy: {initial: %d, budget: 20, stop: budget}
                """.formatted(seed.value(), 1.0 / 3, INITIAL)), Catalog.installed())
                        .plan());
        IntStream.range(0, INITIAL)
                .forEach(i -> engine.tell(
                        Run.pending(i + 1, new double[] {x[SAMPLE + i]}).done(path[SAMPLE + i])));
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            engine.tell(next.get()
                    .done(path[KMeans.nearest(Points.ofColumns(x), next.get().inputs())]));
        }
        return Arrays.stream(RUNS)
                .mapToObj(runs -> engine.steps().get(runs - INITIAL).estimate().value() / truth - 1)
                .toList();
    }
}
