package org.sonde.design.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.design.Run;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.gp.CannotFitException;

/** The models and the goal's belief for one set of ended runs. */
final class Analysis {
    private final Plan plan;
    private final FittedModels models;
    private final int runs;
    private @Nullable Belief belief;
    private @Nullable Findings findings;
    private String obstacle = "";
    private List<Run> believed = List.of();
    private @Nullable Belief believer;

    Analysis(Plan plan, FittedModels models, int runs) {
        this.plan = plan;
        this.models = models;
        this.runs = runs;
        try {
            belief = assess(models);
            findings = belief.findings();
        } catch (CannotFitException tooEarly) {
            obstacle = String.valueOf(tooEarly.getMessage());
        }
    }

    FittedModels models() {
        return models;
    }

    /** Empty if the runs do not determine a model. */
    Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    /** Empty if the runs do not determine a model. */
    Optional<Belief> belief() {
        return Optional.ofNullable(belief);
    }

    Optional<Step> step() {
        return findings().map(found -> new Step(runs, found.estimate(), found.precise(), models.parameters()));
    }

    /** The belief once some runs that have no result are taken as known. */
    Belief beliefAfter(List<Run> unanswered) {
        if (belief == null) {
            throw new CannotFitException(obstacle);
        }
        if (unanswered.isEmpty()) {
            return belief;
        }
        if (believer == null || !unanswered.equals(believed)) {
            believed = unanswered;
            believer =
                    assess(models.believing(unanswered.stream().map(Run::inputs).toList()));
        }
        return believer;
    }

    List<String> warnings() {
        if (findings == null) {
            return runs == 0 ? List.of() : List.of("No model can be fitted yet: " + obstacle + ".");
        }
        return Stream.concat(findings.warnings().stream(), models.warnings().stream())
                .toList();
    }

    private Belief assess(Models of) {
        return plan.goal()
                .assess(
                        of,
                        plan.strategy().tolerance(),
                        plan.seed().derive("step").derive(runs));
    }
}
