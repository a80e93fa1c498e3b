package org.sonde.design.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.LatinHypercube;

/**
 * Chooses runs and judges their results: {@link #ask} for a run, make it, {@link #tell} how it ended, and repeat until
 * {@code ask} has no more. What it does next depends only on its plan, its runs and its {@link #steps}. Not for use by
 * two threads.
 */
public final class Engine {
    /** One precise step can be luck: so many in a row must be precise and agree. */
    private static final int STEPS_TO_CONVERGE = 3;

    /** The most runs that one answer spends on its {@linkplain Belief#blindSpots blind spots}. */
    private static final int MOST_CHECKS = 4;

    private final Plan plan;
    private final UnaryOperator<double[]> asRun;
    private final TreeMap<Integer, Run> runs = new TreeMap<>();
    private final List<Step> steps;
    private final Deque<Run> unadmitted = new ArrayDeque<>();
    private @Nullable Points initialDesign;
    private @Nullable Analysis analysis;

    /** A new study. */
    public Engine(Plan plan) {
        this(plan, List.of(), List.of(), UnaryOperator.identity());
    }

    /**
     * A study that has runs already.
     *
     * @param steps those of an earlier engine with the same plan, to go on from
     * @param asRun the point that the solver would really be given for a chosen one, such as after rounding
     */
    public Engine(Plan plan, List<Run> runs, List<Step> steps, UnaryOperator<double[]> asRun) {
        this.plan = plan;
        this.asRun = asRun;
        this.steps = new ArrayList<>(steps);
        runs.forEach(this::tell);
    }

    /** The next run, which is pending until it is told; nothing if the study should start no more. */
    public Optional<Run> ask() {
        admitRuns();
        if (runs.size() >= plan.strategy().budget() || hasConverged()) {
            return Optional.empty();
        }
        return choose().map(this::start);
    }

    /**
     * Up to {@code count} runs to make together: the criterion's own batch if it has one, or else one after another. Each is
     * handed over as soon as it is chosen.
     */
    public void ask(int count, Consumer<Run> taker) {
        int end = runs.size() + Math.min(count, plan.strategy().budget() - runs.size());
        if (end - runs.size() > 1 && isAiming() && !hasConverged() && check().isEmpty()) {
            for (double[] point :
                    analysis().after(unanswered()).batch(plan.strategy().criterion(), end - runs.size())) {
                aimingChooser().firstNew(List.of(point)).map(this::start).ifPresent(taker);
            }
        }
        while (runs.size() < end) {
            Optional<Run> next = ask();
            if (next.isEmpty()) {
                return;
            }
            taker.accept(next.get());
        }
    }

    private Run start(double[] point) {
        Run run = Run.pending(runs.isEmpty() ? 1 : runs.lastKey() + 1, point);
        tell(run);
        return run;
    }

    /** Records a run, in place of a pending one of the same number. */
    public void tell(Run run) {
        Run known = runs.get(run.number());
        if (known != null && known.state() != Run.State.PENDING) {
            throw new IllegalArgumentException("Run " + run.number() + " has already ended");
        }
        if (run.inputs().length != space().dimension()
                || run.state() == Run.State.DONE
                        && run.outputs().length != plan.variables().outputs().size()) {
            throw new IllegalArgumentException(
                    "Run " + run.number() + " does not match the study's inputs and outputs");
        }
        runs.put(run.number(), run);
        if (run.state() == Run.State.DONE) {
            unadmitted.add(run);
        }
        if (run.state() != Run.State.PENDING) {
            analysis = null;
        }
    }

    /**
     * Takes over the runs of an earlier engine of the same study, at the cost of a fit for each. If that one made them one
     * at a time, this one goes on exactly as it would have. A pending run is still the caller's to finish.
     */
    public void replay(List<Run> earlier) {
        for (Run run : earlier) {
            if (!run.equals(runs.get(run.number()))) {
                steps();
                tell(run);
            }
        }
    }

    /** The order of a run's inputs and outputs, with their names and units. */
    public Variables variables() {
        return plan.variables();
    }

    /** All the runs, by number. */
    public List<Run> runs() {
        return List.copyOf(runs.values());
    }

    /** How many runs are done or have failed. */
    public int ended() {
        return runs.size() - count(Run.State.PENDING);
    }

    /** One step for each time that the runs were analysed since the initial design, the present included. */
    public List<Step> steps() {
        int ended = ended();
        if (ended >= plan.strategy().initial()
                && (steps.isEmpty() || steps.get(steps.size() - 1).runs() < ended)) {
            analysis().step().ifPresent(steps::add);
        }
        return List.copyOf(steps);
    }

    /**
     * The model of an output that the present result rests on. {@link Warped#output} gives its predictions in the output's own units.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine one
     */
    public Warped model(int output) {
        return analysis()
                .model(Objects.checkIndex(output, plan.variables().outputs().size()));
    }

    /**
     * What the goal makes of the runs so far.
     *
     * @throws org.sonde.gp.CannotFitException if they do not determine a model
     */
    public Belief belief() {
        return analysis().requireBelief();
    }

    /** The answer from the runs so far. It takes a {@linkplain #steps step}, and steps count towards convergence. */
    public Result result() {
        Analysis now = analysis();
        List<Step> history = steps().isEmpty() ? now.step().stream().toList() : steps();
        Optional<Stop> stopped = stopped();
        List<String> warnings = new ArrayList<>(now.warnings());
        warnings.addAll(RunWarnings.about(runs(), plan.strategy(), stopped));
        return new Result(
                plan.goal().quantity(),
                ended(),
                count(Run.State.FAILED),
                stopped,
                now.findings().flatMap(Findings::estimate),
                now.findings().map(Findings::figures).orElse(List.of()),
                now.belief().map(Belief::details).orElse(List.of()),
                now.belief().map(Belief::keys).orElse(Map.of()),
                history,
                warnings);
    }

    /**
     * The criterion for the runs so far, unpruned.
     *
     * @throws org.sonde.gp.CannotFitException if they do not determine a model
     */
    public Scorer scorer() {
        return analysis().known().scorer(plan.strategy().criterion());
    }

    private Optional<Stop> stopped() {
        if (count(Run.State.PENDING) > 0) {
            return Optional.empty();
        }
        if (hasConverged()) {
            return Optional.of(belief().isLimited() ? Stop.EXHAUSTED : Stop.CONVERGED);
        }
        if (runs.size() >= plan.strategy().budget()) {
            return Optional.of(Stop.BUDGET);
        }
        return choose().isEmpty() ? Optional.of(Stop.EXHAUSTED) : Optional.empty();
    }

    private boolean hasConverged() {
        List<Step> all = steps();
        return plan.strategy().stopWhenConverged()
                && all.size() >= STEPS_TO_CONVERGE
                && all.get(all.size() - 1).runs() >= ended()
                && all.subList(all.size() - STEPS_TO_CONVERGE, all.size()).stream()
                        .allMatch(step -> step.vouchesFor(all.get(all.size() - 1)))
                && blindSpot().isEmpty();
    }

    /** Each precise step spends its run on a blind spot, until the answer has outlasted enough of them. */
    private Optional<double[]> blindSpot() {
        List<Step> all = steps();
        if (!plan.strategy().stopWhenConverged() || all.isEmpty() || !isAiming()) {
            return Optional.empty();
        }
        Step latest = all.get(all.size() - 1);
        return latest.precise()
                        && all.stream().filter(step -> step.vouchesFor(latest)).count() <= MOST_CHECKS
                ? waryChooser(false).firstNew(analysis().blindSpotsAfter(unanswered()))
                : Optional.empty();
    }

    /** A run that goes ahead of the criterion's. */
    private Optional<double[]> check() {
        return chooser().firstNew(belief().probes()).or(this::blindSpot);
    }

    private Optional<double[]> choose() {
        Seed filling = plan.seed().derive("filling").derive(runs.size());
        if (runs.size() < plan.strategy().initial()) {
            return chooser().farthest(initialDesign()).or(() -> chooser().fillSpace(filling));
        }
        Optional<double[]> aimed = isAiming()
                ? check().or(() -> aimingChooser()
                        .best(analysis()
                                .after(unanswered())
                                .shortlist(plan.strategy().criterion())))
                : Optional.empty();
        return aimed.or(() -> waryChooser(false).fillSpace(filling))
                .or(() -> chooser().fillSpace(filling));
    }

    /** With many runs at once, the first few results are too few to aim by. */
    private boolean isAiming() {
        return runs.size() >= plan.strategy().initial()
                && 2 * ended() >= plan.strategy().initial()
                && analysis().findings().isPresent();
    }

    /** Neither a pending nor a lost run should be chosen again next door, so both count as known. */
    private List<Run> unanswered() {
        return runs.values().stream()
                .filter(run -> run.state() != Run.State.DONE && !run.crashed())
                .toList();
    }

    /** With noise, a second run at one point teaches something, so the criterion may ask for it. */
    private RunChooser aimingChooser() {
        return waryChooser(!plan.model().interpolates());
    }

    /** One that keeps out of where the solver crashes. */
    private RunChooser waryChooser(boolean repeats) {

        return new RunChooser(space(), runs.values(), asRun, analysis()::isRunnable, repeats);
    }

    private RunChooser chooser() {
        return new RunChooser(space(), runs.values(), asRun, point -> true, false);
    }

    private Points initialDesign() {
        if (initialDesign == null) {
            RandomStream random = plan.seed().derive("initial design").stream();
            initialDesign =
                    space().spread(LatinHypercube.maximin(plan.strategy().initial(), space().dimension(), random));
        }
        return initialDesign;
    }

    private Analysis analysis() {
        if (analysis == null) {
            admitRuns();
            int ended = ended();
            analysis = new Analysis(
                    plan,
                    new FittedModels(
                            plan.variables(),
                            plan.goal().derived(),
                            plan.model(),
                            runs.values(),
                            Step.warmStarts(steps, ended)),
                    ended);
        }
        return analysis;
    }

    private void admitRuns() {
        while (!unadmitted.isEmpty()) {
            // A run that is refused stays first, and is refused again.
            plan.goal().admit(unadmitted.element());
            unadmitted.remove();
        }
    }

    private InputSpace space() {
        return plan.variables().space();
    }

    private int count(Run.State state) {
        return (int) runs.values().stream().filter(run -> run.state() == state).count();
    }
}
