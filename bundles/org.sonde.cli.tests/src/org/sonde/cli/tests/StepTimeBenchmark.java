package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

/** The time to choose a run, fit and interval included, with 10 inputs and up to 200 runs. */
class StepTimeBenchmark extends InWorkspace {
    private static final int INPUTS = 10;
    private static final int RUNS = 200;

    /** Curved, with a kink, so that the model stays uncertain. */
    private static double solve(double[] x) {
        return Arrays.stream(x).sum() / Math.sqrt(INPUTS)
                + 0.3 * Math.sin(x[0] * x[1] / 2)
                + 0.05 * x[2] * x[3]
                + 0.2 * Math.abs(x[4] - x[5]);
    }

    private static double printed(String kind, double value) {
        return switch (kind) {
            case "floor" -> Math.max(3.2, value);
            case "flag" -> value > 3.2 ? 1 : 0;
            case "digits" -> Math.round(10 * value) / 10.0;
            case "jump" -> value > 3.2 ? value + 10 : value;
            default -> value;
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            common   | type: failure-probability, output: y, above: 3.2
            rare     | type: failure-probability, output: y, above: 7
            quantile | type: quantile, output: y, level: 0.999999
            floor    | type: failure-probability, output: y, above: 3.2
            flag     | type: failure-probability, output: y, above: 0.5
            digits   | type: failure-probability, output: y, above: 3.2
            jump     | type: failure-probability, output: y, above: 5
            """)
    void everyStep(String name, String goal) throws IOException {
        assumeTrue(Trials.wanted(name));
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        Engine engine = new Engine(StudyFile.read(
                        workspace.study("""
                inputs: %s
                outputs: [{name: y}]
                goal: {%s}
                strategy: {budget: %d, stop: budget}
                """.formatted(
                                        IntStream.range(0, INPUTS)
                                                .mapToObj(j -> "{name: x" + j + ", law: normal, mean: 0, sd: 1}")
                                                .toList(),
                                        goal,
                                        RUNS + 1)),
                        Catalog.installed())
                .plan());
        double[] seconds = new double[RUNS + 1];
        for (int step = 0; step < seconds.length; step++) {
            long start = System.nanoTime();
            Run run = engine.ask().orElseThrow();
            seconds[step] = (System.nanoTime() - start) / 1e9;
            engine.tell(run.done(printed(name, solve(run.inputs()))));
        }
        long megabytes =
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20;
        double slowest = Arrays.stream(seconds).max().orElseThrow();
        Trials.print(
                "%s | estimate %.2g | median of the last 20 steps %.2f s | slowest step %.2f s | %d MB",
                name,
                engine.result().estimate().orElseThrow().value(),
                Trials.percentile(Arrays.stream(seconds, seconds.length - 20, seconds.length), 0.5),
                slowest,
                megabytes);
        assertTrue(slowest < 2 && megabytes < 1024);
    }
}
