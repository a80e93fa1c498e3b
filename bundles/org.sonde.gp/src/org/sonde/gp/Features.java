package org.sonde.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/**
 * The coordinates in which a process sees a study's inputs. An input may have none, if the output cannot depend on it, or several, as a named
 * choice has.
 */
public record Features(int inputs, List<Feature> all) {
    /**
     * One coordinate.
     *
     * @param table its value for each whole value of the input, from 0 on; empty for the input itself, or its logarithm
     */
    public record Feature(String name, int input, boolean logarithmic, List<Double> table) {
        double at(double value) {
            if (!table.isEmpty()) {
                return table.get((int) Math.max(0, Math.min(table.size() - 1, Math.rint(value))));
            }
            return logarithmic ? Math.log(Math.max(Double.MIN_NORMAL, value)) : value;
        }

        double slope(double value) {
            return !table.isEmpty() ? 0 : logarithmic ? 1 / value : 1;
        }
    }

    public Features {
        all = List.copyOf(all);
    }

    /** Each input as it is. */
    public static Features plain(List<String> names) {
        return new Features(
                names.size(),
                IntStream.range(0, names.size())
                        .mapToObj(j -> new Feature(names.get(j), j, false, List.of()))
                        .toList());
    }

    /** Whether the coordinates are just the inputs. */
    public boolean arePlain() {
        return all.size() == inputs
                && IntStream.range(0, inputs)
                        .allMatch(j -> all.get(j).input == j
                                && !all.get(j).logarithmic
                                && all.get(j).table.isEmpty());
    }

    public Points of(Points points) {
        return Points.ofColumns(all.stream()
                .map(feature -> {
                    double[] column = points.column(feature.input);
                    Arrays.setAll(column, i -> feature.at(column[i]));
                    return column;
                })
                .toArray(double[][]::new));
    }

    double[] of(double[] point) {
        return all.stream()
                .mapToDouble(feature -> feature.at(point[feature.input]))
                .toArray();
    }

    /** The point that has these coordinates, or the nearest. An input that has none keeps its value in {@code rest}. */
    double[] point(double[] coordinates, double[] rest) {
        double[] point = rest.clone();
        for (int k = 0; k < all.size(); k++) {
            Feature feature = all.get(k);
            point[feature.input] = feature.table.isEmpty()
                    ? feature.logarithmic ? Math.exp(coordinates[k]) : coordinates[k]
                    : IntStream.range(0, feature.table.size())
                            .boxed()
                            .min(Comparator.comparingDouble(level -> IntStream.range(0, all.size())
                                    .filter(other -> all.get(other).input == feature.input)
                                    .mapToDouble(
                                            other -> Math.abs(all.get(other).at(level) - coordinates[other]))
                                    .sum()))
                            .orElseThrow();
        }
        return point;
    }

    List<String> names() {
        return all.stream().map(Feature::name).toList();
    }
}
