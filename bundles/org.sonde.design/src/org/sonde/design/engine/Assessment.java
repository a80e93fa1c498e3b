package org.sonde.design.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Fit;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.cache.Lazy;

/** The goal's analysis of one set of ended runs: its models, its belief and its findings. */
final class Assessment {
    private final Plan plan;
    private final FittedModels models;
    private final int runs;

    /** Empty if the runs do not determine a model, for the reason in {@link #obstacle}. */
    private final Optional<Assessed> assessed;

    private String obstacle = "";
    /** The cached result of {@link #assuming}, which is called several times while one run is chosen. */
    private Optional<Assumed> latest = Optional.empty();

    private final Lazy<Optional<NoiseLimit>> noiseLimit = new Lazy<>(() -> belief().flatMap(Belief::noiseLimit));

    private record Assessed(BeliefEnsemble beliefs, BeliefEnsemble.Summary summary, Map<Integer, OutputModel> models) {}

    /** The beliefs once some runs that have no result are assumed to return their means. */
    record Assumed(List<Run> runs, BeliefEnsemble beliefs, Supplier<List<double[]>> blindSpots) {}

    /** {@code runs} is the number of runs that have ended. */
    Assessment(Plan plan, FittedModels models, int runs) {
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
        return new BeliefEnsemble(models.ensemble().stream()
                .map(member -> plan.goal()
                        .assess(
                                member.believing(believed),
                                plan.strategy().tolerance(),
                                FittedModels.goalSeed(plan.seed(), runs)))
                .toList());
    }

    OutputModel model(int output) {
        return assessed.map(known -> known.models.get(output)).orElseGet(() -> models.model(output));
    }

    /** The models of the goal's outputs that are not formulas; none if the runs do not determine them. */
    List<OutputModel> modelled() {
        return assessed.stream()
                .flatMap(known -> known.models.values().stream())
                .filter(model -> !model.isKnown())
                .toList();
    }

    /** Whether each of those models uses a coarser level of fidelity. */
    boolean usesCoarseRuns() {
        return !modelled().isEmpty()
                && modelled().stream().noneMatch(model -> model.coarseLevels().isEmpty());
    }

    boolean isRunnable(double[] point) {
        return models.ensemble().get(0).isRunnable(point);
    }

    /** Empty if the runs do not determine a model. */
    Optional<Findings> findings() {
        return assessed.map(known -> known.summary.findings());
    }

    /** Empty if the runs do not determine a model. */
    Optional<Belief> belief() {
        return assessed.map(known -> known.summary.belief());
    }

    Optional<NoiseLimit> noiseLimit() {
        return noiseLimit.get();
    }

    /** The goal's figures, and the noise that was found in the first of its outputs that has any. */
    List<Figure> figures() {
        return assessed.map(known -> Stream.concat(
                                Stream.concat(
                                        known.summary.findings().figures().stream(),
                                        known.summary.belief().furtherFigures().stream()),
                                known.models.entrySet().stream()
                                        .filter(entry ->
                                                entry.getValue().foundNoise().isPresent())
                                        .limit(1)
                                        .map(entry -> new Figure(
                                                "noise",
                                                "Standard deviation of the noise in " + models.name(entry.getKey())
                                                        + ":",
                                                entry.getValue().foundNoise().orElseThrow(),
                                                2)))
                        .toList())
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
                .flatMap(found -> found.estimate().map(estimate -> new Step(runs, estimate, found.precise(), fits())));
    }

    private Map<Integer, Fit> fits() {
        return require().models.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().fit()));
    }

    /** A run at a coarse level of fidelity counts as one at the finest. */
    Assumed assuming(List<Run> unanswered) {
        FidelityLevels levels = FidelityLevels.of(plan.variables().space());
        Assumed assumed = latest.filter(known -> known.runs.equals(unanswered)).orElseGet(() -> {
            BeliefEnsemble beliefs = unanswered.isEmpty()
                    ? beliefs()
                    : assess(unanswered.stream()
                            .map(run -> levels.at(run.inputs(), levels.finest()))
                            .toList());
            return new Assumed(unanswered, beliefs, new Lazy<>(beliefs.first()::blindSpots));
        });
        latest = Optional.of(assumed);
        return assumed;
    }

    List<String> warnings() {
        return assessed.map(known -> Stream.concat(
                                known.summary.findings().warnings().stream(), models.warnings(known.models).stream())
                        .toList())
                .orElse(runs == 0 ? List.of() : List.of("No model can be fitted yet: " + obstacle + "."));
    }
}
