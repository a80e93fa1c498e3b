package org.sonde.study.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Model;
import org.sonde.numerics.Seed;
import org.sonde.options.Diagnostic;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.text.StudyText;

/**
 * A study file whose keys and tables have been checked. The goal and the solver are made only on demand, so that a
 * study can be looked at on a machine that lacks its solver.
 *
 * @param givenRuns the results under {@code runs}, numbered from 1
 * @param question a digest of all that the answer depends on, except the seed and the solver
 * @param formerNames by present name, for the inputs and outputs that have {@code was}
 * @param warnings about its tables
 */
public record Study(
        StudyText text,
        String name,
        long seed,
        Variables variables,
        List<Run> givenRuns,
        Model model,
        Chosen<GoalType> goal,
        Chosen<CriterionType<?>> criterion,
        Strategy strategy,
        Optional<Chosen<SolverAdapter>> solver,
        Chosen<LauncherType> launcher,
        String question,
        Map<String, String> formerNames,
        List<Diagnostic> warnings) {
    public Path file() {
        return text.file();
    }

    public Optional<String> description() {
        return topText(StudyFile.DESCRIPTION);
    }

    public Optional<String> author() {
        return topText(StudyFile.AUTHOR);
    }

    private Optional<String> topText(Option<String> key) {
        return text.root()
                .option(key.name())
                .flatMap(node -> key.type().parser().parse(key.name(), node))
                .map(String::strip)
                .filter(words -> !words.isEmpty());
    }

    public StudyColumns columns() {
        return new StudyColumns(variables, formerNames);
    }

    public boolean hasSolver() {
        return solver.isPresent();
    }

    /** This study with another seed or budget. */
    public Study with(Overrides overrides) {
        Strategy spending = new Strategy(
                strategy.criterion(),
                strategy.initial(),
                overrides.budget().orElse(strategy.budget()),
                strategy.tolerance(),
                strategy.stopWhenConverged());
        return new Study(
                text,
                name,
                overrides.seed().orElse(seed),
                variables,
                givenRuns,
                model,
                goal,
                criterion,
                spending,
                solver,
                launcher,
                question,
                formerNames,
                warnings);
    }

    /** What an engine needs. Refuses a goal that does not suit the variables. */
    public Plan plan() {
        Goal created = goal.contribution().create(goal.settings(), variables);
        criterion.contribution().objection(created).ifPresent(objection -> {
            throw criterion
                    .settings()
                    .place()
                    .refuse(
                            "The criterion " + criterion.id() + " " + objection + ".",
                            "Leave it out to use "
                                    + goal.contribution()
                                            .defaults(goal.settings(), variables, model)
                                            .criterion() + ".");
        });
        return planFor(created);
    }

    /** The same with a goal that has been checked already. */
    public Plan planFor(Goal checked) {
        return new Plan(variables, checked, model, strategy, new Seed(seed));
    }

    /** The solver. Refuses one that is absent, or that lacks its program or its files. */
    public Solver createSolver() {
        Chosen<SolverAdapter> chosen = solver.orElseThrow(
                () -> Place.of(file())
                        .refuse(
                                "The study has no 'solver', so it cannot make a run.",
                                "Add one, or make the runs yourself with sonde ask and sonde tell. For the answer from the results under 'runs', use sonde status."));
        return createSolver(chosen, launcher, variables);
    }

    static Solver createSolver(Chosen<SolverAdapter> solver, Chosen<LauncherType> launcher, Variables variables) {
        return launcher.contribution().findsPrograms(launcher.settings())
                ? solver.contribution().createForElsewhere(solver.settings(), variables)
                : solver.contribution().create(solver.settings(), variables);
    }

    Launcher createLauncher() {
        return launcher.contribution().create(launcher.settings());
    }

    /** Where state goes unless the user says otherwise: {@code NAME.sonde} beside the study file. */
    public Path defaultFolder() {
        return StudyFile.defaultFolder(file());
    }

    /** The path beside the study file that has its NAME and another ending. */
    public Path sibling(String ending) {
        return file().resolveSibling(StudyFile.stem(file()) + ending);
    }
}
