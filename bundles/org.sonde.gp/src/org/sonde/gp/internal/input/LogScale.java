package org.sonde.gp.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/**
 * The logarithms of some inputs. Each is multiplied by a typical value of its input, so that a length scale keeps the
 * input's unit there.
 *
 * @param typical for each input, that value; or 0 if the input stays as it is
 * @param least for each input, a value far below all the runs. Below it the logarithm is mirrored, so that it exists
 *     everywhere
 */
public record LogScale(List<Double> typical, List<Double> least) implements InputMap {
    static final LogScale NONE = new LogScale(List.of(), List.of());

    public boolean isLogarithmic(int input) {
        return input < typical.size() && typical.get(input) > 0;
    }

    @Override
    public Points apply(Points points) {
        if (typical.isEmpty()) {
            return points;
        }
        double[][] columns = Rows.columns(points);
        IntStream.range(0, columns.length).filter(this::isLogarithmic).forEach(j -> {
            double unit = typical.get(j);
            double knee = least.get(j);
            for (int i = 0; i < columns[j].length; i++) {
                double ratio = columns[j][i] / knee;
                columns[j][i] = unit * (ratio >= 1 ? Math.log(ratio) : -Math.log(2 - ratio));
            }
        });
        return Points.ofColumns(columns);
    }

    @Override
    public List<Term> write(List<Term> point) {
        return Lists.of(point.size(), j -> {
            if (!isLogarithmic(j)) {
                return point.get(j);
            }
            Term ratio = point.get(j).over(least.get(j)).named("ratio");
            return ratio.is(">=", 1)
                    .choose(
                            ratio.apply("log"),
                            Term.of(2).minus(ratio).apply("log").times(-1))
                    .times(typical.get(j))
                    .named("log_input");
        });
    }

    @Override
    public double[] pullBack(double[] point, double[] gradient) {
        return Rows.of(
                point.length,
                j -> gradient[j]
                        * (isLogarithmic(j) ? typical.get(j) / Math.max(point[j], 2 * least.get(j) - point[j]) : 1));
    }
}
