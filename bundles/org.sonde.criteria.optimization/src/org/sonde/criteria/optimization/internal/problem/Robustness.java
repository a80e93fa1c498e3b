package org.sonde.criteria.optimization.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.event.RandomInputs;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** How a design's inputs are uncertain. Statistics use equally likely scenarios, which are the same at every step. */
public final class Robustness {
    private static final int SCENARIOS = 512;
    private static final int TAIL_SCENARIOS = 2048;
    private static final int FINE_SCENARIOS = 1 << 15;

    /** The relative step of a finite difference. */
    private static final double STEP = 1e-6;

    private final Statistic statistic;
    private final double level;
    /** The inputs that have a law, and those that scatter. In that order, each has one standard normal variable. */
    private final int[] random;

    private final int[] scattered;

    private final InputSpace space;
    private final Map<Integer, ToDoubleFunction<double[]>> scatter;

    /** For each input: its values if it has a law, and otherwise its scatter in standard deviations. */
    private final double[][] scenarios;

    /** {@code scatter} has, by the index of each input that scatters, its standard deviation at a design. */
    public Robustness(
            InputSpace space, Map<Integer, ToDoubleFunction<double[]>> scatter, Statistic statistic, double level) {
        this(space, scatter, statistic, level, Math.abs(level - 0.5) > 0.46 ? TAIL_SCENARIOS : SCENARIOS);
    }

    private Robustness(
            InputSpace space,
            Map<Integer, ToDoubleFunction<double[]>> scatter,
            Statistic statistic,
            double level,
            int count) {
        this.space = space;
        this.scatter = scatter;
        this.statistic = statistic;
        this.level = level;
        random = Ranks.where(space.dimension(), j -> space.inputs().get(j).law().isPresent());
        scattered = Ranks.where(space.dimension(), scatter::containsKey);
        scenarios = Rows.columns(at(
                new double[space.dimension()],
                Rows.of(space.dimension(), j -> 1),
                new Sobol(count, dimension()).normal(new Seed(count).stream())));
    }

    public Statistic statistic() {
        return statistic;
    }

    public double level() {
        return level;
    }

    /** The number of independent standard normal variables that describe all that is uncertain. */
    public int dimension() {
        return random.length + scattered.length;
    }

    /** The standard deviation of each input around a design. It is 0 for those that do not scatter. */
    public double[] scatter(double[] design) {
        double[] sds = new double[design.length];
        scatter.forEach((j, sd) -> sds[j] = sd.applyAsDouble(design));
        return sds;
    }

    /**
     * Turns a gradient by the solver's inputs at a point into one by the design. The point moves with the design, and
     * also with the scatter if that depends on the design.
     */
    public double[] byDesign(double[] design, double[] point, double[] gradient) {
        double[] sds = scatter(design);
        return Rows.of(design.length, j -> {
            double step = STEP * Math.max(Math.abs(design[j]), STEP);
            double[] moved = scatter(Rows.with(design, j, design[j] + step));
            return gradient[j]
                    + Rows.sum(Rows.at(
                            scattered,
                            k -> sds[k] > 0
                                    ? gradient[k] * (point[k] - design[k]) * (moved[k] / sds[k] - 1) / step
                                    : 0));
        });
    }

    /** The solver's inputs for a design, given values of those variables. */
    public Points at(double[] design, Points normals) {
        return at(design, scatter(design), normals);
    }

    private Points at(double[] design, double[] sds, Points normals) {
        double[][] columns = new double[design.length][normals.size()];
        IntStream.range(0, design.length).forEach(j -> Arrays.fill(columns[j], design[j]));
        space.law()
                .map(law -> law.fromStandardNormal(normals))
                .ifPresent(
                        drawn -> IntStream.range(0, random.length).forEach(k -> columns[random[k]] = drawn.column(k)));
        for (int k = 0; k < scattered.length; k++) {
            Rows.addScaled(columns[scattered[k]], sds[scattered[k]], normals.column(random.length + k));
        }
        return Points.ofColumns(columns);
    }

    /** What is uncertain about a design. {@code given} changes each point into the one that the solver is given. */
    public RandomInputs inputs(double[] design, UnaryOperator<Points> given) {
        return new RandomInputs(
                dimension(),
                IntStream.range(0, dimension()).toArray(),
                normals -> given.apply(at(design, normals)),
                Optional.empty());
    }

    /** The same with so many scenarios that their own error is negligible. */
    public Robustness finer() {
        return new Robustness(space, scatter, statistic, level, FINE_SCENARIOS);
    }

    /** The solver's inputs for a design, in each scenario. */
    public Points about(double[] design) {
        double[] sds = scatter(design);
        return Points.ofColumns(Rows.matrix(
                design.length,
                j -> space.inputs().get(j).law().isPresent()
                        ? scenarios[j]
                        : Rows.map(scenarios[j], error -> design[j] + sds[j] * error)));
    }

    /** The inputs whose scatter takes a design out of their range in more than one case of 20. */
    public List<String> spilling(double[] design) {
        double reach = Normal.quantile(0.95);
        double[] sds = scatter(design);
        return IntStream.range(0, design.length)
                .filter(j -> {
                    Input input = space.inputs().get(j);
                    return Math.min(design[j] - input.lower(), input.upper() - design[j]) < reach * sds[j];
                })
                .mapToObj(space.names()::get)
                .toList();
    }
}
