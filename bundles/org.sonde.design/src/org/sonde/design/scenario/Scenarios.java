package org.sonde.design.scenario;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;

/**
 * Equally likely values of what is uncertain about a design. An input with a law takes the scenario's value. An input to choose
 * takes the design's value, plus the scenario's scatter. A design is a whole point, whose inputs with a law are ignored.
 */
public final class Scenarios {
    private final int[] chosen;
    /** For an input with a law, its value in each scenario. For an input to choose, the scatter that is added to the design. */
    private final Points values;

    private Scenarios(int[] chosen, Points values) {
        this.chosen = chosen;
        this.values = values;
    }

    /** The indices of the inputs to choose, which have no law and are not constant. */
    public static int[] designInputs(InputSpace space) {
        return Ranks.where(space.dimension(), j -> space.inputs().get(j).isFree());
    }

    /** One scenario for each point, with the point's uncertain inputs and no scatter. */
    public static Scenarios of(InputSpace space, Points points) {
        return of(space, points, input -> new double[points.size()]);
    }

    /**
     * Randomly shifted Sobol points under the inputs' laws.
     *
     * @param scatter for each input to choose, the standard deviation of a normal error in it
     */
    public static Scenarios draw(InputSpace space, double[] scatter, int count, RandomStream random) {
        Points normals = new Sobol(count, space.dimension()).normal(random);
        return of(
                space,
                space.measure().fromStandardNormal(normals),
                input -> Rows.map(normals.column(input), normal -> scatter[input] * normal));
    }

    private static Scenarios of(InputSpace space, Points points, IntFunction<double[]> scatter) {
        int[] chosen = designInputs(space);
        double[][] columns = Rows.columns(points);
        Arrays.stream(chosen).forEach(input -> columns[input] = scatter.apply(input));
        return new Scenarios(chosen, Points.ofColumns(columns));
    }

    public int size() {
        return values.size();
    }

    public Scenarios first(int count) {
        return new Scenarios(chosen, values.slice(0, count));
    }

    /** One of the scenarios, repeated {@code count} times. */
    public Scenarios repeating(int scenario, int count) {
        return new Scenarios(
                chosen,
                values.select(IntStream.range(0, count).map(any -> scenario).toArray()));
    }

    /** The solver's inputs for one design, in each scenario. */
    public Points at(double[] design) {
        return at(scenario -> design);
    }

    /** The same with a design of its own for each scenario. */
    public Points at(IntFunction<double[]> designs) {
        double[][] columns = Rows.columns(values);
        for (int scenario = 0; scenario < size(); scenario++) {
            double[] design = designs.apply(scenario);
            for (int input : chosen) {
                columns[input][scenario] += design[input];
            }
        }
        return Points.ofColumns(columns);
    }
}
