package org.sonde.study.run;

import java.util.Map;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Step;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.fit.Trust;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Verdict;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;

/**
 * What-ifs of one question that follow a slider. All use the models that its answer has, so none takes a fit. For one
 * thread at a time.
 */
public final class QuickWhatIf {
    private final Snapshot snapshot;
    private final Lazy<FittedModels> models;

    /**
     * The answer under some changes.
     *
     * @param verdict empty if nothing is given as acceptable
     */
    public record Outcome(
            String quantity,
            Optional<Estimate> estimate,
            Optional<Verdict> verdict,
            boolean needsRuns,
            Belief belief) {}

    public QuickWhatIf(Snapshot question) {
        snapshot = question;
        models = new Lazy<>(question::models);
    }

    public Study study() {
        return snapshot.study();
    }

    public Outcome with(Map<Knob, Double> values) {
        Study study = snapshot.study();
        Study read = StudyFile.read(Knob.moved(study.text(), study.asked().route(), values), Catalog.installed());
        Plan plan = (study.hasQuestions() ? read.only(study.asked().name()) : read)
                .given(study.asked().answer(), 0)
                .plan();
        int ended = (int) snapshot.runs().stream()
                .filter(run -> run.state() != Run.State.PENDING)
                .count();
        Belief belief = plan.goal()
                .assess(
                        models.get()
                                .ensemble(Trust.of(snapshot.steps().stream().map(Step::residuals)))
                                .get(0),
                        plan.strategy().tolerance(),
                        FittedModels.goalSeed(new Seed(study.seed()), ended));
        Findings found = belief.findings();
        return new Outcome(
                plan.goal().quantity(),
                found.estimate(),
                plan.goal().acceptance().flatMap(accepted -> found.estimate().map(accepted::verdict)),
                !found.precise(),
                belief);
    }
}
