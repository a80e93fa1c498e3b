package org.sonde.criteria.optimization.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.OutputResponse;
import org.sonde.criteria.optimization.internal.response.PlainResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.Condition;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;

/** The search against closed forms and brute force. The models are formulas, so any error is the search's own. */
class ConstrainedSearchTest {
    /** The first function is the objective. */
    private static ConstrainedSearch search(InputSpace space, List<ToDoubleFunction<double[]>> functions) {
        Points runs = space.allowedPoints(8, new Seed(1).stream());
        return new ConstrainedSearch(
                new ResponseSurface(
                        new Domain(space, Optional.empty()),
                        functions.stream()
                                .<OutputResponse>map(
                                        function -> new PlainResponse(OutputModel.ofFormula(function, runs), 1, 0))
                                .toList(),
                        IntStream.range(0, functions.size()).boxed().toList(),
                        1),
                0,
                0);
    }

    @Test
    void aCornerOfTenConstraintsIsReachedFromOutside() {
        List<ToDoubleFunction<double[]>> functions =
                new ArrayList<>(List.of(x -> Arrays.stream(x).sum()));
        IntStream.range(0, 10).forEach(j -> functions.add(x -> 4 - x[j] * x[j] * x[(j + 1) % 10] / 2));
        double[] start = IntStream.range(0, 10).mapToDouble(j -> 1 + j % 3).toArray();
        Design best = search(Fixtures.cube(10, 0.5, 9), functions).near(start, 1);
        assertTrue(best.isFeasible());
        assertEquals(20, best.values()[0], 1e-4);
    }

    @Test
    void anActiveConditionAndFiveDecades() {
        InputSpace space = InputSpace.of(
                        List.of(Input.ranged("a", "", 1e-5, 1, false), Input.ranged("b", "", 1e-5, 1, false)))
                .restrictedBy(List.of(new Condition("b <= a", x -> x[1] - x[0])));
        Design best = search(space, List.of(x -> x[0] * x[1], x -> Math.log(1e-16 / (x[0] * Math.pow(x[1], 3)))))
                .near(new double[] {0.5, 0.1}, 1);
        assertTrue(best.isFeasible() && space.allows(best.point()));
        assertArrayEquals(new double[] {1e-4, 1e-4}, best.point(), 1e-8);
    }

    @Test
    void stockSizesAndMaterialsAgreeWithBruteForce() {
        List<Double> sizes = List.of(2.0, 3.0, 5.0, 6.0, 8.0, 11.0, 15.0);
        InputSpace space = InputSpace.of(List.of(
                Input.listed("width", "", new InputKind.Values(sizes, false), false),
                Input.ranged("height", "", 2, 20, true),
                Input.listed("material", "", new InputKind.Choices(List.of("a", "b", "c"), Map.of()), false)));
        List<double[]> all = new Domain(space, Optional.empty())
                .listed()
                .orElseThrow()
                .points()
                .rows();
        RandomStream random = new Seed(1).stream();
        for (int trial = 0; trial < 20; trial++) {
            double[] prices = Arrays.stream(random.normals(3))
                    .map(normal -> Math.exp(normal / 4))
                    .toArray();
            double needed = 100 + 3000 * random.uniform();
            ToDoubleFunction<double[]> cost = x -> prices[(int) x[2]] * (x[0] * x[1] + x[1] * x[1] / 2);
            ToDoubleFunction<double[]> weakness = x -> Math.log(needed / (x[0] * x[0] * x[1] * x[1] * (1 + x[2] / 2)));
            assertEquals(
                    all.stream()
                            .filter(x -> weakness.applyAsDouble(x) <= 0)
                            .mapToDouble(cost)
                            .min()
                            .orElseThrow(),
                    search(space, List.of(cost, weakness))
                            .from(List.of(all.get(random.below(all.size()))))
                            .get(0)
                            .values()[0],
                    1e-6,
                    "trial " + trial);
        }
    }
}
