package org.sonde.criteria.inference.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.StatedError;
import org.sonde.criteria.inference.internal.data.Track;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class BlockTest {
    @Test
    void aFewCoordinatesKeepEachRunsSumOfSquaresAndItsValues() {
        RandomStream random = new Seed(1).stream();
        double[] x = IntStream.range(0, 500).mapToDouble(i -> i / 100.0).toArray();
        double[] data = random.normals(x.length);
        double[] errors = Arrays.stream(x).map(at -> 0.1 + at).toArray();
        double[][] runs = IntStream.range(0, 12)
                .mapToObj(run -> random.normals(3))
                .map(c -> Arrays.stream(x)
                        .map(at -> c[0] + c[1] * at + c[2] * Math.sin(at))
                        .toArray())
                .toArray(double[][]::new);
        Measured output = new Measured(
                "y",
                "y",
                0,
                Optional.empty(),
                List.of(Track.plain(x)),
                data,
                new StatedError(errors, false, false),
                List.of());
        Block reduced = Block.of(
                List.of(Errors.first(output)),
                Rows.matrix(runs, run -> Rows.of(x.length, i -> (run[i] - data[i]) / errors[i])),
                List.of(4),
                false);
        Block block = reduced.alongPrincipal(reduced.coordinates());
        assertEquals(3, block.directions().length);
        for (int run = 0; run < runs.length; run++) {
            double[] own = runs[run];
            double[] along = Rows.column(block.coordinates(), run, 1);
            assertEquals(
                    IntStream.range(0, x.length)
                            .mapToDouble(i -> Math.pow((own[i] - data[i]) / errors[i], 2))
                            .sum(),
                    Rows.squaredDistance(along, block.data()) + block.rest(),
                    1e-6);
            assertArrayEquals(own, block.values(along).get("y"), 1e-9);
        }
    }
}
