package org.sonde.design.fit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.gp.Observations;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/** The runs that are done, as observations of each output and of each number that the goal derives. */
final class TrainingSet {
    final InputSpace space;
    final List<Run> runs;

    private final Variables variables;
    private final List<Derived> quantities;
    private final Points points;

    TrainingSet(Variables variables, List<Derived> derived, Collection<Run> all) {
        this.variables = variables;
        space = variables.space();
        runs = all.stream().filter(run -> run.state() == Run.State.DONE).toList();
        quantities = Stream.concat(
                        IntStream.range(0, variables.outputs().size())
                                .mapToObj(
                                        k -> new Derived(variables.outputNames().get(k), run -> run.outputs()[k])),
                        derived.stream())
                .toList();
        points = Points.of(space.dimension(), runs.stream().map(Run::inputs).toList());
    }

    String name(int output) {
        return quantities.get(output).name();
    }

    Observations observations(int output) {
        Optional<Integer> error = output < variables.outputs().size() ? variables.errorIndex(output) : Optional.empty();
        return new Observations(
                points,
                runs.stream().mapToDouble(quantities.get(output).value()).toArray(),
                runs.stream()
                        .mapToDouble(run ->
                                error.map(k -> Math.pow(run.outputs()[k], 2)).orElse(0.0))
                        .toArray());
    }

    /** For the particles of a fully Bayesian model. */
    Seed seed(int output) {
        return new Seed(runs.size()).derive(output);
    }
}
