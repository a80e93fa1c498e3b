package org.sonde.design.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    Models models() {
        return models;
    }

    /** Empty if the runs do not determine a model. */
    Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    Optional<Step> step() {
        return findings().map(found -> new Step(runs, found.estimate(), found.precise(), models.parameters()));
    }

    /** The belief once the points are taken as known. */
    Belief beliefAfter(List<double[]> believed) {
        if (belief == null) {
            throw new CannotFitException(obstacle);
        }
        return believed.isEmpty() ? belief : assess(models.believing(believed));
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
