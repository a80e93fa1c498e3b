package org.sonde.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest {
    private final Curve step = new Curve(new double[] {0, 1, 1, 3}, new double[] {0, 2, 10, 6});

    @Test
    void itIsLinearBetweenItsPointsAndUnknownBeyondThem() {
        assertArrayEquals(
                new double[] {0, 1, 10, 8, 6, 6, Double.NaN, Double.NaN},
                DoubleStream.of(0, 0.5, 1, 2, 3, 3.00001, 3.01, -0.01)
                        .map(step::at)
                        .toArray());
        assertEquals(17, step.integral());
    }

    @Test
    void anAbscissaMayNotFall() {
        assertThrows(IllegalArgumentException.class, () -> new Curve(new double[] {0, 2, 1}, new double[3]));
    }

    @Test
    void thinningKeepsTheEndsAndASinglePeak() {
        double[] x = IntStream.range(0, 10_000).asDoubleStream().toArray();
        Curve thin = new Curve(
                        x,
                        Arrays.stream(x)
                                .map(at -> at == 4321 ? 9 : Math.sin(at))
                                .toArray())
                .thinnedTo(100);
        assertTrue(thin.size() <= 100);
        assertEquals(List.of(0.0, 9999.0, 9.0), List.of(thin.start(), thin.end(), thin.at(4321)));
    }

    @Test
    void aPathHasTheAreaOfItsLoopAndTheValueOfItsLastPass() {
        double[] x = {0, 2, 2, -1, -1, 0};
        double[] y = {1, 1, -1, -1, 1, 1};
        Curve loop = Curve.path(x, y);
        assertArrayEquals(
                new double[] {6, -1, 2, -1, 1},
                new double[] {loop.integral(), loop.start(), loop.end(), loop.at(1), loop.at(-0.5)});
        assertThrows(IllegalArgumentException.class, () -> new Curve(x, y));
    }
}
