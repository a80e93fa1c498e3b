package org.sonde.design.posterior;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Variables;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Settings;
import org.sonde.options.text.Decimals;

/**
 * The tests of a campaign. Each gives its own values to some inputs that are constants to the goal.
 *
 * @param inputs the indices of those inputs
 * @param settings for each test, a value of each of them. There is at least one test
 */
public record Experiments(List<Integer> inputs, List<List<Double>> settings) {
    /** One test, with the constants as they are. */
    public static final Experiments ONE = new Experiments(List.of(), List.of(List.of()));

    /** A solver may be given a setting with fewer digits. */
    private static final double ROUNDED = 1e-4;

    /** The type of a goal whose runs are made at the settings of tests. */
    public interface Source {
        Experiments experiments(Settings settings, Variables variables);
    }

    public int size() {
        return settings.size();
    }

    /** The values that the k-th of the inputs takes, in rising order. */
    public List<Double> values(int k) {
        return settings.stream().map(each -> each.get(k)).distinct().sorted().toList();
    }

    /** The settings of each test, by the inputs' indices. */
    public List<Map<Integer, Double>> byInput() {
        return Lists.map(
                settings, each -> inputs.stream().collect(Collectors.toMap(j -> j, j -> each.get(inputs.indexOf(j)))));
    }

    /** A copy of the point, with the settings of a test. */
    public double[] at(double[] point, int test) {
        return Rows.of(
                point.length, j -> inputs.contains(j) ? settings.get(test).get(inputs.indexOf(j)) : point[j]);
    }

    public Points at(Points points, int test) {
        return inputs.isEmpty()
                ? points
                : Points.ofColumns(Rows.matrix(
                        points.dimension(),
                        j -> inputs.contains(j)
                                ? Rows.of(points.size(), i -> settings.get(test).get(inputs.indexOf(j)))
                                : points.column(j)));
    }

    /** The distance from a point's settings to a test's. The extent of each setting counts as 1. */
    public double distance(double[] point, int test) {
        return Math.sqrt(Rows.sum(inputs.size(), k -> {
            double extent = Moments.extent(Rows.of(settings, each -> each.get(k)));
            return extent > 0
                    ? Math.pow((point[inputs.get(k)] - settings.get(test).get(k)) / extent, 2)
                    : 0;
        }));
    }

    public int nearest(double[] point) {
        return Ranks.least(Rows.of(size(), test -> distance(point, test)));
    }

    /** The test whose settings a point has, if there is one. */
    public OptionalInt of(double[] point) {
        int test = nearest(point);
        double[] meant = at(point, test);
        return inputs.stream().allMatch(j -> Math.abs(point[j] - meant[j]) <= ROUNDED * Math.abs(meant[j]))
                ? OptionalInt.of(test)
                : OptionalInt.empty();
    }

    /** A test's settings in words, such as "load = 500 N". */
    public String describe(int test, InputSpace space) {
        return String.join(", ", Lists.of(inputs.size(), k -> {
            Input input = space.inputs().get(inputs.get(k));
            return (input.name() + " = " + Decimals.exact(settings.get(test).get(k)) + " " + input.unit()).strip();
        }));
    }
}
