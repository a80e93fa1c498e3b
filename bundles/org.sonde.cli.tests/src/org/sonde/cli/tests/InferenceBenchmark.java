package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.numerics.Seed;

/** Posteriors against brute force, the share of their intervals that hold, and the time of a step with long curves. */
class InferenceBenchmark extends InWorkspace {
    private static final int SEEDS = 10;
    private static final int DATA_SETS = 40;

    static Stream<Named<Experiment>> experiments() {
        return Stream.concat(Experiment.known().stream(), Experiment.further().stream())
                .map(each -> Named.of(each.id(), each));
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void thePosteriorAgreesWithBruteForce(Experiment experiment) throws IOException {
        assumeTrue(Trials.wanted(experiment.id()));
        double[] measurements = experiment.measurements(0);

        List<double[]> exact = experiment.exactPosterior(measurements);
        long modes = exact.stream().mapToInt(experiment.modeOf()).distinct().count();
        List<PosteriorError> errors = new Trials(
                        workspace, "inference-" + experiment.id(), "runs,converged,mean,deviation,weight,modes")
                .run(
                        experiment.id(),
                        SEEDS,
                        (folder, seed) -> PosteriorError.of(
                                experiment,
                                Answer.of(folder, experiment.study(folder, measurements, true), "--seed", seed),
                                exact),
                        each -> List.of(
                                each.answer().runs(),
                                each.answer().converged(),
                                each.mean(),
                                each.deviation(),
                                each.weight(),
                                each.modes()));
        long good = errors.stream()
                .filter(each ->
                        each.agrees() && each.modes() == modes && each.answer().runs() <= (modes > 1 ? 100 : 60))
                .count();
        Function<ToDoubleFunction<PosteriorError>, Double> largest =
                figure -> errors.stream().mapToDouble(figure).max().orElseThrow();
        Trials.print(
                "%s | median %.0f runs, at most %.0f | mean %.2f | deviation %.0f%% | weight %.2f | %d of %d agree",
                experiment.id(),
                Trials.percentile(
                        errors.stream().mapToDouble(each -> each.answer().runs()), 0.5),
                largest.apply(each -> each.answer().runs()),
                largest.apply(PosteriorError::mean),
                100 * largest.apply(PosteriorError::deviation),
                largest.apply(PosteriorError::weight),
                good,
                errors.size());
        assertTrue(good >= 0.9 * errors.size(), errors::toString);
    }

    /** The data sets take turns among three problems, and between a known error and an estimated one. */
    @Test
    void theIntervalsHoldTheParametersThatMadeTheData() throws IOException {
        assumeTrue(Trials.wanted("coverage"));
        List<List<Boolean>> held = new Trials(workspace, "inference-coverage", "held")
                .run(
                        "coverage",
                        DATA_SETS,
                        (folder, seed) -> {
                            Experiment experiment =
                                    Experiment.known().get(seed % 3).drawn(new Seed(seed).stream());
                            JsonNode posterior = Answer.of(
                                            folder,
                                            experiment.study(folder, experiment.measurements(seed), seed % 2 == 0),
                                            "--seed",
                                            seed)
                                    .json()
                                    .get("posterior");
                            return IntStream.range(0, experiment.truth().length)
                                    .mapToObj(j -> {
                                        JsonNode ends = posterior
                                                .get(experiment.names().get(j))
                                                .get("interval");
                                        return ends.get(0).asDouble()
                                                        <= experiment.truth()[j]
                                                && experiment.truth()[j]
                                                        <= ends.get(1).asDouble();
                                    })
                                    .toList();
                        },
                        each -> List.of(Collections.frequency(each, true) + " of " + each.size()));
        List<Boolean> all = held.stream().flatMap(List::stream).toList();
        Trials.print("%d of %d intervals hold", Collections.frequency(all, true), all.size());
        assertTrue(Collections.frequency(all, true) >= 0.85 * all.size());
    }

    @Test
    void everyStepWithLongCurves() throws IOException {
        assumeTrue(Trials.wanted("step"));
        Experiment five = Experiment.further().get(0);
        Experiment longer = new Experiment(
                "long", five.ranges(), five.truth(), five.formula(), five.end(), 10_000, 0.3, five.modeOf());
        StepTimes.assertQuick(
                "10,000 points, 200 runs",
                workspace,
                longer.study(workspace, longer.measurements(0), true)
                        + "strategy: {budget: 200, initial: 170, stop: budget}\n");
        long start = System.nanoTime();
        Workspace.sonde("export", workspace.folder().resolve("my.study.yaml")).succeeded();
        Trials.print(
                "the journal has %d MB, and is read in %.1f s",
                Files.size(workspace.journal()) >> 20, (System.nanoTime() - start) / 1e9);
    }
}
