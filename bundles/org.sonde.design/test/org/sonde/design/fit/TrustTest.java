package org.sonde.design.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Parameters;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

class TrustTest {
    private static Trust after(double... residuals) {
        return Trust.of(Stream.of(Map.of(0, Rows.boxed(residuals))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3})
    void theInflationComesToTheSizeOfTheResiduals(double size) {
        Trust trust = after(Rows.of(100, k -> k % 2 == 0 ? size : -size));
        assertEquals(size, trust.inflation(0), 0.01);
        assertEquals(2, trust.inflation(1));
    }

    @Test
    void aModelIsNeverTrustedMoreThanItSays() {
        assertEquals(1, after(Rows.of(100, k -> 0.1)).inflation(0));
    }

    @Test
    void theCoverageIsTheShareWithinThe95PercentInterval() {
        assertEquals(0.75, after(0.3, -1.9, 2.1, 1).figures().get(0).value());
    }

    @Test
    void aResidualIsInStandardDeviationsOfThePredictionAndTheNoise() {
        OutputModel model = OutputModel.of(
                new Prior(Kernels.matern(2.5), Trend.ZERO, new Parameters(9, List.of(0.1), 0))
                        .given(new Observations(Points.of(new double[] {0}), new double[] {0})),
                Student.NORMAL);
        assertEquals(-2, Trust.residual(model, new double[] {50}, -10, 4), 1e-3);
    }
}
