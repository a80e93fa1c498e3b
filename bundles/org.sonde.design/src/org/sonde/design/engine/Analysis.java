package org.sonde.design.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.design.Run;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Findings;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Warped;
import org.sonde.numerics.Seed;

/** The models and the goal's belief for one set of ended runs. */
final class Analysis {
    private final Plan plan;
    private final FittedModels models;
    private final int runs;
    private @Nullable Panel panel;
    private Panel.@Nullable Verdict verdict;
    private String obstacle = "";
    private List<Run> believed = List.of();
    private @Nullable Panel believer;
    private @Nullable List<double[]> blindSpots;

    Analysis(Plan plan, FittedModels models, int runs) {
        this.plan = plan;
        this.models = models;
        this.runs = runs;
        try {
            panel = assess(List.of());
            verdict = panel.verdict();
        } catch (CannotFitException tooEarly) {
            panel = null;
            obstacle = String.valueOf(tooEarly.getMessage());
        }
    }

    Warped model(int output) {
        return models.used(output);
    }

    boolean isRunnable(double[] point) {
        return models.isRunnable(point);
    }

    /** Empty if the runs do not determine a model. */
    Optional<Findings> findings() {
        return Optional.ofNullable(verdict).map(Panel.Verdict::findings);
    }

    /** Empty if the runs do not determine a model. */
    Optional<Belief> belief() {
        return Optional.ofNullable(verdict).map(Panel.Verdict::belief);
    }

    Belief requireBelief() {
        return belief().orElseThrow(() -> new CannotFitException(obstacle));
    }

    Optional<Step> step() {
        return findings()
                .flatMap(found ->
                        found.estimate().map(estimate -> new Step(runs, estimate, found.precise(), models.fits())));
    }

    /** The beliefs from the ended runs alone. */
    Panel known() {
        if (panel == null) {
            throw new CannotFitException(obstacle);
        }
        return panel;
    }

    /** The beliefs once some runs that have no result are taken as known. */
    Panel after(List<Run> unanswered) {
        Panel known = known();
        if (believer == null || !unanswered.equals(believed)) {
            believed = unanswered;
            believer = unanswered.isEmpty()
                    ? known
                    : assess(unanswered.stream().map(Run::inputs).toList());
            blindSpots = null;
        }
        return believer;
    }

    List<double[]> blindSpotsAfter(List<Run> unanswered) {
        Belief first = after(unanswered).beliefs().get(0);
        if (blindSpots == null) {
            blindSpots = first.blindSpots();
        }
        return blindSpots;
    }

    List<String> warnings() {
        if (verdict == null) {
            return runs == 0 ? List.of() : List.of("No model can be fitted yet: " + obstacle + ".");
        }
        return Stream.concat(verdict.findings().warnings().stream(), models.warnings().stream())
                .toList();
    }

    private Panel assess(List<double[]> points) {
        Seed seed = plan.seed().derive("step").derive(runs);
        return new Panel(models.alternatives().stream()
                .map(each -> plan.goal()
                        .assess(each.believing(points), plan.strategy().tolerance(), seed))
                .toList());
    }
}
