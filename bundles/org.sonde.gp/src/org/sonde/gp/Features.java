package org.sonde.gp;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.gp.internal.input.InputMap;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/**
 * The coordinates in which a process sees a study's inputs. An input may have none, if the output cannot depend on it,
 * or several, as a named choice has.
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

        Term write(Term value) {
            if (!table.isEmpty()) {
                return value.indexing(Term.table("choices", Rows.of(table, Double::doubleValue)))
                        .named("choice");
            }
            return logarithmic ? value.atLeast(Double.MIN_NORMAL).apply("log").named("log_input") : value;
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
        return new Features(names.size(), Lists.of(names.size(), j -> new Feature(names.get(j), j, false, List.of())));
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
        return Points.ofColumns(Rows.matrix(all, feature -> Rows.map(points.column(feature.input), feature::at)));
    }

    InputMap map() {
        return arePlain()
                ? InputMap.NONE
                : new InputMap() {
                    @Override
                    public Points apply(Points points) {
                        return of(points);
                    }

                    @Override
                    public List<Term> write(List<Term> point) {
                        return Lists.map(all, feature -> feature.write(point.get(feature.input)));
                    }

                    @Override
                    public double[] pullBack(double[] point, double[] gradient) {
                        double[] byInputs = new double[point.length];
                        for (int k = 0; k < gradient.length; k++) {
                            Feature feature = all.get(k);
                            byInputs[feature.input] += feature.slope(point[feature.input]) * gradient[k];
                        }
                        return byInputs;
                    }
                };
    }

    List<String> names() {
        return Lists.map(all, Feature::name);
    }
}
