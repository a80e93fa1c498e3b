package org.sonde.criteria.exploration.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** The goal surrogate: its Q², and what it says of the output's distribution and of the inputs. */
class SurrogateTest {
    private static final InputSpace NORMALS = Fixtures.space(Laws.normal(0, 1), Laws.normal(0, 2));
    private static final InputSpace SQUARE =
            InputSpace.of(List.of(Input.ranged("x1", "", 0, 1, false), Input.ranged("x2", "", 0, 1, false)));

    private static Plan plan(InputSpace space, Map<String, ?> keys, CriterionType<?> criterion) {
        GoalType type = new SurrogateType();
        Settings settings = Settings.of(type, keys);
        Variables variables = Fixtures.variables(space);
        Strategy strategy = new Strategy(
                Fixtures.criterion(criterion),
                Strategy.defaultInitial(Fixtures.MODEL, space.dimension()),
                100,
                type.defaults(settings, variables, Fixtures.MODEL).tolerance(),
                true);
        return new Plan(variables, type.create(settings, variables), Fixtures.MODEL, strategy, new Seed(1));
    }

    /** The result from 16 runs of 10 + x1 + x2. */
    private static Result ofASum(InputSpace space) {
        Points normals = new Sobol(16, 2).normal(new Seed(1).stream());
        Engine engine = new Engine(plan(space, Map.of("output", "y"), new Imse()));
        for (int i = 0; i < normals.size(); i++) {
            double[] x = {2 * normals.get(i, 0), 4 * normals.get(i, 1)};
            engine.tell(Run.pending(i + 1, x).done(10 + x[0] + x[1]));
        }
        return engine.result();
    }

    private static Map<String, Detail> tables(Result result) {
        return result.details().stream().collect(Collectors.toMap(Detail::key, Function.identity()));
    }

    private static double figure(Result result, int row) {
        return (Double) tables(result).get("distribution").objects().get(row).get("value");
    }

    private static double index(Result result, String input, String kind) {
        return (Double) ((Map<?, ?>) ((Map<?, ?>) result.keys().get("sobol")).get(input)).get(kind);
    }

    private static double branin(double[] x) {
        double first = 15 * x[0] - 5;
        return Math.pow(15 * x[1] - 5.1 / (4 * Math.PI * Math.PI) * first * first + 5 / Math.PI * first - 6, 2)
                + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(first)
                + 10;
    }

    @Test
    void aSumOfNormalInputsHasItsIndicesAndItsDistribution() {
        Result result = ofASum(NORMALS);
        assertEquals(0.2, index(result, "x1", "first"), 0.002);
        assertEquals(0.8, index(result, "x2", "total"), 0.002);
        assertEquals(10, figure(result, 0), 0.01);
        assertEquals(Math.sqrt(5), figure(result, 1), 0.01);
        double[] levels = {0.01, 0.05, 0.5, 0.95, 0.99};
        for (int k = 0; k < levels.length; k++) {
            assertEquals(10 + Math.sqrt(5) * Normal.quantile(levels[k]), figure(result, 2 + k), 0.03);
        }
    }

    @Test
    void correlatedInputsHaveADistributionAndNoIndices() {
        Result result = ofASum(NORMALS.correlated(new double[][] {{1, 0.5}, {0.5, 1}}));
        assertTrue(result.warnings().toString().contains("Sobol indices do not apply"), result.warnings()::toString);
        assertFalse(result.keys().containsKey("sobol") || tables(result).containsKey("sobol"));
        assertEquals(Math.sqrt(7), figure(result, 1), 0.01);
    }

    static List<CriterionType<?>> criteria() {
        return List.of(new Imse(), new MaxVariance(), new Maximin());
    }

    @ParameterizedTest
    @MethodSource("criteria")
    void everyCriterionStopsAtTheQ2ThatIsSet(CriterionType<?> criterion) {
        Engine engine = new Engine(plan(SQUARE, Map.of("output", "y", "q2", 0.995), criterion));
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            engine.tell(next.get().done(branin(next.get().inputs())));
        }
        Result result = engine.result();
        assertEquals(Optional.of(Stop.CONVERGED), result.stopped());
        assertTrue(result.estimate().orElseThrow().value() >= 0.995 && result.runs() < 45, result::toString);
    }

    @Test
    void q2IsTheShareOfTheVarianceThatRefittingWithoutEachRunPredicts() {
        Prior prior = new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(1e4, List.of(0.8, 1.5), 0));
        Points points = new Sobol(16, 2).uniform(new Seed(2).stream());
        Observations all = Fixtures.observe(points, SurrogateTest::branin);
        double errors = IntStream.range(0, 16)
                .mapToDouble(out -> {
                    Points others = points.select(
                            IntStream.range(0, 16).filter(i -> i != out).toArray());
                    double predicted = prior.given(Fixtures.observe(others, SurrogateTest::branin))
                            .means(points.select(out))[0];
                    return Math.pow(predicted - all.values()[out], 2);
                })
                .sum();
        double unexplained = errors / Moments.squares(all.values());
        Findings findings =
                Fixtures.belief(SQUARE, prior.given(all), 1.01 * unexplained).findings();
        assertEquals(1 - unexplained, findings.estimate().orElseThrow().value(), 1e-9);
        assertTrue(findings.precise());
        assertFalse(Fixtures.belief(SQUARE, prior.given(all), 0.99 * unexplained)
                .findings()
                .precise());
    }

    @Test
    void anOutputThatHasNotMovedHasNoEstimateAndNoTables() {
        Posterior flat = new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(1, List.of(1.0, 1.0), 0))
                .given(Fixtures.observe(new Sobol(8, 2).uniform(new Seed(2).stream()), x -> 3));
        Belief belief = Fixtures.belief(SQUARE, flat, 0.01);
        assertEquals(Optional.empty(), belief.findings().estimate());
        assertFalse(belief.findings().precise());
        assertEquals(List.of(), belief.details());
        assertEquals(Map.of(), belief.keys());
    }
}
