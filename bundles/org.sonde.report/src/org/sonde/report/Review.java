package org.sonde.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Zone;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Prediction;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/**
 * A study's runs with their analysis, for people to look at. Immutable.
 *
 * @param models one an output; empty if the runs do not determine them yet, or if no output is a number
 * @param zone where the goal's event holds
 * @param mainOutputs those that the goal is about
 * @param focus the point that the answer names
 * @param kept the numbers of the runs that an earlier version of the solver made
 * @param allModels also has those of the curves, which take a further fit
 */
public record Review(
        Study study,
        List<Run> runs,
        Result result,
        List<OutputModel> models,
        Optional<Zone> zone,
        List<Integer> mainOutputs,
        Optional<double[]> focus,
        List<Plot> plots,
        Set<Integer> kept,
        Supplier<FittedModels> allModels) {
    private static final int SWEEP = 5;

    /** Fits the models, which takes time that grows as the cube of the number of runs. */
    public static Review of(Snapshot snapshot) {
        Study study = snapshot.study();
        Engine engine = snapshot.engine();
        Result result = snapshot.resultOf(engine);
        List<Run> runs = snapshot.runsOf(engine);
        List<Plot> curves = CurvePlots.of(study.variables(), runs);
        try {
            List<OutputModel> models = IntStream.range(
                            0, study.variables().outputs().size())
                    .mapToObj(engine::outputModel)
                    .toList();
            Belief belief = engine.belief();
            List<Integer> main = belief.scope().models().keySet().stream()
                    .filter(output -> output < models.size())
                    .toList();
            return new Review(
                    study,
                    runs,
                    result,
                    models,
                    belief.zone(),
                    main.isEmpty() ? List.of(0) : main,
                    belief.focus(),
                    Lists.concat(belief.plots(), curves, DetailPlots.of(study, result)),
                    snapshot.kept(),
                    snapshot::models);
        } catch (CannotFitException tooEarly) {
            return new Review(
                    study,
                    runs,
                    result,
                    List.of(),
                    Optional.empty(),
                    List.of(0),
                    Optional.empty(),
                    curves,
                    snapshot.kept(),
                    snapshot::models);
        }
    }

    /** The runs at the finest level of fidelity, which the models are about. Without levels, they are all the runs. */
    public List<Run> finestRuns() {
        return runs.stream()
                .filter(FidelityLevels.of(study.variables().space())::isFinest)
                .toList();
    }

    public int mainOutput() {
        return mainOutputs().get(0);
    }

    /** Those that vary with the inputs are given at the nominal point. */
    public List<Limit> limits(int output) {
        return zone.map(known -> known.event().limitsOn(output)).orElse(List.of());
    }

    public List<Limit> limitsAt(int output, double[] point) {
        return zone.map(known -> known.event().at(point).limitsOn(output)).orElse(List.of());
    }

    /** Whether the goal's event held in a run. */
    public boolean isPast(Run run) {
        double[] outputs = run.outputs();
        return run.state() == Run.State.DONE
                && zone.filter(known -> known.event().at(run.inputs()).holds(output -> outputs[output]))
                        .isPresent();
    }

    /**
     * The inputs that vary, by index, first those that alone move an output's prediction furthest. For a design, those
     * to choose come before all.
     */
    public List<Integer> inputsByInfluence(int output) {
        List<Input> inputs = study.asked().space().inputs();
        double[] medians = study.asked().space().nominal();
        Prediction swept = models.get(output)
                .latent()
                .predict(Points.of(
                        inputs.size(),
                        IntStream.range(0, inputs.size() * SWEEP)
                                .mapToObj(i -> {
                                    double[] point = medians.clone();
                                    point[i / SWEEP] = inputs.get(i / SWEEP).spread(i % SWEEP / (SWEEP - 1.0));
                                    return point;
                                })
                                .toList()));
        return IntStream.range(0, study.variables().space().settable().size())
                .filter(j -> !inputs.get(j).isConstant())
                .boxed()
                .sorted(Comparator.comparing((Integer j) -> result.keys().containsKey("feasible")
                                && !inputs.get(j).isFree())
                        .thenComparingDouble(j -> {
                            DoubleSummaryStatistics means = IntStream.range(j * SWEEP, (j + 1) * SWEEP)
                                    .mapToDouble(swept::mean)
                                    .summaryStatistics();
                            return means.getMin() - means.getMax();
                        }))
                .toList();
    }

    /**
     * The run whose output came nearest to a limit. A run at a floor or a ceiling may be far from the limit whatever
     * its value. So those come last, and among them the latest that has passed a limit is taken.
     */
    public Optional<Run> nearestTheLimit(int output) {
        List<Limit> limits = limits(output);
        ValueRange range = output < models.size() ? models.get(output).range() : ValueRange.ALL;
        ToDoubleFunction<Run> distance = run -> {
            double value = run.outputs()[output];
            return value == range.low() || value == range.high()
                    ? Double.POSITIVE_INFINITY
                    : limitsAt(output, run.inputs()).stream()
                            .mapToDouble(limit -> Math.abs(limit.excess(value)))
                            .min()
                            .orElseThrow();
        };
        return finestRuns().stream()
                .filter(run -> run.state() == Run.State.DONE && !limits.isEmpty())
                .min(Comparator.comparingDouble(distance)
                        .thenComparing(run -> limitsAt(output, run.inputs()).stream()
                                .noneMatch(limit -> limit.excess(run.outputs()[output]) > 0))
                        .thenComparingInt(run -> -run.number()));
    }
}
