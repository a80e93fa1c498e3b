package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Scorer;
import org.sonde.design.posterior.Experiments;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Warped;

/**
 * Chooses runs and analyses their results: {@link #ask} for a run, make it, {@link #tell} how it ended, and repeat
 * until {@code ask} has no more. What it does next depends only on its plan, its runs and its {@link #steps}. Not for
 * use by two threads.
 */
public final class Engine {
    private final Plan plan;
    private final History history;
    private final RunPolicy policy;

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
        history = new History(plan, steps);
        Experiments tests = plan.goal() instanceof OwnModelGoal goal ? goal.experiments() : Experiments.ONE;
        policy = new RunPolicy(
                plan,
                history,
                point -> asRun.apply(plan.variables().withoutDraws(tests.at(point, tests.nearest(point)))));
        runs.forEach(history::add);
    }

    /** The next run, which is pending until it is told; nothing if the study should start no more. */
    public Optional<Run> ask() {
        return mayStart() ? policy.next().map(history::start) : Optional.empty();
    }

    /**
     * Up to {@code count} runs to make together: the criterion's own batch if it has one, or else one after another.
     * Each is passed to {@code taker} as soon as it is chosen.
     */
    public void ask(int count, Consumer<Run> taker) {
        int end = history.size() + Math.min(count, Strategy.LARGEST_BUDGET);
        int together = Math.min(count, plan.strategy().budget() - history.size());
        if (together > 1 && mayStart()) {
            policy.batch(together, point -> taker.accept(history.start(point)));
        }
        while (history.size() < end) {
            Optional<Run> next = ask();
            if (next.isEmpty()) {
                return;
            }
            taker.accept(next.get());
        }
    }

    private boolean mayStart() {
        history.admitRuns();
        if (!history.hasBudgetFor(1)) {
            return false;
        }
        history.takeStep();
        return !policy.hasConverged();
    }

    /** Whether the answer needs no further run, whatever the budget and the runs that are pending. */
    public boolean hasConverged() {
        history.takeStep();
        return policy.hasConverged();
    }

    /**
     * Says that the answer has converged, and that the runs since then were made for other questions. It then needs no
     * further checks, and stays converged while it is precise.
     */
    public void convergedBefore() {
        policy.convergedBefore();
    }

    /** Records a run, in place of a pending one of the same number. */
    public void tell(Run run) {
        history.add(run);
    }

    /**
     * Takes over the runs of an earlier engine of the same study, at the cost of a fit for each. If that one made them
     * one at a time, this one goes on exactly as it would have. A pending run is still the caller's to finish.
     */
    public void replay(List<Run> earlier) {
        for (Run run : earlier) {
            if (!history.has(run)) {
                history.takeStep();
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
        return history.runs();
    }

    /** How many runs are done or have failed. */
    public int ended() {
        return history.ended();
    }

    /** What those runs have cost, counted in runs of the finest level of fidelity. */
    public double cost() {
        return history.spent();
    }

    /** One step for each time that the runs were analysed since the initial design, the present included. */
    public List<Step> steps() {
        history.takeStep();
        return List.copyOf(history.steps());
    }

    /**
     * The model of an output that the present result is based on. Asking for it changes nothing.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine one
     */
    public OutputModel outputModel(int output) {
        return history.assessment()
                .model(Objects.checkIndex(output, plan.variables().outputs().size()));
    }

    /**
     * The same model, whose posterior may be of a warped output.
     *
     * @deprecated use {@link #outputModel}, which answers in the output's own units
     */
    @Deprecated
    public Warped model(int output) {
        OutputModel model = outputModel(output);
        return new Warped(model.latent(), model.warp());
    }

    /** The goal's belief, given the runs so far. */
    public Belief belief() {
        return history.assessment().requireBelief();
    }

    /** The answer from the runs so far. It takes a {@linkplain #steps step}, and steps count towards convergence. */
    public Result result() {
        Assessment now = history.assessment();
        List<Step> steps = steps().isEmpty() ? now.step().stream().toList() : steps();
        Optional<Stop> stopped = policy.stopped();
        List<String> warnings = new ArrayList<>(now.warnings());
        warnings.addAll(RunWarnings.about(runs(), plan.strategy(), stopped));
        ChoiceNames names = new ChoiceNames(plan.variables().space().whole());
        Map<String, Object> keys = names.in(now.belief().map(Belief::keys).orElse(Map.of()), false);
        if (!steps.isEmpty()
                && plan.strategy().stopWhenConverged()
                && stopped.filter(stop -> stop != Stop.CONVERGED).isPresent()) {
            Step last = steps.get(steps.size() - 1);
            Optional<NoiseStop> noise = policy.noiseStop().filter(any -> !last.precise());
            noise.ifPresent(stop -> keys.put("limited-by", stop.cause()));
            noise.map(stop -> stop.warning(last))
                    .or(() -> stopped.get() == Stop.BUDGET
                            ? RunWarnings.aboutProgress(
                                    steps,
                                    plan.variables().outputs().stream()
                                            .anyMatch(output -> output.traits().random()))
                            : Optional.empty())
                    .ifPresent(warnings::add);
        }
        List<Figure> figures = new ArrayList<>(now.figures());
        List<Detail> details = new ArrayList<>(now.belief().map(Belief::details).orElse(List.of()));
        details.replaceAll(names::in);
        now.findings().flatMap(Findings::estimate).ifPresent(estimate -> {
            details.add(new ErrorBudget(plan, now).table(estimate));
            figures.add(policy.hidden().figure());
        });
        if (FidelityLevels.of(plan.variables().space()).areSeveral()) {
            LevelFindings levels = new LevelFindings(plan.variables().space(), history);
            keys.put("cost", cost());
            figures.add(levels.cost());
            details.add(levels.table());
            warnings.addAll(levels.warnings(plan.strategy()));
        }
        return new Result(
                plan.goal().quantity(),
                ended(),
                history.count(Run.State.FAILED),
                stopped,
                now.findings().flatMap(Findings::estimate),
                figures,
                details,
                keys,
                steps,
                warnings);
    }

    /**
     * The criterion for the runs so far, unpruned.
     *
     * @throws org.sonde.gp.CannotFitException if they do not determine a model
     */
    public Scorer scorer() {
        return history.assessment().beliefs().scorer(plan.strategy().criterion());
    }
}
