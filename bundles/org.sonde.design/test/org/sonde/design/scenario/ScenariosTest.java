package org.sonde.design.scenario;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Moments;

class ScenariosTest {
    private static final InputSpace SPACE = InputSpace.of(
            List.of(Input.uncertain("load", "", Laws.normal(10, 2)), Input.ranged("width", "", 0, 5, false)));

    @Test
    void aDesignScattersAroundItsValueAndTheOtherInputsFollowTheirLaws() {
        Points points = Scenarios.draw(SPACE, new double[] {0, 0.1}, 4096, new Seed(1).stream())
                .at(new double[] {-99, 3});
        assertArrayEquals(
                new double[] {10, 2, 3, 0.1},
                new double[] {
                    Moments.mean(points.column(0)),
                    Moments.deviation(points.column(0)),
                    Moments.mean(points.column(1)),
                    Moments.deviation(points.column(1))
                },
                0.005);
    }

    @Test
    void eachScenarioMayHaveItsOwnDesign() {
        Scenarios scenarios = Scenarios.of(SPACE, Points.ofColumns(new double[] {7, 8, 9}, new double[] {4, 4, 4}));
        Points own = scenarios.first(2).at(scenario -> new double[] {0, scenario});
        assertArrayEquals(new double[][] {{7, 0}, {8, 1}}, own.rows().toArray(double[][]::new));
        Points repeated = scenarios.repeating(2, 2).at(scenario -> new double[] {0, scenario});
        assertArrayEquals(new double[][] {{9, 0}, {9, 1}}, repeated.rows().toArray(double[][]::new));
    }
}
