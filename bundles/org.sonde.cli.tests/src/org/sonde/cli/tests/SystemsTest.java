package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/** Systems of limits, and what a reliability engineer reads after the probability. */
class SystemsTest extends InWorkspace {
    private static Map<String, JsonNode> rows(Answer answer, String table, String... keys) {
        return answer.json()
                .at("/details/" + table)
                .valueStream()
                .collect(Collectors.toMap(
                        row -> Stream.of(keys).map(key -> row.get(key).asText()).collect(Collectors.joining(" ")),
                        row -> row));
    }

    /** Problem RP57 of OpenTURNS's benchmark. */
    @Test
    void anyAndAllNest() {
        Answer answer = Answer.of(workspace, """
                    inputs: [{name: x1, law: normal, mean: 0, sd: 1}, {name: x2, law: normal, mean: 0, sd: 1}]
                    outputs: [{name: g1}, {name: g2}, {name: g3}]
                    solver: {type: formula, formulas: {g1: -x1^2 + x2^3 + 3, g2: 2 - x1 - 8*x2, g3: (x1 + 3)^2 + (x2 + 3)^2 - 4}}
                    goal:
                      type: failure-probability
                      any: [{all: [{output: g1, below: 0}, {output: g2, below: 0}]}, {output: g3, below: 0}]
                    """).assertSettledOn(0.0284);
        assertEquals(
                Normal.cdf(-2 / Math.sqrt(65)),
                rows(answer, "limits", "output").get("g2").get("probability").asDouble(),
                0.01);
    }

    /** The margin is normal, so each figure has a closed form. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.75})
    void derivativesAndFactorsAreThoseOfTheClosedForm(double correlation) {
        Answer answer = Answer.of(workspace, """
            inputs:
              - {name: load, law: normal, mean: 40, sd: 3, characteristic: 0.95}
              - {name: strength, law: normal, mean: 54, sd: 4, characteristic: 0.05}
              - {name: wear, law: normal, mean: 3, sd: 1}
            correlations: [{between: [load, strength], value: %s}]
            outputs: [{name: margin}]
            solver: {type: formula, formulas: {margin: strength - load - wear}}
            goal: {type: failure-probability, output: margin, below: 0}
            """.formatted(correlation));
        double sd = Math.sqrt(26 - 24 * correlation);
        double index = 11 / sd;
        List<String> names = List.of("load", "strength", "wear");
        double[] signed = {-3, 4, -1};
        double[] withMargin = {-3 + 4 * correlation, 4 - 3 * correlation, -1};
        Map<String, JsonNode> derivatives = rows(answer, "sensitivities", "input", "parameter");
        Map<String, JsonNode> factors = rows(answer, "factors", "input");
        for (int j = 0; j < 3; j++) {
            double bySd = -index * Math.signum(signed[j]) * withMargin[j] / (sd * sd);
            assertEquals(
                    Math.signum(signed[j]) / sd,
                    derivatives.get(names.get(j) + " mean").get("derivative").asDouble(),
                    0.03 / sd);
            assertEquals(
                    bySd,
                    derivatives.get(names.get(j) + " sd").get("derivative").asDouble(),
                    Math.max(0.005, 0.03 * Math.abs(bySd)));
            assertEquals(
                    signed[j] / Math.sqrt(26),
                    factors.get(names.get(j)).get("alpha").asDouble(),
                    0.005);
            assertEquals(
                    signed[j] * signed[j] / 26,
                    rows(answer, "drivers", "input")
                            .get(names.get(j))
                            .get("share")
                            .asDouble(),
                    0.02);
        }
        double fractile = Normal.quantile(0.95);
        assertEquals(
                (40 - 3 * index * withMargin[0] / sd) / (40 + 3 * fractile),
                factors.get("load").get("factor").asDouble(),
                0.003);
        assertEquals(
                (54 - 4 * fractile) / (54 - 4 * index * withMargin[1] / sd),
                factors.get("strength").get("factor").asDouble(),
                0.003);
        assertFalse(factors.get("wear").has("factor"));
    }

    /** The logarithm of the ratio is normal. */
    @Test
    void aLognormalInputStaysLognormal() {
        Map<String, JsonNode> derivatives = rows(Answer.of(workspace, """
                    inputs: [{name: r, law: lognormal, mean: 3, sd: 0.6}, {name: s, law: lognormal, mean: 1, sd: 0.3}]
                    outputs: [{name: y}]
                    solver: {type: formula, formulas: {y: s / r}}
                    goal: {type: failure-probability, output: y, above: 1}
                    """), "sensitivities", "input", "parameter");
        DoubleBinaryOperator index = (mean, sd) -> {
            double variance = Math.log1p(Math.pow(sd / mean, 2));
            return (Math.log(3 / mean) + (variance - Math.log(1.04)) / 2) / Math.sqrt(variance + Math.log(1.04));
        };
        double byMean = (index.applyAsDouble(1.001, 0.3) - index.applyAsDouble(0.999, 0.3)) / 0.002;
        double bySd = (index.applyAsDouble(1, 0.301) - index.applyAsDouble(1, 0.299)) / 0.002;
        assertEquals(byMean, derivatives.get("s mean").get("derivative").asDouble(), 0.03 * Math.abs(byMean));
        assertEquals(bySd, derivatives.get("s sd").get("derivative").asDouble(), 0.03 * Math.abs(bySd));
    }

    /** Two independent limits. The cheapest design gives the dearer part more of the risk, by Lagrange's rule. */
    @Test
    void oneIndexHoldsForAWholeSystem() {
        Answer answer = Answer.of(workspace, """
            inputs:
              - {name: a, range: [1, 6]}
              - {name: b, range: [1, 6]}
              - {name: p, law: normal, mean: 0, sd: 1}
              - {name: q, law: normal, mean: 0, sd: 1}
            outputs: [{name: cost}, {name: first}, {name: second}]
            solver: {type: formula, formulas: {cost: a + 4 * b, first: p - a, second: q - b}}
            goal:
              type: optimization
              minimize: cost
              constraints: [{any: [{output: first, above: 0}, {output: second, above: 0}], index: 3}]
            """);
        double least = Rows.min(Rows.of(1000, k -> {
            double a = 3.001 + k / 500.0;
            return a + 4 * Normal.quantile(Normal.cdf(3) / Normal.cdf(a));
        }));
        assertTrue(answer.converged(), answer.json()::toString);
        assertEquals(least, answer.estimate(), 0.005 * least);
        JsonNode best = answer.json().at("/best/inputs");
        assertEquals(
                3,
                Normal.quantile(Normal.cdf(best.get("a").asDouble())
                        * Normal.cdf(best.get("b").asDouble())),
                0.03);
        assertEquals(3, answer.json().at("/details/constraints/0/index").asDouble(), 0.03);
    }

    /** The size must be 2 + 3 t, so the cost is 2 + 3 t + 0.12 / t, which is least at t = 0.2. */
    @Test
    void aToleranceIsTradedAgainstItsCost() {
        Answer answer = Answer.of(workspace, """
            inputs: [{name: size, range: [1, 5]}, {name: tolerance, range: [0.05, 0.5]}]
            outputs: [{name: cost}, {name: strength}]
            solver: {type: formula, formulas: {cost: size + 0.12 / tolerance, strength: size^2}}
            goal: {type: optimization, minimize: cost, scatter: {size: tolerance}, constraints: [{output: strength, above: 4, index: 3}]}
            """);
        assertEquals(3.2, answer.estimate(), 0.02);
        assertEquals(0.2, answer.json().at("/best/inputs/tolerance").asDouble(), 0.03);
    }

    /** The closed form for a sum with two correlated terms is in Iooss and Prieur (2019). */
    @Test
    void shapleyEffectsShareOutWhatCorrelatedInputsGive() {
        JsonNode outputs = Answer.of(workspace, """
                    inputs:
                      - {name: a, law: normal, mean: 0, sd: 1}
                      - {name: b, law: normal, mean: 0, sd: 1}
                      - {name: c, law: normal, mean: 0, sd: 2}
                    correlations: [{between: [b, c], value: 0.6}]
                    outputs: [{name: sum}, {name: part}]
                    solver: {type: formula, formulas: {sum: a + b + c, part: b}}
                    goal: {type: surrogate, output: [sum, part]}
                    """).json().get("outputs");
        Map.of(
                        "/sum/shapley/a", 1 / 8.4,
                        "/sum/shapley/b", (1 + 1.2 + 0.18 * 3) / 8.4,
                        "/sum/shapley/c", (4 + 1.2 - 0.18 * 3) / 8.4,
                        "/part/shapley/b", 0.82,
                        "/part/shapley/c", 0.18)
                .forEach((path, share) ->
                        assertEquals(share, outputs.at(path + "/share").asDouble(), 0.01, path));
    }
}
