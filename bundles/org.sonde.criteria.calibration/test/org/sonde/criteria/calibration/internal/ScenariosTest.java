package org.sonde.criteria.calibration.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.sonde.numerics.Points;

class ScenariosTest {

    @Test
    void eachScenarioMayHaveItsOwnDesign() {
        Scenarios scenarios =
                new Scenarios(new int[] {1}, Points.ofColumns(new double[] {7, 8, 9}, new double[] {4, 4, 4}));
        Points own = scenarios.first(2).at(scenario -> new double[] {0, scenario});
        assertArrayEquals(new double[][] {{7, 0}, {8, 1}}, own.rows().toArray(double[][]::new));
        Points repeated = scenarios.repeating(2, 2).at(scenario -> new double[] {0, scenario});
        assertArrayEquals(new double[][] {{9, 0}, {9, 1}}, repeated.rows().toArray(double[][]::new));
    }
}
