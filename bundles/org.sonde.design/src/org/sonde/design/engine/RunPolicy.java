package org.sonde.design.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.Turns;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/**
 * Decides which run comes next, and when to stop. Goals and criteria only offer points. The next run comes from the first of
 * these stages that has a new point:
 *
 * <ol>
 *   <li>the initial design, until it has all its runs;
 *   <li>a check before stopping: one of the goal's probes, or else one of its blind spots;
 *   <li>a local step of the criterion, such as a descent, on its turns;
 *   <li>the criterion's best candidate;
 *   <li>space filling. On the goal's filling turns, stages 3 and 4 are skipped.
 * </ol>
 *
 * <p>With several levels of fidelity, a {@link LevelChoice} then gives the point its level.
 */
final class RunPolicy {
    /** One precise step can happen by chance. This many in a row must be precise, and agree. */
    private static final int STEPS_TO_CONVERGE = 3;
    /** The greatest number of runs that are used to check the {@linkplain Belief#blindSpots blind spots} of one answer. */
    private static final int MOST_CHECKS = 5;

    /** A coarse run within this distance of a blind spot has checked it. The goal sees only the finest runs, and may offer it again. */
    private static final double CHECKED = 0.01;

    private final Plan plan;
    private final Strategy strategy;
    private final History history;
    private final UnaryOperator<double[]> asRun;
    private final InitialDesign initialDesign;
    private final FidelityLevels levels;
    private final LevelChoice levelChoice;

    /** The policy only reads the history. */
    RunPolicy(Plan plan, History history, UnaryOperator<double[]> asRun) {
        this.plan = plan;
        this.history = history;
        this.asRun = asRun;
        strategy = plan.strategy();
        InputSpace space = plan.variables().space();
        initialDesign = new InitialDesign(plan, history, asRun);
        levels = FidelityLevels.of(space);
        levelChoice = new LevelChoice(space, history);
    }

    /** The next point; nothing if every point of a finite space is taken, or if the choice of a level must wait for results. */
    Optional<double[]> next() {
        Seed filling = plan.seed().derive("filling").derive(history.size());
        OptionalInt level = initialDesign.level();
        Optional<double[]> initial =
                level.isPresent() ? initialDesign.next(level.getAsInt(), filling) : Optional.empty();
        if (initial.isPresent() || initialDesign.awaitsTheLevels()) {
            return initial;
        }
        Optional<double[]> chosen = canUseCriterion() ? check().or(this::byCriterion) : Optional.empty();
        return chosen.or(() -> runnable(false).fillSpace(filling))
                .or(() -> anywhere().fillSpace(filling));
    }

    /**
     * Starts up to {@code size} runs that are chosen together: a local step if one is offered, and then the criterion's batch. It
     * starts none if they must be chosen one by one. Batches cannot be averaged, so an ensemble always chooses one by one, as does a study with levels of fidelity.
     *
     * @param start must add the point to the history
     */
    void batch(int size, Consumer<double[]> start) {
        if (levels.areSeveral()
                || !canUseCriterion()
                || check().isPresent()
                || !beliefs().isSingle()
                || !beliefs().first().filling().equals(Turns.NEVER)) {
            return;
        }
        Optional<double[]> first = localStep(beliefs().first(), turns -> true);
        first.ifPresent(start);
        for (double[] point : strategy.criterion().batch(beliefs().first(), first.isPresent() ? size - 1 : size)) {
            forCriterion().firstNew(List.of(point)).map(this::adjusted).ifPresent(start);
        }
    }

    /** Whether the latest steps are as precise as the study can get, and agree, and no blind spot is left to check. */
    boolean hasConverged() {
        List<Step> steps = history.steps();
        int count = steps.size();
        return strategy.stopWhenConverged()
                && count >= STEPS_TO_CONVERGE
                && steps.get(count - 1).runs() >= history.ended()
                && steps.subList(count - STEPS_TO_CONVERGE, count).stream()
                        .allMatch(step -> agrees(step, steps.get(count - 1)))
                && isConfirmed()
                && blindSpot().isEmpty();
    }

    /** Whether a run of the finest level has ended since the steps began to agree, if the answer rests on coarse runs. */
    private boolean isConfirmed() {
        if (!levels.areSeveral()
                || history.assessment().modelled().stream()
                        .allMatch(model -> model.coarseLevels().isEmpty())) {
            return true;
        }
        List<Step> steps = history.steps();
        int first = steps.size() - 1;
        while (first > 0 && agrees(steps.get(first - 1), steps.get(steps.size() - 1))) {
            first--;
        }
        return history.runs().stream()
                .filter(run -> run.state() != Run.State.PENDING)
                .skip(steps.get(first).runs())
                .anyMatch(levels::isFinest);
    }

    /** Whether a step was as precise as the study can get, and its interval contains a later estimate. */
    private boolean agrees(Step step, Step later) {
        return (step.precise() || noiseStop().filter(stop -> stop.accepts(step)).isPresent())
                && step.estimate().covers(later.estimate().value());
    }

    /** Present if noise or few digits keep the present interval wide. */
    Optional<NoiseStop> noiseStop() {
        return history.assessment()
                .noiseLimit()
                .map(limit -> new NoiseStop(limit, strategy, history.spent() / history.ended()));
    }

    /** Why the study has ended; nothing if it can go on. */
    Optional<Stop> stopped() {
        if (history.count(Run.State.PENDING) > 0) {
            return Optional.empty();
        }
        if (hasConverged()) {
            List<Step> steps = history.steps();
            boolean precise = steps.get(steps.size() - 1).precise();
            return Optional.of(
                    precise && !history.assessment().requireBelief().isLimited() ? Stop.CONVERGED : Stop.EXHAUSTED);
        }
        if (!history.hasBudgetFor(1)) {
            return Optional.of(Stop.BUDGET);
        }
        // Looking for any new point is much cheaper than scoring, and nearly always finds one.
        return anywhere()
                        .fillSpace(plan.seed().derive("filling").derive(history.size()))
                        .or(this::next)
                        .isEmpty()
                ? Optional.of(isKnownEverywhere() ? Stop.CONVERGED : Stop.EXHAUSTED)
                : Optional.empty();
    }

    /** Whether every point of a space of listed values has its result, and the answer is precise. */
    private boolean isKnownEverywhere() {
        List<Input> inputs = plan.variables().space().inputs();
        return history.count(Run.State.FAILED) == 0
                && inputs.stream()
                        .noneMatch(input ->
                                input.reachesOutputs() && input.kind().levels().isEmpty())
                && history.assessment().findings().filter(Findings::precise).isPresent();
    }

    /** Whether the criterion can be used. With many runs at once, it must wait until half the initial design has ended. */
    private boolean canUseCriterion() {
        return history.size() >= strategy.initial()
                && !initialDesign.awaitsTheLevels()
                && 2 * history.ended() >= strategy.initial()
                && history.assessment().findings().isPresent();
    }

    private Optional<double[]> check() {
        return anywhere()
                .firstNew(history.assessment().requireBelief().probes())
                .map(this::atItsLevel)
                .or(() -> blindSpot().map(levelChoice::forCheck));
    }

    /**
     * The first precise step leaves its run to the criterion, which tests the model where it matters. Each later one
     * checks a blind spot, until the answer has passed enough of these checks.
     */
    private Optional<double[]> blindSpot() {
        List<Step> steps = history.steps();
        if (!strategy.stopWhenConverged() || steps.isEmpty() || !canUseCriterion()) {
            return Optional.empty();
        }
        Step latest = steps.get(steps.size() - 1);
        List<double[]> coarse = history.runs().stream()
                .skip(Math.max(0, history.size() - MOST_CHECKS))
                .filter(run -> !levels.isFinest(run))
                .map(Run::inputs)
                .toList();
        long agreeing = steps.stream().filter(step -> agrees(step, latest)).count();
        return agrees(latest, latest) && agreeing > 1 && agreeing <= 1 + MOST_CHECKS
                ? runnable(false)
                        .firstNew(history.assessment().assuming(history.unanswered()).blindSpots().get().stream()
                                .filter(point -> plan.variables().space().gap(point, coarse) > CHECKED)
                                .toList())
                : Optional.empty();
    }

    private Optional<double[]> byCriterion() {
        int runs = history.count(Run.State.DONE) + history.unanswered().size();
        Predicate<Turns> due = turns -> turns.include(runs);
        BeliefEnsemble beliefs = beliefs();
        if (due.test(beliefs.first().filling())) {
            return Optional.empty();
        }
        if (beliefs.isSingle()) {
            return localStep(beliefs.first(), due).map(this::atItsLevel).or(() -> {
                Shortlist shortlist = strategy.criterion().shortlist(beliefs.first());
                return forCriterion().best(shortlist).map(this::adjusted).map(point -> atItsLevel(point, shortlist));
            });
        }
        // In an ensemble, one member's local step competes with what the other members offer.
        return forCriterion()
                .best(beliefs.shortlist(belief -> {
                    Shortlist own = strategy.criterion().shortlist(belief);
                    return localStep(belief, due)
                            .map(point -> new Shortlist(Points.of(point), own.scorer()))
                            .orElse(own);
                }))
                .map(this::atItsLevel);
    }

    private double[] atItsLevel(double[] point) {
        return levelChoice.of(point, Points.of(point));
    }

    /** Once the answer is precise, the criterion's runs test it at the finest level. */
    private double[] atItsLevel(double[] point, Shortlist shortlist) {
        List<Step> steps = history.steps();
        boolean settled = strategy.stopWhenConverged()
                && !steps.isEmpty()
                && agrees(steps.get(steps.size() - 1), steps.get(steps.size() - 1));
        return settled ? point : levelChoice.of(point, shortlist.candidates());
    }

    private double[] adjusted(double[] chosen) {
        return forCriterion()
                .firstNew(List.of(beliefs().first().adjusted(chosen)))
                .orElse(chosen);
    }

    private Optional<double[]> localStep(Belief belief, Predicate<Turns> due) {
        return strategy.criterion().localSteps(belief).stream()
                .filter(step -> due.test(step.turns()))
                .flatMap(step ->
                        forCriterion().firstNew(step.point().get().stream().toList()).stream())
                .findFirst();
    }

    private BeliefEnsemble beliefs() {
        return history.assessment().assuming(history.unanswered()).beliefs();
    }

    /**
     * The points that the criterion may choose. With a noise that the study states they include those already run, since a repeat
     * gives new information. A noise that was found may come from a mesh, and be the same in each repeat.
     */
    private NewPoints forCriterion() {
        return runnable(!plan.model().interpolates() || plan.variables().hasStandardErrors());
    }

    /** Points outside the region where the solver crashes. */
    private NewPoints runnable(boolean repeats) {
        return new NewPoints(
                plan.variables().space(), history.runs(), asRun, history.assessment()::isRunnable, repeats);
    }

    private NewPoints anywhere() {
        return new NewPoints(plan.variables().space(), history.runs(), asRun, point -> true, false);
    }
}
