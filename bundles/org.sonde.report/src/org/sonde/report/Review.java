package org.sonde.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Posterior;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/**
 * A study's runs with their analysis, for people to look at. Immutable.
 *
 * @param models one an output; empty if the runs do not determine them yet
 */
public record Review(Study study, List<Run> runs, Result result, List<Posterior> models, List<Threshold> thresholds) {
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

    public Optional<Threshold> threshold(int output) {
        return thresholds.stream()
                .filter(threshold -> threshold.output() == output)
                .findFirst();
    }

    /** The inputs by index, first those along which an output's model changes fastest. */
    public List<Integer> inputsByInfluence(int output) {
        List<Input> inputs = study.variables().space().inputs();
        List<Double> ranges = models.get(output).prior().parameters().ranges();
        return IntStream.range(0, inputs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j ->
                        ranges.get(j) / (inputs.get(j).spread(1) - inputs.get(j).spread(0))))
                .toList();
    }

    /** The run whose output came nearest to its limit. */
    public Optional<Run> nearestTheLimit(int output) {
        return threshold(output)
                .flatMap(limit -> runs.stream()
                        .filter(run -> run.state() == Run.State.DONE)
                        .min(Comparator.comparingDouble(run -> Math.abs(run.outputs()[output] - limit.value()))));
    }
}
