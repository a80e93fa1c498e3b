package org.sonde.design.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.fit.Trust;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.FidelitySelector;
import org.sonde.gp.Fit;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;

/** All that a study has done: its runs and its steps. It also keeps the assessment of the ended runs. */
final class History {
    private final Plan plan;
    private final TreeMap<Integer, Run> runs = new TreeMap<>();
    private final List<Step> steps;
    private final List<Run> inOrderOfEnding = new ArrayList<>();
    private final Deque<Run> unadmitted = new ArrayDeque<>();
    private final List<Diagnostic> objections = new ArrayList<>();
    private final FidelityLevels levels;
    private @Nullable Assessment assessment;

    /** The models of the last step, if this history took it. */
    private Optional<FittedModels> stepped = Optional.empty();

    History(Plan plan, List<Step> steps) {
        this.plan = plan;
        this.steps = new ArrayList<>(steps);
        levels = FidelityLevels.of(plan.variables().space());
    }

    /** Records a run, in place of a pending one of the same number. */
    void add(Run run) {
        Run known = runs.get(run.number());
        if (known != null && known.state() != Run.State.PENDING) {
            throw new IllegalArgumentException("Run " + run.number() + " has already ended");
        }
        if (run.inputs().length != plan.variables().space().dimension()
                || run.isDone()
                        && run.outputs().length != plan.variables().outputs().size()
                || !run.curves().isEmpty()
                        && run.curves().size() != plan.variables().curves().size()) {
            throw new IllegalArgumentException(
                    "Run " + run.number() + " does not match the study's inputs and outputs");
        }
        Optional<Diagnostic> objection =
                run.isDone() && plan.goal() instanceof OwnModelGoal goal ? goal.objection(run) : Optional.empty();
        objection.ifPresent(objections::add);
        runs.put(
                run.number(),
                objection
                        .map(why -> run.failed(why.place() + ": " + why.cause()))
                        .orElse(run));
        if (run.isDone() && objection.isEmpty()) {
            unadmitted.add(run);
        }
        if (run.state() != Run.State.PENDING) {
            assessment = null;
            inOrderOfEnding.add(Objects.requireNonNull(runs.get(run.number())));
        }
    }

    /** Adds a pending run with the next number. */
    Run start(double[] point) {
        Run run = Run.pending(runs.isEmpty() ? 1 : runs.lastKey() + 1, point);
        add(run);
        return run;
    }

    boolean has(Run run) {
        return run.equals(runs.get(run.number()));
    }

    /** All the runs, whatever their state, ordered by number. */
    List<Run> runs() {
        return List.copyOf(runs.values());
    }

    int size() {
        return runs.size();
    }

    int count(Run.State state) {
        return (int) runs.values().stream().filter(run -> run.state() == state).count();
    }

    int ended() {
        return inOrderOfEnding.size();
    }

    /** The runs of one level of fidelity, whatever their state. */
    List<Run> at(int level) {
        return Lists.filter(runs.values(), run -> levels.levelOf(run.inputs()) == level);
    }

    List<Run> endedAt(int level) {
        return Lists.filter(at(level), run -> run.state() != Run.State.PENDING);
    }

    /** The cost of the runs that have ended, in runs of the finest level. */
    double spent() {
        return levels.costOf(inOrderOfEnding);
    }

    /** Whether so many more runs of the finest level may be started. */
    boolean hasBudgetFor(int more) {
        return levels.costOf(runs.values()) + more <= plan.strategy().budget() && size() < Strategy.LARGEST_BUDGET;
    }

    /** Whether the models used coarse runs in most of the steps. Enough fine runs may later make those needless. */
    boolean wasMostlyJoined() {
        return 2
                        * steps.stream()
                                .filter(step -> step.fits().values().stream().anyMatch(Fit::isJoined))
                                .count()
                > steps.size();
    }

    /** How many runs of the finest level the initial design has at least. */
    int fewestFineRuns() {
        return Math.min(
                plan.strategy().initial(),
                levels.areSeveral() ? FidelitySelector.FEWEST_JOINED_RUNS : Integer.MAX_VALUE);
    }

    /** The runs that are pending or lost. The model assumes their results, so no run goes right beside one. */
    List<Run> unanswered() {
        return Lists.filter(runs.values(), run -> run.state() != Run.State.DONE && !run.crashed());
    }

    List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Adds the step of the runs that have ended, unless it is there already or the initial design has not ended. */
    void takeStep() {
        int ended = ended();
        if (endedAt(levels.finest()).size() >= fewestFineRuns()
                && (steps.isEmpty() || steps.get(steps.size() - 1).runs() < ended)) {
            assessment().step().ifPresent(step -> {
                steps.add(step);
                stepped = Optional.of(assessment().models());
            });
        }
    }

    /** The assessment of the ended runs. It depends only on them and on the earlier steps. */
    Assessment assessment() {
        if (assessment == null) {
            admitRuns();
            List<Step> earlier = Lists.filter(steps, step -> step.runs() < ended());
            Optional<Step> before = earlier.stream().reduce((first, second) -> second);
            Map<Integer, List<Double>> residuals = steps.stream()
                    .filter(step -> step.runs() == ended())
                    .findFirst()
                    .map(Step::residuals)
                    .orElseGet(() -> before.map(this::residuals).orElse(Map.of()));
            Trust trust = Trust.of(Stream.concat(earlier.stream().map(Step::residuals), Stream.of(residuals)));
            assessment = new Assessment(plan, models(ended()), ended(), before, trust, residuals);
        }
        return assessment;
    }

    /** The models of the first runs to have ended. */
    private FittedModels models(int ended) {
        return new FittedModels(
                plan.variables(),
                plan.goal().derived(),
                plan.goal().interests(FittedModels.goalSeed(plan.seed(), ended)),
                plan.model(),
                inOrderOfEnding.stream()
                        .limit(ended)
                        .sorted(Comparator.comparingInt(Run::number))
                        .toList(),
                new FittedModels.Earlier(Step.warmStarts(steps, ended), Step.recorded(steps, ended)));
    }

    /** The errors of a step's models on the runs of the finest level that have ended since. */
    private Map<Integer, List<Double>> residuals(Step last) {
        List<Run> later = doneBetween(last.runs(), ended());
        if (later.isEmpty()) {
            return Map.of();
        }
        try {
            FittedModels models = stepped.orElseGet(() -> models(last.runs()));
            if (plan.goal() instanceof OwnModelGoal own) {
                return Map.of(
                        OwnModelGoal.OUTPUT,
                        own.residuals(models.ensemble(new Trust(Map.of())).get(0), later));
            }
            return models.residuals(last.fits().keySet(), later);

        } catch (CannotFitException otherRuns) {
            return Map.of();
        }
    }

    private List<Run> doneBetween(int from, int to) {
        return Lists.filter(
                inOrderOfEnding.subList(Math.min(from, ended()), Math.min(to, ended())),
                run -> run.isDone() && levels.isFinest(run));
    }

    /** The runs that were far from their predictions. */
    List<Run> surprises() {
        List<Run> found = new ArrayList<>();
        for (int k = 1; k < steps.size(); k++) {
            List<Run> later = doneBetween(steps.get(k - 1).runs(), steps.get(k).runs());
            for (List<Double> residuals : steps.get(k).residuals().values()) {
                found.addAll(Lists.at(
                        Ranks.where(Math.min(later.size(), residuals.size()), i -> Trust.isSurprise(residuals.get(i))),
                        later::get));
            }
        }
        return found;
    }

    /** Lets the goal check each new result. A run that it refuses stays first in the queue, and is refused again. */
    void admitRuns() {
        // One run may be cut short by chance. Two that are useless in the same way, before any other, show a mistake in
        // the study.
        if (objections.size() > Set.copyOf(objections).size() && count(Run.State.DONE) == 0) {
            throw new BadInputException(List.of(objections.get(objections.size() - 1)));
        }
        while (!unadmitted.isEmpty()) {
            plan.goal().admit(unadmitted.element());
            unadmitted.remove();
        }
    }
}
