package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.fit.Trust;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Fit;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.Student;

/** The goal's analysis of one set of ended runs: its models, its belief and its findings. */
final class Assessment {
    private final Plan plan;
    private final FittedModels models;
    private final int runs;
    private final Optional<Step> before;
    private final Trust trust;

    private final Map<Integer, List<Double>> residuals;

    /** Empty if the runs do not determine a model, for the reason in {@link #obstacle}. */
    private final Optional<Assessed> assessed;

    private String obstacle = "";
    /** The cached result of {@link #assuming}, which is called several times while one run is chosen. */
    private Optional<Assumed> latest = Optional.empty();

    private final Lazy<Optional<NoiseLimit>> noiseLimit = new Lazy<>(() -> belief().flatMap(Belief::noiseLimit));

    private record Assessed(BeliefEnsemble beliefs, BeliefEnsemble.Summary summary, Map<Integer, OutputModel> models) {}

    /** The beliefs once some runs that have no result are assumed to return their means. */
    private record Assumed(List<Run> runs, BeliefEnsemble beliefs) {}

    /** So many {@code runs} have ended. The {@code residuals} are of the step that follows {@code before}. */
    Assessment(
            Plan plan,
            FittedModels models,
            int runs,
            Optional<Step> before,
            Trust trust,
            Map<Integer, List<Double>> residuals) {
        this.before = before;

        this.trust = trust;
        this.residuals = residuals;
        this.plan = plan;
        this.models = models;
        this.runs = runs;
        assessed = attempt();
    }

    private Optional<Assessed> attempt() {
        try {
            BeliefEnsemble beliefs = assess(List.of());
            return Optional.of(new Assessed(beliefs, beliefs.summary(), models.ofTheGoal()));
        } catch (CannotFitException tooEarly) {
            obstacle = String.valueOf(tooEarly.getMessage());
            return Optional.empty();
        }
    }

    private BeliefEnsemble assess(List<double[]> believed) {
        return new BeliefEnsemble(Lists.map(
                models.ensemble(trust),
                member -> plan.goal()
                        .assess(
                                member.believing(believed),
                                plan.strategy().tolerance(),
                                FittedModels.goalSeed(plan.seed(), runs))));
    }

    FittedModels models() {
        return models;
    }

    OutputModel model(int output) {
        return assessed.map(known -> known.models.get(output)).orElseGet(() -> models.model(output));
    }

    /** The goal's own model, or those of its outputs that are not formulas; none if the runs do not determine them. */
    List<OutputModel> modelled() {
        return assessed.stream()
                .flatMap(known -> plan.goal() instanceof OwnModelGoal
                        ? known.summary.belief().scope().models().values().stream()
                                .map(own -> OutputModel.of(own, Student.NORMAL))
                        : known.models.values().stream().filter(model -> !model.isKnown()))
                .toList();
    }

    /** The coarser levels of fidelity that one of those uses. A goal's own model takes the level as one more input. */
    List<Integer> coarseLevels(OutputModel model) {
        return plan.goal() instanceof OwnModelGoal
                ? Lists.of(FidelityLevels.of(plan.variables().space()).finest(), level -> level)
                : model.coarseLevels();
    }

    /** Whether each of those models uses a coarser level. */
    boolean usesCoarseRuns() {
        return !modelled().isEmpty()
                && modelled().stream().map(this::coarseLevels).noneMatch(List::isEmpty);
    }

    boolean isRunnable(double[] point) {
        return models.ensemble(trust).get(0).isRunnable(point);
    }

    /** Empty if the runs do not determine a model. */
    Optional<Findings> findings() {
        return assessed.map(known -> known.summary.findings())
                .map(found -> found.precise() && plan.strategy().stopWhenConverged()
                        ? new Findings(
                                found.estimate().map(this::ofFixedWidth), true, found.figures(), found.warnings())
                        : found);
    }

    /**
     * A study that stops at a narrow interval favours those that are narrow by chance. So an interval narrows only down
     * to the allowed error, as in fixed-width estimation (Chow and Robbins, 1965). No end passes the ends of both this
     * step and the one before, since the quantity may have a bound. An exact answer stays exact.
     */
    private Estimate ofFixedWidth(Estimate own) {
        double value = own.value();
        double allowed = own.errorBound() > 0 ? requireBelief().allowedError().orElse(0) : 0;
        Estimate last = before.map(Step::estimate).orElse(own);
        double moved = value - last.value();
        return new Estimate(
                value,
                Math.min(own.lower(), Math.max(value - allowed, last.lower() + Math.max(0, moved))),
                Math.max(own.upper(), Math.min(value + allowed, last.upper() + Math.min(0, moved))));
    }

    /** Empty if the runs do not determine a model. */
    Optional<Belief> belief() {
        return assessed.map(known -> known.summary.belief());
    }

    Optional<NoiseLimit> noiseLimit() {
        return noiseLimit.get();
    }

    /** The goal's figures, the first noise that was found, and how far the models can be trusted. */
    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        assessed.ifPresent(known -> {
            figures.addAll(known.summary.findings().figures());
            figures.addAll(known.summary.belief().furtherFigures());
            known.models.entrySet().stream()
                    .filter(entry -> entry.getValue().foundNoise().isPresent())
                    .findFirst()
                    .ifPresent(entry -> figures.add(new Figure(
                            "noise",
                            "Standard deviation of the noise in " + models.name(entry.getKey()) + ":",
                            entry.getValue().foundNoise().orElseThrow(),
                            2)));
            known.summary.findings().estimate().ifPresent(estimate -> figures.addAll(ofScatter(estimate.value())));
            figures.addAll(trust.figures());
        });
        return figures;
    }

    /** What the scatter of random outputs adds to the answer. */
    private List<Figure> ofScatter(double answer) {
        return models.withoutScatter(trust)
                .flatMap(steady -> plan.goal()
                        .assess(steady, plan.strategy().tolerance(), FittedModels.goalSeed(plan.seed(), runs))
                        .findings()
                        .estimate())
                .filter(steady -> answer != 0 && steady.value() != answer)
                .map(steady -> List.of(
                        new Figure(
                                "without-scatter",
                                "If the solver always gave its median result, the answer would be about",
                                steady.value(),
                                3),
                        new Figure(
                                "scatter-share",
                                "Share of the answer that comes from the solver's scatter:",
                                1 - steady.value() / answer,
                                2)))
                .orElse(List.of());
    }

    Belief requireBelief() {
        return require().summary.belief();
    }

    /** The beliefs from the ended runs alone. */
    BeliefEnsemble beliefs() {
        return require().beliefs;
    }

    private Assessed require() {
        return assessed.orElseThrow(() -> new CannotFitException(obstacle));
    }

    /** Empty if there is no estimate. */
    Optional<Step> step() {
        return findings()
                .flatMap(found ->
                        found.estimate().map(estimate -> new Step(runs, estimate, found.precise(), fits(), residuals)));
    }

    private Map<Integer, Fit> fits() {
        return require().models.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().fit()));
    }

    /** A run at a coarse level of fidelity counts as one at the finest. */
    BeliefEnsemble assuming(List<Run> unanswered) {
        FidelityLevels levels = FidelityLevels.of(plan.variables().space());
        List<double[]> points = Lists.map(unanswered, run -> levels.at(run.inputs(), levels.finest()));
        latest = latest.filter(known -> known.runs.equals(unanswered))
                .or(() -> Optional.of(new Assumed(unanswered, points.isEmpty() ? beliefs() : assess(points))));
        return latest.orElseThrow().beliefs;
    }

    List<String> warnings() {
        return assessed.map(known -> Lists.concat(known.summary.findings().warnings(), models.warnings(known.models)))
                .orElse(runs == 0 ? List.of() : List.of("No model can be fitted yet: " + obstacle + "."));
    }
}
