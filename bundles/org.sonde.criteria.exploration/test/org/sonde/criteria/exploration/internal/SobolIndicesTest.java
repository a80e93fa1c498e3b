package org.sonde.criteria.exploration.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Parameters;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.sampling.Sobol;

/**
 * The indices of x1 + 2 x2 + 3 x1 x3 against their closed form. With inputs that are uniform on [−1, 1], the three
 * terms have the variances 1/3, 4/3 and 1. The input x4 has no effect.
 */
class SobolIndicesTest {
    private static final Law LAW = Laws.uniform(-1, 1);
    private static final InputSpace SPACE = Fixtures.space(LAW, LAW, LAW, LAW);

    private static final Map<String, Map<String, Double>> EXACT = Map.of(
            "x1", Map.of("first", 0.125, "total", 0.5),
            "x2", Map.of("first", 0.5, "total", 0.5),
            "x3", Map.of("first", 0.0, "total", 0.375),
            "x4", Map.of("first", 0.0, "total", 0.0));

    private static List<Map<String, Object>> rows(Prior prior, int runs) {
        Observations seen = Fixtures.observe(
                SPACE.spread(new Sobol(runs, 4).uniform(new Seed(1).stream())), x -> x[0] + 2 * x[1] + 3 * x[0] * x[2]);
        return new SobolIndices(
                        new OutputFigures(OutputModel.of(prior.given(seen), Student.NORMAL), 2), SPACE, new Seed(2))
                .table(new Output("y", ""))
                .objects();
    }

    private static Estimate index(Map<String, Object> row, String kind) {
        return new Estimate(
                (Double) row.get(kind), (Double) row.get(kind + "-lower"), (Double) row.get(kind + "-upper"));
    }

    @Test
    void aModelThatKnowsTheFunctionGivesItsIndicesWithTheLargestTotalFirst() {
        List<Map<String, Object>> rows = rows(
                new Prior(Kernels.matern(2.5), Trend.QUADRATIC, new Parameters(1e-20, Collections.nCopies(4, 1.0), 0)),
                32);
        for (Map<String, Object> row : rows) {
            EXACT.get(row.get("input")).forEach((kind, exact) -> {
                assertEquals(exact, index(row, kind).value(), 0.002, row::toString);
                assertTrue(index(row, kind).errorBound() < 0.005, row::toString);
            });
        }
        assertEquals(
                List.of("x3", "x4"),
                rows.stream().skip(2).map(row -> row.get("input")).toList());
    }

    @Test
    void theIntervalsOfAnUnsureModelAreWideAndHoldTheIndices() {
        List<Map<String, Object>> rows = rows(
                new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(10, Collections.nCopies(4, 4.0), 0)), 24);
        for (Map<String, Object> row : rows) {
            EXACT.get(row.get("input"))
                    .forEach((kind, exact) -> assertTrue(index(row, kind).covers(exact), row::toString));
        }
        assertTrue(index(rows.get(0), "total").errorBound() > 0.02, rows::toString);
    }
}
