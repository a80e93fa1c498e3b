package org.sonde.cli.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;

/**
 * A formula of t, and measurements of it.
 *
 * @param ranges of the parameters, by name
 * @param truth the value of each parameter
 */
record Campaign(Map<String, List<Double>> ranges, double[] truth, String formula, double[] t, double[] measured) {
    /** One of NIST's certified regressions. */
    static Campaign of(JsonNode problem) {
        Map<String, List<Double>> ranges = new LinkedHashMap<>();
        problem.get("parameters")
                .forEach(each -> ranges.put(each.get("name").asText(), Rows.boxed(numbers(each.get("range")))));
        return new Campaign(
                ranges,
                problem.get("parameters")
                        .valueStream()
                        .mapToDouble(each -> each.get("certified").asDouble())
                        .toArray(),
                problem.get("y").asText().replaceAll("\\bx\\b", "t"),
                numbers(problem.get("x")),
                numbers(problem.get("measured")));
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    /** With the ranges of a, b, c and so on, and no measurements yet. {@code t} goes in even steps up to its end. */
    static Campaign of(String formula, double end, int points, double[]... ranges) {
        Map<String, List<Double>> named = new LinkedHashMap<>();
        Stream.of(ranges).forEach(range -> named.put(String.valueOf((char) ('a' + named.size())), Rows.boxed(range)));
        return new Campaign(
                named,
                new double[ranges.length],
                formula,
                Rows.of(points, i -> end * (i + 1) / points),
                new double[points]);
    }

    /** Exact measurements of another formula, at parameters from the middle 60% of the ranges. */
    Campaign drawn(String nature, RandomStream random) {
        double[] drawn = Rows.of(
                ranges.values(),
                range -> range.get(0) + (range.get(1) - range.get(0)) * (0.2 + 0.6 * random.uniform()));
        try {
            Expression parsed = Expression.parse(nature, Lists.concat(ranges.keySet(), List.of("t")));
            return new Campaign(ranges, drawn, formula, t, Rows.map(t, at -> parsed.evaluate(Rows.append(drawn, at))));
        } catch (ExpressionException mistake) {
            throw new AssertionError(mistake);
        }
    }

    Campaign with(DoubleUnaryOperator error) {
        return new Campaign(ranges, truth, formula, t, Rows.map(measured, error));
    }

    /** Writes the measurements, and returns the study. {@code keys} are those of the goal. */
    String study(Workspace folder, String keys, int budget) throws IOException {
        folder.write(
                "test.csv",
                IntStream.range(0, t.length)
                        .mapToObj(i -> t[i] + "," + measured[i])
                        .collect(Collectors.joining("\n", "t,y\n", "\n")));
        return """
                inputs: [%s]
                outputs: [{name: y, along: t}]
                solver: {type: formula, formulas: {y: '%s'}, grid: {range: [%s, %s], points: 2001}}
                goal: {type: inference, measurements: test.csv, %s}
                strategy: {budget: %d}
                """.formatted(
                        String.join(
                                ", ",
                                Lists.map(
                                        ranges.entrySet(),
                                        each -> "{name: " + each.getKey() + ", range: " + each.getValue() + "}")),
                        formula,
                        Rows.min(t),
                        Rows.max(t),
                        keys,
                        budget);
    }

    /** A number of each parameter in an answer. In the pointer, %s stands for the name. */
    double[] in(Answer answer, String pointer) {
        return Rows.of(
                ranges.keySet(),
                name -> answer.json().at(pointer.formatted(name)).asDouble());
    }

    /** How many of an answer's intervals hold the truth. */
    int held(Answer answer) {
        double[] low = in(answer, "/posterior/%s/interval/0");
        double[] high = in(answer, "/posterior/%s/interval/1");
        return Ranks.where(truth.length, j -> low[j] <= truth[j] && truth[j] <= high[j]).length;
    }

    double[] widths(Answer answer) {
        double[] widths = in(answer, "/posterior/%s/interval/1");
        Rows.addScaled(widths, -1, in(answer, "/posterior/%s/interval/0"));
        return widths;
    }
}
