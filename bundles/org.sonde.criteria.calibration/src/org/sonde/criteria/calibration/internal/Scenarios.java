package org.sonde.criteria.calibration.internal;

import java.util.function.IntFunction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Equally likely values of the inputs that have a law.
 *
 * @param parameters the indices of the other inputs that vary. Their values in {@code points} are ignored
 */
record Scenarios(int[] parameters, Points points) {
    Scenarios first(int count) {
        return new Scenarios(parameters, points.slice(0, count));
    }

    /** One of the scenarios, repeated {@code count} times. */
    Scenarios repeating(int scenario, int count) {
        return new Scenarios(parameters, points.select(Ranks.map(new int[count], any -> scenario)));
    }

    /** The solver's inputs in each scenario, with the parameters of one point. */
    Points at(double[] design) {
        return at(scenario -> design);
    }

    /** The same with parameters of its own for each scenario. */
    Points at(IntFunction<double[]> designs) {
        double[][] columns = Rows.columns(points);
        for (int scenario = 0; scenario < points.size(); scenario++) {
            double[] design = designs.apply(scenario);
            for (int input : parameters) {
                columns[input][scenario] = design[input];
            }
        }
        return Points.ofColumns(columns);
    }
}
