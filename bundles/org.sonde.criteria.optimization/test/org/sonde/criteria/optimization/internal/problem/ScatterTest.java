package org.sonde.criteria.optimization.internal.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Moments;

class ScatterTest {
    @Test
    void aDesignScattersAroundItsValueAndTheOtherInputsFollowTheirLaws() {
        InputSpace space = InputSpace.of(
                List.of(Input.uncertain("load", "", Laws.normal(10, 2)), Input.ranged("width", "", 0, 5, false)));
        Points points = new Robustness(space, Map.of(1, design -> 0.1), Statistic.MEAN, 0.5)
                .finer()
                .about(new double[] {-99, 3});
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
}
