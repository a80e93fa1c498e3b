package org.sonde.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/**
 * A study's runs with their analysis, for people to look at. Immutable.
 *
 * @param models one an output; empty if the runs do not determine them yet
 */
public record Review(Study study, List<Run> runs, Result result, List<Posterior> models, List<Threshold> thresholds) {
    private static final int SWEEP = 5;

    /** Fits the models, which takes time that grows as the cube of the number of runs. */
    public static Review of(Snapshot snapshot) {
        Study study = snapshot.study();
        Engine engine = snapshot.engine();
        Result result = snapshot.resultOf(engine);
        List<Posterior> models;
        try {
            models = IntStream.range(0, study.variables().outputs().size())
                    .mapToObj(engine.models()::of)
                    .toList();
        } catch (CannotFitException tooEarly) {
            models = List.of();
        }
        return new Review(
                study, engine.runs(), result, models, study.plan().goal().thresholds());
    }

    /** The output that the goal sets a limit on, or else the first. */
    public int mainOutput() {
        return thresholds.stream().mapToInt(Threshold::output).findFirst().orElse(0);
    }

    public Optional<Limit> limit(int output) {
        return thresholds.stream()
                .filter(threshold -> threshold.output() == output)
                .map(Threshold::limit)
                .findFirst();
    }

    /** The inputs by index, first those that alone move an output's prediction furthest. */
    public List<Integer> inputsByInfluence(int output) {
        List<Input> inputs = study.variables().space().inputs();
        double[] medians = study.variables().space().nominal();
        Prediction swept = models.get(output)
                .predict(Points.of(
                        inputs.size(),
                        IntStream.range(0, inputs.size() * SWEEP)
                                .mapToObj(i -> {
                                    double[] point = medians.clone();
                                    point[i / SWEEP] = inputs.get(i / SWEEP).spread(i % SWEEP / (SWEEP - 1.0));
                                    return point;
                                })
                                .toList()));
        return IntStream.range(0, inputs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> {
                    DoubleSummaryStatistics means = IntStream.range(j * SWEEP, (j + 1) * SWEEP)
                            .mapToDouble(swept::mean)
                            .summaryStatistics();
                    return means.getMin() - means.getMax();
                }))
                .toList();
    }

    /** The run whose output came nearest to its limit. */
    public Optional<Run> nearestTheLimit(int output) {
        return limit(output)
                .flatMap(limit -> runs.stream()
                        .filter(run -> run.state() == Run.State.DONE)
                        .min(Comparator.comparingDouble(run -> Math.abs(limit.excess(run.outputs()[output])))));
    }
}
