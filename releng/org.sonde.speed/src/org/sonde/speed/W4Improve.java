package org.sonde.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.sonde.design.Run;
import org.sonde.design.engine.Plan;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.fit.Trust;
import org.sonde.design.goal.Belief;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.numerics.Points;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;
import org.sonde.study.text.StudyText;

/** W4: factorises and maximises the expected improvement, for one run or for a batch by the constant liar. */
@State(Scope.Benchmark)
public class W4Improve {
    @Param({"1", "8"})
    public int size;

    private Optional<Plan> plan = Optional.empty();
    private Supplier<Belief> assessing = Optional.<Belief>empty()::orElseThrow;
    private List<double[]> chosen = List.of();

    @Setup
    public void read() throws IOException {
        Parameters parameters = Workloads.prior("hartmann6_n100").parameters();
        Observations seen = Workloads.runs("hartmann6_n100");
        Plan read = StudyFile.read(
                        new StudyText(Path.of("w4"), """
        inputs: %s
        outputs: [{name: y}]
        model: {kernel: matern52, variance: %s, ranges: %s}
        goal: {type: optimization, minimize: [y]}
        strategy: {criterion: {type: ei, batch: liar-min}}
        """.formatted(
                                        IntStream.range(0, 6)
                                                .mapToObj(j -> "{name: x" + j + ", range: [0, 1]}")
                                                .toList(),
                                        parameters.variance(),
                                        parameters.ranges())),
                        Catalog.installed())
                .plan();
        List<Run> runs = IntStream.range(0, seen.size())
                .mapToObj(i -> Run.pending(i + 1, seen.points().row(i)).done(seen.values()[i]))
                .toList();
        plan = Optional.of(read);
        assessing = () -> read.goal()
                .assess(
                        new FittedModels(
                                        read.variables(),
                                        List.of(),
                                        read.goal().interests(read.seed()),
                                        read.model(),
                                        runs,
                                        new FittedModels.Earlier(Map.of(), Map.of()))
                                .ensemble(new Trust(Map.of()))
                                .get(0),
                        read.strategy().tolerance(),
                        read.seed());
    }

    @Benchmark
    public void choose() {
        chosen = plan.orElseThrow().strategy().criterion().batch(assessing.get(), size);
    }

    /** The baseline's batch is a bar of quality, and may be bettered. */
    @TearDown
    public void check() {
        double improvement = plan.orElseThrow()
                .strategy()
                .criterion()
                .scorer(assessing.get())
                .scoreTogether(Points.of(6, chosen));
        double expected = size == 1 ? 0.15949218609 : 0.1905;
        Workloads.require("The improvement", Math.min(improvement, expected), expected, size == 1 ? 1e-4 : 0.01);
    }
}
