package org.sonde.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.sonde.report.chart.Chart;

class LimitStateTest {
    private static final double[] NODES = StudyCharts.evenly(-2, 2, 21);

    private static List<Chart.Layer> lines(Predicate<double[]> inside) {
        return new LimitState(
                        NODES,
                        NODES,
                        points -> points.stream()
                                .mapToDouble(point -> inside.test(point) ? 1 : 0)
                                .toArray())
                .lines();
    }

    @Test
    void aStepAroundACircleGivesOneClosedLineOnThatCircle() {
        List<Chart.Layer> lines = lines(point -> Math.hypot(point[0], point[1]) > 1.3);
        assertEquals(1, lines.size());
        double[] x = lines.get(0).x();
        double[] y = lines.get(0).y();
        double length = 0;
        for (int k = 1; k < x.length; k++) {
            assertEquals(1.3, Math.hypot(x[k], y[k]), 0.002);
            length += Math.hypot(x[k] - x[k - 1], y[k] - y[k - 1]);
        }
        assertEquals(2 * Math.PI * 1.3, length, 0.02);
    }

    @Test
    void twoRegionsGiveTwoLinesFromBorderToBorderAndOneLabel() {
        List<Chart.Layer> lines = lines(point -> Math.abs(point[0] + 0.3 * point[1]) > 0.91);
        assertEquals(
                List.of("Limit state", ""),
                lines.stream().map(Chart.Layer::label).toList());
        lines.forEach(line -> assertEquals(4, Math.abs(line.y()[0] - line.y()[line.y().length - 1]), 1e-12));
        assertEquals(List.of(), lines(point -> false));
    }
}
