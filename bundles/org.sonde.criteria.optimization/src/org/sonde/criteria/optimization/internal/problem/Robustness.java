package org.sonde.criteria.optimization.internal.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.scenario.Scenarios;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;

/** How a design's inputs are uncertain, as equally likely scenarios. They are the same at every step. */
public final class Robustness {
    private static final int SCENARIOS = 512;
    private static final int TAIL_SCENARIOS = 2048;
    private static final int FINE_SCENARIOS = 1 << 15;

    private final Statistic statistic;
    private final double level;
    private final double reliability;

    private final InputSpace space;
    private final double[] scatter;

    private final Scenarios scenarios;

    public Robustness(InputSpace space, double[] scatter, Statistic statistic, double level, double reliability) {
        this(
                space,
                scatter,
                statistic,
                level,
                reliability,
                Math.max(Math.abs(level - 0.5), Math.abs(reliability - 0.5)) > 0.46 ? TAIL_SCENARIOS : SCENARIOS);
    }

    private Robustness(
            InputSpace space, double[] scatter, Statistic statistic, double level, double reliability, int count) {
        this.space = space;
        this.scatter = scatter;
        this.statistic = statistic;
        this.level = level;
        this.reliability = reliability;
        scenarios = Scenarios.draw(space, scatter, count, new Seed(count).stream());
    }

    public Statistic statistic() {
        return statistic;
    }

    public double level() {
        return level;
    }

    public double reliability() {
        return reliability;
    }

    /** The same with so many scenarios that their own error is negligible. */
    public Robustness finer() {
        return new Robustness(space, scatter, statistic, level, reliability, FINE_SCENARIOS);
    }

    /** The solver's inputs for a design, in each scenario. */
    public Points about(double[] design) {
        return scenarios.at(design);
    }

    /** The inputs whose scatter takes a design out of their range in more than one case of 20. */
    public List<String> spilling(double[] design) {
        double reach = Normal.quantile(0.95);
        return IntStream.range(0, design.length)
                .filter(j -> {
                    Input input = space.inputs().get(j);
                    return Math.min(design[j] - input.lower(), input.upper() - design[j]) < reach * scatter[j];
                })
                .mapToObj(space.names()::get)
                .toList();
    }
}
