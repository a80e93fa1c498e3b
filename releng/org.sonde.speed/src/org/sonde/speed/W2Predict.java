package org.sonde.speed;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;

/** W2: means and variances from 200 runs. With a million points, it shows how time grows. */
@State(Scope.Benchmark)
public class W2Predict {
    private static final int CHECKED = 100_000;

    @Param({"100000", "1000000"})
    public int points;

    private Supplier<Prediction> predicting = Optional.<Prediction>empty()::orElseThrow;
    private Optional<Prediction> predicted = Optional.empty();

    @Setup
    public void factorise() throws IOException {
        Posterior posterior = Workloads.prior("borehole_n200").given(Workloads.runs("borehole_n200"));
        Points at = Workloads.halton(points, 8);
        predicting = () -> posterior.predict(at);
    }

    @Benchmark
    public void predict() {
        predicted = Optional.of(predicting.get());
    }

    @TearDown
    public void check() {
        Prediction prediction = predicted.orElseThrow();
        Workloads.require(
                "The average mean",
                IntStream.range(0, CHECKED).mapToDouble(prediction::mean).sum() / CHECKED,
                77.69336855082,
                1e-9);
        Workloads.require(
                "The average variance",
                IntStream.range(0, CHECKED).mapToDouble(prediction::variance).sum() / CHECKED,
                1.865459921914,
                1e-6);
    }
}
