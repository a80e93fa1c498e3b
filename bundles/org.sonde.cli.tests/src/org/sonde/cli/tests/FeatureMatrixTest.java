package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature of the model with every goal, on tiny studies. */
class FeatureMatrixTest extends InWorkspace {
    /** A goal, with the first input that suits it, and the range in which its answer must lie. */
    private enum Goal {
        PROBABILITY("law: normal, mean: 0.5, sd: 0.2", "type: failure-probability, output: y, above: 2", 0.3, 0.7),
        SET("range: [0, 1]", "type: excursion-set, output: y, above: 2", 0.3, 0.7),
        QUANTILE("law: normal, mean: 0.5, sd: 0.2", "type: quantile, output: y, level: 0.5", 1.8, 2.2),
        OPTIMUM("range: [0, 1]", "type: optimization, maximize: y", 2.7, 3.3),
        CALIBRATION("range: [0, 1]", "type: calibration, output: y, level: 0.9", 1, 1.1),
        SURROGATE("range: [0, 1]", "type: surrogate, output: y", 0.9, 1),
        INFERENCE("range: [0, 1]", "type: inference, measurements: tests.csv, error: 0.1", 0.4, 0.6);

        final String input;
        final String keys;
        final double least;
        final double most;

        Goal(String input, String keys, double least, double most) {
            this.input = input;
            this.keys = keys;
            this.least = least;
            this.most = most;
        }
    }

    /** A feature, with what it makes of the output, the second input's law, and the keys that it adds. */
    private enum Feature {
        PIECES("max(1.5, %s)", "mean: 0, sd: 0.05", ""),
        NOISE("%s + 0.02 * sin(9973 * a + 7919 * b)", "mean: 0, sd: 0.05", "model: {noise: estimate}"),
        LEVELS(
                "%s * (0.9 + 0.1 * fine)",
                "mean: 0, sd: 0.05", "fidelity: {name: fine, levels: [{value: 0, cost: 1}, {value: 1, cost: 4}]}"),
        DATA("%s", "data: record.csv", ""),
        BAYES("%s", "mean: 0, sd: 0.05", "model: {estimation: bayes}"),
        CRASHES("%s + 0 * sqrt((a - 0.25)^2 - 0.005)", "mean: 0, sd: 0.05", "");

        final String output;
        final String law;
        final String keys;

        Feature(String output, String law, String keys) {
            this.output = output;
            this.law = law;
            this.keys = keys;
        }
    }

    static Stream<Arguments> cells() {
        return Stream.of(Goal.values())
                .flatMap(goal -> Stream.of(Feature.values()).map(feature -> Arguments.of(goal, feature)));
    }

    @ParameterizedTest(name = "{0} with {1}")
    @MethodSource("cells")
    void theAnswerIsRightAndItsErrorsAreNamed(Goal goal, Feature feature) throws IOException {
        workspace.write("tests.csv", "y\n1.95\n2.05\n");
        workspace.write("record.csv", "b\n-0.08\n-0.04\n-0.02\n0\n0.01\n0.02\n0.04\n0.07\n");
        String study = """
    inputs: [{name: a, %s}, {name: b, law: normal, %s}]
    outputs: [{name: y}]
    solver: {type: formula, formulas: {y: "%s"}}
    goal: {%s}
    strategy: {initial: 10, budget: 11}
    %s
    """.formatted(
                        goal.input, feature.law, feature.output.formatted("(1 + 2 * a + b)"), goal.keys, feature.keys);
        Answer answer = Answer.of(workspace, study);
        assertTrue(goal.least <= answer.estimate() && answer.estimate() <= goal.most, answer::toString);
        assertTrue(answer.json().at("/details/errors/0/share").asDouble() > 0, answer::toString);
        assertTrue(answer.json().at("/figures").has("hidden"), answer::toString);
    }
}
