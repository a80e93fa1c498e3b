package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.HiddenRegion;
import org.sonde.design.goal.Offer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.Turns;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;

/**
 * Decides which run comes next, and when to stop. After the initial design, the goal and its criterion make
 * {@linkplain Offer offers}. The one of the greatest gain that has a new point is taken, at the level of fidelity that
 * gives most of that gain for its cost. If there is none, the run fills the space.
 */
final class RunPolicy {
    /** One precise step can happen by chance. So many steps in a row must agree with the last of them. */
    private static final int STEPS_TO_CONVERGE = 3;

    /** A check must gain this much for each step that has given the answer. So the checks come to an end. */
    private static final double COST_OF_A_CHECK = 0.02;

    private final Plan plan;
    private final InputSpace space;
    private final Strategy strategy;
    private final History history;
    private final UnaryOperator<double[]> asRun;
    private final InitialDesign initialDesign;
    private final FidelityLevels levels;
    private boolean convergedBefore;

    /** The policy only reads the history. */
    RunPolicy(Plan plan, History history, UnaryOperator<double[]> asRun) {
        this.plan = plan;
        this.history = history;
        this.asRun = asRun;
        space = plan.variables().space();
        strategy = plan.strategy();
        initialDesign = new InitialDesign(plan, history, asRun);
        levels = FidelityLevels.of(space);
    }

    /** The next point; nothing if every point of a finite space is taken, or if a level must wait for results. */
    Optional<double[]> next() {
        OptionalInt level = initialDesign.level();
        Optional<double[]> initial =
                level.isPresent() ? initialDesign.next(level.getAsInt(), filling()) : Optional.empty();
        if (initial.isPresent() || initialDesign.awaitsTheLevels()) {
            return initial;
        }
        return best(offers(this::byCriterion))
                .or(() -> runnable(false).fillSpace(filling()))
                .or(() -> anywhere().fillSpace(filling()));
    }

    /**
     * Starts up to {@code size} runs that are chosen together: a local step if one is offered, and then the criterion's
     * batch. Batches cannot be averaged, so an ensemble starts none, and nor does a study with levels of fidelity.
     *
     * @param start must add the point to the history
     */
    void batch(int size, Consumer<double[]> start) {
        if (levels.areSeveral() || !canUseCriterion() || !beliefs().isSingle()) {
            return;
        }
        int end = history.size() + size;
        best(offers(() -> localStep(beliefs().first(), turns -> true).stream().toList()))
                .ifPresent(start);
        Lazy<Iterator<double[]>> batch = new Lazy<>(() -> strategy.criterion()
                .batch(beliefs().first(), end - history.size())
                .iterator());
        for (boolean found = true; found && history.size() < end; ) {
            Optional<double[]> next = best(
                    offers(() -> batch.get().hasNext() ? List.of(batch.get().next()) : List.of()));
            next.ifPresent(start);
            found = next.isPresent();
        }
    }

    /** The offers that are worth their cost, in the order of their gains. */
    private List<Offer> offers(Supplier<List<double[]>> byCriterion) {
        if (!canUseCriterion()) {
            return List.of();
        }
        boolean settled = isSettled();
        List<Offer> offers = new ArrayList<>(beliefs().first().offers(new Offer(settled ? 0 : 1, byCriterion, false)));
        if (settled) {
            HiddenRegion hidden = hidden();
            offers.add(new Offer(hidden.gain(), hidden::checks, true));
        }
        double cost = settled
                ? COST_OF_A_CHECK
                        * Lists.filter(history.steps(), this::agreesWithLatest).size()
                : Double.POSITIVE_INFINITY;
        offers.removeIf(offer -> offer.isCheck() && offer.gain() <= cost);
        offers.sort(Comparator.comparingDouble(offer -> -offer.gain()));
        return offers;
    }

    /** Once the answer is settled, each run tests it, and so is of the finest level. */
    private Optional<double[]> best(List<Offer> offers) {
        for (Offer offer : offers) {
            List<double[]> points = offer.points().get();
            Optional<double[]> found = runnable(!offer.isCheck() && mayRepeat()).firstNew(points);
            if (found.isPresent()) {
                return isSettled()
                        ? found
                        : found.map(point ->
                                new LevelChoice(space, history).of(point, Points.of(space.dimension(), points)));
            }
        }
        return Optional.empty();
    }

    /** The largest region that no run of the finest level has tested. The runs must determine a model. */
    HiddenRegion hidden() {
        return beliefs()
                .first()
                .hidden()
                .orElseGet(() -> new EmptyBall(space, plan.seed().derive("hidden"))
                        .among(history.at(levels.finest()), history.surprises(), history.assessment()::isRunnable));
    }

    /** Whether the latest step is as precise as the study can get, the last few agree, and no check is left to make. */
    boolean hasConverged() {
        List<Step> steps = history.steps();
        int count = steps.size();
        return staysConverged()
                || isSettled()
                        && count >= STEPS_TO_CONVERGE
                        && steps.get(count - 1).runs() >= history.ended()
                        && steps.subList(count - STEPS_TO_CONVERGE, count).stream()
                                .allMatch(step -> agree(step, steps.get(count - 1)))
                        && best(Lists.filter(offers(List::of), Offer::isCheck)).isEmpty();
    }

    void convergedBefore() {
        convergedBefore = true;
    }

    private boolean staysConverged() {
        return convergedBefore
                && history.assessment()
                        .step()
                        .filter(now -> now.precise()
                                || noiseStop().filter(stop -> stop.accepts(now)).isPresent())
                        .isPresent();
    }

    /** Whether the study may stop, and its latest step is as precise as it can get. */
    private boolean isSettled() {
        List<Step> steps = history.steps();
        return strategy.stopWhenConverged() && !steps.isEmpty() && agreesWithLatest(steps.get(steps.size() - 1));
    }

    /** An earlier step that was not precise yet must have been nearly so. */
    private boolean agree(Step earlier, Step latest) {
        Estimate before = earlier.estimate();
        return agreesWithLatest(earlier)
                || latest.estimate().covers(before.value())
                        && before.errorBound() <= 2 * latest.estimate().errorBound();
    }

    /** Whether a step was as precise as the study can get, and its interval contains the latest estimate. */
    private boolean agreesWithLatest(Step step) {
        List<Step> steps = history.steps();
        return (step.precise() || noiseStop().filter(stop -> stop.accepts(step)).isPresent())
                && step.estimate().covers(steps.get(steps.size() - 1).estimate().value());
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
            boolean precise = staysConverged()
                    ? history.assessment().findings().orElseThrow().precise()
                    : steps.get(steps.size() - 1).precise();
            return Optional.of(
                    precise && !history.assessment().requireBelief().isLimited() ? Stop.CONVERGED : Stop.EXHAUSTED);
        }
        if (!history.hasBudgetFor(1)) {
            return Optional.of(Stop.BUDGET);
        }
        // Looking for any new point is much cheaper than scoring, and nearly always finds one.
        return anywhere().fillSpace(filling()).or(this::next).isEmpty()
                ? Optional.of(isKnownEverywhere() ? Stop.CONVERGED : Stop.EXHAUSTED)
                : Optional.empty();
    }

    /** Whether every point of a space of listed values has its result, and the answer is precise. */
    private boolean isKnownEverywhere() {
        return history.count(Run.State.FAILED) == 0
                && space.inputs().stream()
                        .noneMatch(input ->
                                input.reachesOutputs() && input.kind().levels().isEmpty())
                && history.assessment().findings().filter(Findings::precise).isPresent();
    }

    /** With many runs at once, the criterion must wait until half the initial design has ended. */
    private boolean canUseCriterion() {
        return history.size() >= strategy.initial()
                && !initialDesign.awaitsTheLevels()
                && 2 * history.ended() >= strategy.initial()
                && history.assessment().findings().isPresent();
    }

    /**
     * The criterion's local step on its turns; or else its best candidate, and then all of them. In an ensemble, one
     * member's local step competes with what the other members offer.
     */
    @SuppressWarnings("deprecation")
    private List<double[]> byCriterion() {
        int runs = history.count(Run.State.DONE) + history.unanswered().size();
        BeliefEnsemble beliefs = beliefs();
        if (beliefs.first().filling().include(runs)) {
            return List.of();
        }
        Function<Belief, Optional<double[]>> local = belief -> localStep(belief, turns -> turns.include(runs));
        Optional<double[]> step = beliefs.isSingle() ? local.apply(beliefs.first()) : Optional.empty();
        if (step.isPresent()) {
            return List.of(step.get());
        }
        Shortlist shortlist = beliefs.shortlist(belief -> {
            Shortlist own = strategy.criterion().shortlist(belief);
            return beliefs.isSingle()
                    ? own
                    : local.apply(belief)
                            .map(point -> new Shortlist(Points.of(point), own.scorer()))
                            .orElse(own);
        });
        return runnable(mayRepeat())
                .best(shortlist)
                .map(best -> Lists.concat(List.of(best), shortlist.candidates().rows()))
                .orElse(List.of());
    }

    private Optional<double[]> localStep(Belief belief, Predicate<Turns> due) {
        return strategy.criterion().localSteps(belief).stream()
                .filter(step -> due.test(step.turns()))
                .flatMap(step -> runnable(mayRepeat())
                        .firstNew(step.point().get().stream().toList())
                        .stream())
                .findFirst();
    }

    private BeliefEnsemble beliefs() {
        return history.assessment().assuming(history.unanswered());
    }

    /** A repeat tells more if the study states a noise. One that was found may come from a mesh, and be the same. */
    private boolean mayRepeat() {
        return !plan.model().interpolates() || plan.variables().mayScatter();
    }

    private Seed filling() {
        return plan.seed().derive("filling").derive(history.size());
    }

    /** Points outside the region where the solver crashes. */
    private NewPoints runnable(boolean repeats) {
        return new NewPoints(space, history.runs(), asRun, history.assessment()::isRunnable, repeats);
    }

    private NewPoints anywhere() {
        return new NewPoints(space, history.runs(), asRun, point -> true, false);
    }
}
