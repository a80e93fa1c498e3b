package org.sonde.design.fit;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.OutputTraits;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Features;
import org.sonde.gp.FidelitySelector;
import org.sonde.gp.Fit;
import org.sonde.gp.Model;
import org.sonde.gp.ModelSelector;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Trend;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/** The runs that are done, as observations of each output and of each number that the goal derives. */
final class TrainingSet {
    /** A table's value agrees with a formula if it has about four of its digits. */
    private static final double AGREEMENT = 5e-4;

    final InputSpace space;
    /** Those of the finest level of fidelity. */
    final List<Run> runs;

    final FidelityLevels levels;
    final Derivatives derivatives;
    private final List<Run> done;

    private final Variables variables;
    private final List<Derived> quantities;
    private final Points points;
    private final Features ofOutputs;
    private final Features ofDerived;

    TrainingSet(Variables variables, List<Derived> derived, Collection<Run> all, Trend trend) {
        ofOutputs = Coordinates.of(variables.space(), trend, false);
        ofDerived = Coordinates.of(variables.space(), trend, true);
        this.variables = variables;
        derivatives = new Derivatives(variables);
        space = variables.space();
        levels = FidelityLevels.of(space);
        done = Lists.filter(all, Run::isDone);
        runs = Lists.filter(done, levels::isFinest);
        quantities = Lists.concat(
                Lists.of(
                        variables.outputs().size(),
                        k -> new Derived(variables.outputNames().get(k), run -> run.outputs()[k])),
                derived);
        points = pointsOf(runs);
    }

    String name(int output) {
        return quantities.get(output).name();
    }

    private Features features(int output) {
        return output < variables.outputs().size() ? ofOutputs : ofDerived;
    }

    /** The model of an output that is a formula. Empty if a run contradicts it, as one from a table may. */
    Optional<OutputModel> known(int output) {
        return Optional.of(output)
                .filter(index -> index < variables.outputs().size()
                        && !runs.isEmpty()
                        && variables.errorIndex(index).isEmpty())
                .flatMap(index -> variables.outputs().get(index).formula())
                .filter(formula -> runs.stream()
                        .allMatch(run -> Math.abs(formula.applyAsDouble(run.inputs()) - run.outputs()[output])
                                <= AGREEMENT * Math.abs(run.outputs()[output])))
                .map(formula -> OutputModel.ofFormula(formula, points));
    }

    /**
     * The model of an output, of the inputs themselves. See {@link ModelSelector#select}.
     *
     * @param recorded a fit to just these runs, which is restored with no search
     */
    OutputModel select(
            int output,
            Model family,
            Function<OutputModel, ValueRange> values,
            Optional<Fit> recorded,
            Optional<Fit> warmStart) {
        requireVariation();
        Features features = features(output);
        Model own = Coordinates.family(family, features);
        // A journal may have a fit from when the model saw other inputs.
        Predicate<Fit> suits =
                fit -> fit.parameters().ranges().size() == features.all().size();
        List<List<Run>> byLevel = Lists.of(
                levels.finest() + 1, level -> Lists.filter(done, run -> levels.levelOf(run.inputs()) == level));
        List<Observations> observed = Lists.map(byLevel, some -> observations(output, some));
        BiFunction<Integer, OutputModel, ValueRange> ofLevel =
                (level, firstFit) -> values.apply(firstFit.ofInputs(features, pointsOf(byLevel.get(level))));
        Seed seed = new Seed(runs.size()).derive(output);
        if (levels.areSeveral()) {
            Optional<Fit> earlier =
                    recorded.filter(fit -> !fit.levels().isEmpty()).or(() -> warmStart);
            return new FidelitySelector(own)
                    .select(observed, ofLevel, earlier.filter(suits), seed)
                    .ofInputs(features, points);
        }
        ModelSelector selector = new ModelSelector(own);
        return recorded.filter(suits)
                .flatMap(fit -> selector.restore(observed.get(0), fit))
                .orElseGet(() -> selector.select(
                        observed.get(0), first -> ofLevel.apply(0, first), warmStart.filter(suits), seed))
                .ofInputs(features, points);
    }

    /** Runs that held an input at one value cannot show what it does at another. */
    private void requireVariation() {
        for (int j = 0; j < space.dimension() && space.whole() != space; j++) {
            double[] values = pointsOf(done).column(j);
            Input input = space.inputs().get(j);
            if (space.whole().inputs().get(j).reachesOutputs()
                    && values.length > 1
                    && Moments.extent(values) == 0
                    && !(input.isConstant() && input.lower() == values[0])) {
                throw new CannotFitException("all the runs have the same value of '" + input.name() + "'");
            }
        }
    }

    List<Run> coarseRuns() {
        return Lists.filter(done, run -> !levels.isFinest(run));
    }

    private Points pointsOf(List<Run> some) {
        return Points.of(space.dimension(), Lists.map(some, Run::inputs));
    }

    Observations observations(int output, List<Run> some) {
        Features features = features(output);
        boolean own = output < variables.outputs().size();
        Map<Integer, ToDoubleFunction<Run>> byInput =
                own ? derivatives.ofOutput(output) : derivatives.ofDerived(quantities.get(output), some);
        Map<Integer, double[]> slopes = new TreeMap<>();
        for (int k = 0; k < features.all().size(); k++) {
            Features.Feature feature = features.all().get(k);
            ToDoubleFunction<Run> derivative = byInput.get(feature.input());
            if (derivative != null && feature.table().isEmpty()) {
                slopes.put(
                        k,
                        Rows.of(
                                some,
                                run -> derivative.applyAsDouble(run)
                                        * (feature.logarithmic() ? run.inputs()[feature.input()] : 1)));
            }
        }
        slopes.values().removeIf(values -> !Double.isFinite(Rows.sum(values)));
        Observations all = new Observations(
                        features.of(pointsOf(some)),
                        Rows.of(some.size(), k -> value(output, some.get(k))),
                        Rows.of(some.size(), k -> Math.pow(error(output, some.get(k)), 2)))
                .withDerivatives(slopes);
        for (Map.Entry<Integer, Integer> claim : directions(output).entrySet()) {
            all = all.monotone(claim.getKey(), claim.getValue() > 0);
        }
        return traits(output).random() ? all.random() : all;
    }

    /** By coordinate: 1 if the output is said to rise with it, and −1 if to fall. */
    Map<Integer, Integer> directions(int output) {
        Map<Integer, Integer> directions = new TreeMap<>();
        List<Features.Feature> features = features(output).all();
        for (int k :
                Ranks.where(features.size(), each -> features.get(each).table().isEmpty())) {
            String name = space.names().get(features.get(k).input());
            if (traits(output).risesWith().contains(name)
                    || traits(output).fallsWith().contains(name)) {
                directions.put(k, traits(output).risesWith().contains(name) ? 1 : -1);
            }
        }
        return directions;
    }

    OutputTraits traits(int output) {
        return output < variables.outputs().size()
                ? variables.outputs().get(output).traits()
                : OutputTraits.NONE;
    }

    /** The model of a random output gets its draw. */
    OutputModel drawn(int output, OutputModel model) {
        return traits(output).random()
                ? variables.drawIndex(output).map(model::drawnBy).orElse(model)
                : model;
    }

    double value(int output, Run run) {
        return quantities.get(output).value().applyAsDouble(run);
    }

    /** The standard error that the solver states for a run, or 0. */
    double error(int output, Run run) {
        return output < variables.outputs().size()
                ? variables
                        .errorIndex(output)
                        .map(k -> Math.abs(run.outputs()[k]))
                        .orElse(0.0)
                : 0;
    }
}
