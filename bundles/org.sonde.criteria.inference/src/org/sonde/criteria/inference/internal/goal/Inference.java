package org.sonde.criteria.inference.internal.goal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.data.StatedError;
import org.sonde.criteria.inference.internal.errors.ErrorKeys;
import org.sonde.criteria.inference.internal.model.Emulator;
import org.sonde.criteria.inference.internal.model.LeastSquares;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Models;
import org.sonde.design.posterior.Experiments;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Diagnostic;
import org.sonde.options.text.Decimals;

/** The goal of finding the posterior of the inputs. An input's law or range is its prior. */
final class Inference implements OwnModelGoal {
    private final InputSpace space;
    private final MeasurementTable table;
    private final ErrorKeys keys;
    /** The last posterior. Runs under way do not change it, so each of their beliefs can use it. */
    private volatile Optional<Assessed> last = Optional.empty();

    private record Assessed(Seed seed, InputPosterior posterior) {
        boolean isOf(Models models) {
            return posterior.runs().equals(Lists.concat(models.runs(), models.coarseRuns()));
        }
    }

    Inference(InputSpace space, MeasurementTable table, ErrorKeys keys) {
        this.keys = keys;
        this.space = space;
        this.table = table;
    }

    /** The input whose mean is the study's estimate: the first that is a number, or else the first. */
    int mainInput() {
        return IntStream.range(0, space.dimension())
                .filter(j -> !space.inputs().get(j).isConstant())
                .boxed()
                .min(Comparator.comparing(j -> !space.inputs().get(j).choices().isEmpty()))
                .orElseThrow();
    }

    ErrorKeys keys() {
        return keys;
    }

    @Override
    public Experiments experiments() {
        return table.experiments();
    }

    MeasurementTable table() {
        return table;
    }

    @Override
    public List<Diagnostic> warnings() {
        return table.warnings();
    }

    @Override
    public String quantity() {
        Input main = space.inputs().get(mainInput());
        return (main.choices().isEmpty()
                        ? "Mean of " + main.label()
                        : "Probability that " + main.name() + " is "
                                + main.choices().get(0))
                + ", given the measurements";
    }

    @Override
    public List<String> statement() {
        return List.of(
                "Which values of "
                        + space.inputs().stream()
                                .filter(input -> !input.isConstant())
                                .map(Input::name)
                                .collect(Collectors.joining(", "))
                        + " explain the " + (table.size() == 1 ? "measurement" : table.size() + " measurements")
                        + " of "
                        + table.outputs().stream().map(Measured::name).collect(Collectors.joining(", ")) + " in "
                        + table.file().getFileName() + "?",
                Stream.of(
                                Lists.map(table.outputs(), Inference::error),
                                experiments().inputs().isEmpty()
                                        ? List.<String>of()
                                        : List.of((experiments().size() == 1 ? "The test is at " : "The tests are at ")
                                                + String.join(
                                                        "; ",
                                                        Lists.of(
                                                                experiments().size(),
                                                                test -> experiments()
                                                                        .describe(test, space)))
                                                + "."),
                                keys.discrepancy()
                                        ? List.of("A smooth term takes up what the solver lacks.")
                                        : List.<String>of())
                        .flatMap(List::stream)
                        .collect(Collectors.joining(" ")));
    }

    private static String error(Measured output) {
        StatedError error = output.error();
        double factor = error.isShare() ? 100 : 1;
        String least = Decimals.atMost(factor * Rows.min(error.sizes()), 3);
        String most = Decimals.atMost(factor * Rows.max(error.sizes()), 3);
        return "The error in " + output.label()
                + (error.isEstimated()
                        ? " is estimated from the measurements" + (error.isShare() ? ", as a share" : "")
                        : " has a standard deviation of " + (least.equals(most) ? least : least + " to " + most)
                                + (error.isShare() ? "%" : ""))
                + (error.isShare() ? " of the true value." : ".");
    }

    @Override
    public Optional<String> yardstick() {
        return Optional.of("the parameters' standard deviations");
    }

    @Override
    public boolean answersFromATable() {
        return true;
    }

    @Override
    public Optional<Diagnostic> objection(Run run) {
        return table.outputs().stream()
                .flatMap(output -> output.objection(run, experiments().of(run.inputs())).stream())
                .findFirst();
    }

    @Override
    public List<Double> residuals(Models earlier, List<Run> later) {
        Emulator emulator = last.filter(known -> known.isOf(earlier))
                .map(known -> known.posterior.emulator())
                .orElseGet(() -> LeastSquares.of(table, keys, space, earlier).emulator());
        return Lists.map(later, emulator::residual);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        Assessed assessed = last.filter(known -> known.seed.equals(seed) && known.isOf(models))
                .orElseGet(() -> new Assessed(
                        seed, new InputPosterior(LeastSquares.of(table, keys, space, models.known()), space, seed)));
        last = Optional.of(assessed);
        return new InferenceBelief(this, assessed.posterior, models, tolerance, seed);
    }
}
