package org.sonde.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Posterior;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** W1: estimates the variance and eight ranges. With 2,000 runs, which are Halton's points, it shows how time grows. */
@State(Scope.Benchmark)
public class W1Fit {
    /** The root mean square errors of the numpy baseline. More runs must do no worse than 1,000. */
    private static final Map<Integer, Double> BASELINE = Map.of(200, 0.144, 1000, 0.037, 2000, 0.037);

    @Param({"200", "1000", "2000"})
    public int runs;

    private Optional<Observations> observations = Optional.empty();
    private Optional<Posterior> fitted = Optional.empty();

    @Setup
    public void read() throws IOException {
        Points later = Workloads.halton(10_000 + runs, 8).slice(10_000, 10_000 + runs);
        observations = Optional.of(
                runs <= 1000
                        ? Workloads.runs("borehole_n" + runs)
                        : new Observations(
                                later,
                                later.rows().stream()
                                        .mapToDouble(Workloads::borehole)
                                        .toArray()));
    }

    @Benchmark
    public void fit() {
        fitted = observations.map(seen -> Model.of(Kernels.matern(2.5)).fit(seen, Optional.empty()));
    }

    @TearDown
    public void check() {
        Points points = Workloads.halton(10_000, 8);
        double[] errors = fitted.orElseThrow().means(points);
        Arrays.setAll(errors, i -> errors[i] - Workloads.borehole(points.row(i)));
        double error = Math.sqrt(Rows.dot(errors, errors) / errors.length);
        double baseline = Objects.requireNonNull(BASELINE.get(runs));
        Workloads.require("The error", Math.max(error, baseline), baseline, 0.1);
    }
}
