package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.LatinHypercube;
import org.sonde.numerics.sampling.Sobol;

class VectorModelTest {
    /** Each number must be predicted as ordinary kriging with the shared correlation predicts it alone. */
    @Test
    void eachNumberIsKrigedWithTheSharedCorrelation() {
        Points runs = LatinHypercube.maximin(15, 2, new Seed(1).stream());
        double[][] numbers = IntStream.rangeClosed(1, 3)
                .mapToObj(k -> runs.rows().stream()
                        .mapToDouble(x -> k + Math.sin(3 * k * x[0]) * x[1])
                        .toArray())
                .toArray(double[][]::new);
        VectorModel model = VectorModel.fit(
                Model.of(Kernels.matern(2.5)),
                Features.plain(List.of("a", "b")),
                runs,
                numbers,
                new double[runs.size()]);
        Points places = new Sobol(5, 2).uniform(new Seed(2).stream());
        VectorModel.Means found = model.predictor(numbers).apply(places);
        for (int k = 0; k < numbers.length; k++) {
            Prediction alone = new Model(
                            List.of(Kernels.matern(2.5)),
                            Trend.CONSTANT,
                            Estimation.REML,
                            Optional.empty(),
                            Optional.of(model.shape().prior().parameters().ranges()),
                            Optional.of(0.0))
                    .fit(new Observations(runs, numbers[k]), Optional.empty())
                    .predict(places);
            double[] contrasts = model.contrasts(numbers[k]);
            assertArrayEquals(alone.means(), found.rows()[k], 1e-7);
            assertArrayEquals(
                    alone.variances(),
                    Arrays.stream(found.variances())
                            .map(shared -> shared * Rows.dot(contrasts, contrasts))
                            .toArray(),
                    1e-8);
        }
    }
}
