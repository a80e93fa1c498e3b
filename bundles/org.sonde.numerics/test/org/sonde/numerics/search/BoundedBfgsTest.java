package org.sonde.numerics.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class BoundedBfgsTest {
    private static Slope rosenbrock(double[] x) {
        double valley = x[1] - x[0] * x[0];
        return new Slope(x, 100 * valley * valley + Math.pow(1 - x[0], 2), new double[] {
            -400 * valley * x[0] - 2 * (1 - x[0]), 200 * valley
        });
    }

    @Test
    void findsTheMinimumOfACurvedValley() {
        BoundedBfgs search = new BoundedBfgs(new double[] {-5, -5}, new double[] {5, 5}, 1e-14);
        assertArrayEquals(
                new double[] {1, 1},
                search.minimise(BoundedBfgsTest::rosenbrock, new double[] {-1.2, 1})
                        .point(),
                1e-5);
    }

    @Test
    void stopsOnABoundThatCutsTheValley() {
        BoundedBfgs search = new BoundedBfgs(new double[] {-5, -5}, new double[] {0.5, 5}, 1e-14);
        assertArrayEquals(
                new double[] {0.5, 0.25},
                search.minimise(BoundedBfgsTest::rosenbrock, new double[] {-1.2, 1})
                        .point(),
                1e-5);
    }
}
