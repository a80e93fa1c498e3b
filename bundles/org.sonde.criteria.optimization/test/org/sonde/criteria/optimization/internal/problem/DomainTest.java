package org.sonde.criteria.optimization.internal.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.law.Laws;

class DomainTest {
    private static final Input REAL = Input.ranged("real", "", -1, 3, false);
    private static final Input WHOLE = Input.ranged("whole", "", 2, 6, true);
    private static final Input UNCERTAIN = Input.uncertain("uncertain", "", Laws.normal(7, 1));

    private static Domain domain(Input... inputs) {
        return new Domain(InputSpace.of(List.of(inputs)), Optional.empty());
    }

    private static double average(WeightedPoints rule, ToDoubleFunction<double[]> function) {
        return rule.integrate(i -> function.applyAsDouble(rule.points().row(i)));
    }

    /** Most of the points are near the centres, one of which is a corner, and their weights must undo that. */
    @Test
    void theRuleForAveragesHasTheMomentsOfTheUniformLaw() {
        WeightedPoints rule = domain(REAL, WHOLE, UNCERTAIN)
                .about(List.of(new double[] {0.5, 4, 7}, new double[] {3, 2, 7}), 2048, 512, new Seed(1).stream());
        assertEquals(1, average(rule, x -> x[0]), 0.01);
        assertEquals(7 / 3.0, average(rule, x -> x[0] * x[0]), 0.02);
        assertEquals(4, average(rule, x -> x[0] * x[1]), 0.04);
        for (int whole = 2; whole <= 6; whole++) {
            int value = whole;
            assertEquals(0.2, average(rule, x -> x[1] == value ? 1 : 0), 0.005);
        }
        assertTrue(rule.points().rows().stream().allMatch(x -> x[0] >= -1 && x[0] <= 3 && x[1] % 1 == 0 && x[2] == 7));
    }

    /** The square has 0.0025% of the area, so even points would need 40,000 for one to fall in it. */
    @Test
    void theRuleResolvesASmallRegionAboutACentre() {
        WeightedPoints rule = new Domain(Fixtures.cube(2, 0, 1), Optional.empty())
                .about(List.of(new double[] {0.3, 0.6}), 256, 256, new Seed(1).stream());
        double area = average(rule, x -> Math.max(Math.abs(x[0] - 0.3), Math.abs(x[1] - 0.6)) < 0.0025 ? 1 : 0);
        assertEquals(1, area / (0.005 * 0.005), 0.1);
    }

    @Test
    void aFewWholeNumbersAreEachListedOnce() {
        List<double[]> designs = domain(WHOLE, UNCERTAIN, Input.ranged("other", "", -1, 1, true))
                .listed()
                .orElseThrow()
                .points()
                .rows();
        assertEquals(15, designs.size());
        assertEquals(
                IntStream.range(0, 15)
                        .mapToObj(k -> List.of(2.0 + k / 3, 7.0, k % 3 - 1.0))
                        .collect(Collectors.toSet()),
                designs.stream().map(x -> List.of(x[0], x[1], x[2])).collect(Collectors.toSet()));
        assertEquals(Optional.empty(), domain(WHOLE, REAL).listed());
        assertEquals(
                Optional.empty(), domain(Input.ranged("many", "", 0, 1e6, true)).listed());
    }

    @Test
    void aDesignIsInRangeAndWholeAndHasUncertainInputsAtTheirMedians() {
        Domain domain = domain(REAL, WHOLE, UNCERTAIN);
        assertArrayEquals(new double[] {3, 4, 7}, domain.snapped(new double[] {5, 3.6, 9}));
        assertArrayEquals(new double[] {3, 4, 9}, domain.withinRanges(new double[] {5, 3.6, 9}));
        assertArrayEquals(new double[] {-1, 2, 7}, domain.snapped(new double[] {-1 + 1e-14, 0, 7}));
        assertTrue(domain.holds(new double[] {0.5, 4, 7}));
        assertFalse(domain.holds(new double[] {0.5, 4.5, 7}));
        assertFalse(domain.holds(new double[] {3.5, 4, 7}));
    }
}
