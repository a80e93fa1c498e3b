package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;

/** A kernel that gives only its correlations. */
class DefaultGradientTest {
    @Test
    void itsGradientByTheRangesIsTheExactOne() {
        Kernel exact = Kernels.matern(2.5);
        Kernel bare = exact::correlations;
        double[] point = {0.3, -0.2};
        double[][] columns = {{1, 0.3, -0.7, 9}, {0.4, -0.2, 0.1, 9}};
        double[] weights = {2, 5, -1.5};
        double[] expected = {1, 1};
        double[] found = expected.clone();
        exact.addRangeGradient(point, columns, weights, expected);
        bare.addRangeGradient(point, columns, weights, found);
        assertArrayEquals(expected, found, 1e-8);
    }
}
