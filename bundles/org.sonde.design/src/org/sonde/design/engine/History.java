package org.sonde.design.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Goal;
import org.sonde.design.posterior.ScreeningGoal;
import org.sonde.gp.FidelitySelector;
import org.sonde.gp.Fit;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;

/** Everything that a study has done: its runs and its steps. It also keeps the assessment of the runs that have ended. */
final class History {
    private final Plan plan;
    private final TreeMap<Integer, Run> runs = new TreeMap<>();
    private final List<Step> steps;
    private final Deque<Run> unadmitted = new ArrayDeque<>();
    private final List<Diagnostic> objections = new ArrayList<>();
    private final FidelityLevels levels;
    private @Nullable Assessment assessment;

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
                || run.state() == Run.State.DONE
                        && run.outputs().length != plan.variables().outputs().size()
                || !run.curves().isEmpty()
                        && run.curves().size() != plan.variables().curves().size()) {
            throw new IllegalArgumentException(
                    "Run " + run.number() + " does not match the study's inputs and outputs");
        }
        Optional<Diagnostic> objection = run.state() == Run.State.DONE && plan.goal() instanceof ScreeningGoal goal
                ? goal.objection(run)
                : Optional.empty();
        objection.ifPresent(objections::add);
        runs.put(
                run.number(),
                objection
                        .map(why -> run.failed(why.place() + ": " + why.cause()))
                        .orElse(run));
        if (run.state() == Run.State.DONE && objection.isEmpty()) {
            unadmitted.add(run);
        }
        if (run.state() != Run.State.PENDING) {
            assessment = null;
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
        return size() - count(Run.State.PENDING);
    }

    /** The runs of one level of fidelity, whatever their state. */
    List<Run> at(int level) {
        return runs.values().stream()
                .filter(run -> levels.levelOf(run.inputs()) == level)
                .toList();
    }

    List<Run> endedAt(int level) {
        return at(level).stream()
                .filter(run -> run.state() != Run.State.PENDING)
                .toList();
    }

    /** The cost of the runs that have ended, in runs of the finest level. */
    double spent() {
        return levels.costOf(runs.values().stream()
                .filter(run -> run.state() != Run.State.PENDING)
                .toList());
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

    /** The runs that are pending or lost. The model assumes a result for them, so that no run is chosen right beside one. */
    List<Run> unanswered() {
        return runs.values().stream()
                .filter(run -> run.state() != Run.State.DONE && !run.crashed())
                .toList();
    }

    List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Adds the step of the runs that have ended, unless it is there already or the initial design has not ended. */
    void takeStep() {
        int ended = ended();
        if (endedAt(levels.finest()).size() >= fewestFineRuns()
                && (steps.isEmpty() || steps.get(steps.size() - 1).runs() < ended)) {
            assessment().step().ifPresent(steps::add);
        }
    }

    /** The assessment of the ended runs. It depends only on them and on the earlier steps, so asking for it changes nothing. */
    Assessment assessment() {
        if (assessment == null) {
            admitRuns();
            int ended = ended();
            Goal goal = plan.goal();
            FittedModels models = new FittedModels(
                    plan.variables(),
                    goal.derived(),
                    goal.interests(FittedModels.goalSeed(plan.seed(), ended)),
                    plan.model(),
                    runs.values(),
                    new FittedModels.Earlier(Step.warmStarts(steps, ended), Step.recorded(steps, ended)));
            assessment = new Assessment(plan, models, ended);
        }
        return assessment;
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
