package org.sonde.study.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Derived;
import org.sonde.design.verification.Forecast;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.OutputModel;
import org.sonde.study.file.Study;
import org.sonde.study.journal.JournalContents;

/**
 * How each run was predicted before it was made: by the model of the last step before it was chosen, restored from the
 * journal.
 */
record Forecasts(Study study, JournalContents journal, List<Derived> derived) {
    /**
     * A fit to n runs takes about n³ operations. With many runs, only so many steps are restored that their sum stays
     * below this.
     */
    private static final double MOST_WORK = 2e10;

    private static final int MOST_STEPS = 300;

    /** By the run's number. The first runs have none, since no model came before them. */
    SortedMap<Integer, Forecast> of(int output) {
        Map<Integer, Run> runs = journal.runs(study).stream().collect(Collectors.toMap(Run::number, run -> run));
        List<Integer> order = journal.auditTrail().endOrder();
        List<Run> given = runs.values().stream()
                .filter(run -> run.state() != Run.State.PENDING)
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Integer> own = Set.copyOf(order);
        given.removeIf(run -> own.contains(run.number()));
        List<Run> inOrder = Stream.concat(
                        given.stream(), order.stream().map(runs::get).filter(Objects::nonNull))
                .toList();

        NavigableMap<Integer, Step> steps = steps(output, inOrder.size());
        FidelityLevels levels = FidelityLevels.of(study.variables().space());
        Map<Integer, List<Run>> byStep = new TreeMap<>();
        for (int position = given.size(); position < inOrder.size(); position++) {
            Run run = inOrder.get(position);
            Integer seen = steps.floorKey(
                    Math.min(position, given.size() + journal.auditTrail().endedBefore(run.number())));
            if (seen != null && run.state() == Run.State.DONE && levels.isFinest(run)) {
                byStep.computeIfAbsent(seen, any -> new ArrayList<>()).add(run);
            }
        }
        SortedMap<Integer, Forecast> forecasts = new TreeMap<>();
        byStep.forEach((seen, later) -> restored(
                        output, inOrder.subList(0, seen), Objects.requireNonNull(steps.get(seen)))
                .ifPresent(model -> later.forEach(run -> forecasts.put(run.number(), forecast(output, model, run)))));
        return forecasts;
    }

    private Forecast forecast(int output, OutputModel model, Run run) {
        int outputs = study.variables().outputs().size();
        return output < outputs
                ? Forecast.of(study.variables(), output, model, run)
                : Forecast.of(
                        model,
                        run.inputs(),
                        derived.get(output - outputs).value().applyAsDouble(run),
                        0);
    }

    /** Those that have the output's model, by their number of runs. */
    private NavigableMap<Integer, Step> steps(int output, int runs) {
        List<Step> all = journal.steps(study).stream()
                .filter(step -> step.fits().containsKey(output))
                .toList();
        int stride = (int) Math.ceil(all.size() / Math.max(2, Math.min(MOST_STEPS, MOST_WORK / Math.pow(runs, 3))));
        NavigableMap<Integer, Step> steps = new TreeMap<>();
        IntStream.range(0, all.size())
                .filter(k -> k % stride == 0)
                .mapToObj(all::get)
                .forEach(step -> steps.put(step.runs(), step));
        return steps;
    }

    private Optional<OutputModel> restored(int output, List<Run> seen, Step step) {
        try {
            return Optional.of(new FittedModels(
                            study.variables(),
                            derived,
                            List.of(),
                            study.model(),
                            seen.stream()
                                    .sorted(Comparator.comparingInt(Run::number))
                                    .toList(),
                            new FittedModels.Earlier(Map.of(), step.fits()))
                    .model(output));
        } catch (CannotFitException tooFew) {
            return Optional.empty();
        }
    }
}
