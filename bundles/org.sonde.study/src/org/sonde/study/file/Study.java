package org.sonde.study.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.design.question.Answer;
import org.sonde.gp.Model;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Fingerprint;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.text.Spelling;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.YamlWriter;

/**
 * A study file whose keys and tables have been checked, turned to one of its questions. The goal and the solver are
 * made only on demand, so that a study can be looked at on a machine that lacks its solver. Immutable.
 */
public final class Study {
    private final Shared shared;
    private final long seed;
    private final Optional<Integer> budget;
    private final Asked asked;
    private final boolean alone;

    /** What is the same for all the questions. */
    record Shared(
            StudyText text,
            String name,
            List<Run> givenRuns,
            Model model,
            Optional<Chosen<SolverAdapter>> solver,
            Chosen<LauncherType> launcher,
            Map<String, String> formerNames,
            Set<String> unusedInputs,
            List<Diagnostic> warnings,
            List<Asked> questions) {}

    /** {@code budget} is for all the questions together. {@code alone} is whether the user wants only this one. */
    Study(Shared shared, long seed, Optional<Integer> budget, Asked asked, boolean alone) {
        this.shared = shared;
        this.seed = seed;
        this.budget = budget;
        this.asked = asked;
        this.alone = alone;
    }

    public StudyText text() {
        return shared.text;
    }

    public String name() {
        return shared.name;
    }

    public long seed() {
        return seed;
    }

    /** The budget of all the questions together, if one is given. */
    public Optional<Integer> budget() {
        return budget;
    }

    /** As the runs vary them. The question may hold some. */
    public Variables variables() {
        return asked().variables();
    }

    /** The results under {@code runs}, numbered from 1. */
    public List<Run> givenRuns() {
        return shared.givenRuns;
    }

    public Model model() {
        return shared.model;
    }

    public Optional<Chosen<SolverAdapter>> solver() {
        return shared.solver;
    }

    public Chosen<LauncherType> launcher() {
        return shared.launcher;
    }

    /** By present name, for the inputs and outputs that have {@code was}. */
    public Map<String, String> formerNames() {
        return shared.formerNames;
    }

    /** The laws that the question changes, in a sentence. */
    public Optional<String> otherLaws() {
        return text().get(asked().route().then(QuestionLaws.KEY.name()))
                .map(laws -> "With other laws: " + YamlWriter.unbraced(laws) + ".");
    }

    /** By name: the value that an input had in the runs from before it became one. */
    public Map<String, Double> formerValues() {
        return VariablesSection.formerValues(StudyParts.items(text(), StudyParts.INPUTS));
    }

    /** Whether the solver gets an input. */
    public boolean isSeen(Input input) {
        return !shared.unusedInputs.contains(input.name());
    }

    /** About its tables. */
    public List<Diagnostic> warnings() {
        return shared.warnings;
    }

    public Question asked() {
        return asked.question();
    }

    public Chosen<GoalType> goal() {
        return asked().goal();
    }

    public Chosen<CriterionType<?>> criterion() {
        return asked.criterion();
    }

    public Strategy strategy() {
        return asked.within(budget);
    }

    /** A digest of all that the question's answer depends on, except the seed and the solver. */
    public String question() {
        return asked.digest();
    }

    /** The same for all the questions. With one, it is that question's. */
    public String digest() {
        Fingerprint all = new Fingerprint();
        shared.questions.forEach(each -> all.add(each.digest()));
        return shared.questions.size() == 1 ? question() : all.finish();
    }

    /** Whether the study has {@code questions} in place of a goal. */
    public boolean hasQuestions() {
        return !asked().name().isEmpty();
    }

    /** Whether its result has the answers of all its questions, by name. */
    public boolean answersAll() {
        return hasQuestions() && !alone;
    }

    /** The study, turned to each question that its result has. Each comes after the one that it starts from. */
    public List<Study> each() {
        return answersAll() ? Lists.map(shared.questions, this::turnedTo) : List.of(this);
    }

    private Study turnedTo(Asked other) {
        return new Study(shared, seed, budget, other, true);
    }

    /** The study with only the question that a user named. */
    public Study only(String name) {
        List<String> names = Lists.map(shared.questions, each -> each.question().name());
        return Spelling.inAnyCase(name, names)
                .map(found -> turnedTo(shared.questions.get(names.indexOf(found))))
                .orElseThrow(() -> Place.of(file())
                        .refuse(
                                "The study has no question '" + name + "'.",
                                hasQuestions()
                                        ? Spelling.suggest(name, names)
                                        : "Leave --question out: it has only a 'goal'."));
    }

    /** The study, turned to the question that this one starts from. */
    public Optional<Study> source() {
        return asked().source().map(from -> only(from.name()));
    }

    /** This study, with the answer of its {@link #source} if there is one, and with the cost of the others' runs. */
    public Study given(Optional<Answer> answer, int spentByOthers) {
        return new Study(
                shared,
                seed,
                budget,
                new Asked(
                        answer.map(asked()::at).orElse(asked()),
                        criterion(),
                        asked.strategy(),
                        asked.budget(),
                        question(),
                        spentByOthers),
                alone);
    }

    public Path file() {
        return text().file();
    }

    public Optional<String> description() {
        return topText(StudyFile.DESCRIPTION);
    }

    public Optional<String> author() {
        return topText(StudyFile.AUTHOR);
    }

    private Optional<String> topText(Option<String> key) {
        return text().root()
                .option(key.name())
                .flatMap(node -> key.type().parser().parse(key.name(), node))
                .map(String::strip)
                .filter(words -> !words.isEmpty());
    }

    public StudyColumns columns() {
        return new StudyColumns(variables(), formerNames());
    }

    public boolean hasSolver() {
        return solver().isPresent();
    }

    /** This study with another seed or budget. */
    public Study with(Overrides overrides) {
        return new Study(
                shared, overrides.seed().orElse(seed), overrides.budget().or(() -> budget), asked, alone);
    }

    /** What an engine needs. Refuses a goal that does not suit the variables. */
    public Plan plan() {
        List<Goal> goals = asked().goals();
        criterion().contribution().objection(goals.get(0)).ifPresent(objection -> {
            Defaults defaults =
                    goal().contribution().defaults(goal().settings(), asked().ofTheEngine(goals.get(0)), model());
            throw criterion()
                    .settings()
                    .place()
                    .refuse(
                            "The criterion " + criterion().id() + " " + objection + ".",
                            "Leave it out to use " + defaults.criterion() + ".");
        });
        return new Plan(asked().ofTheEngine(goals.get(0)), asked().whole(goals), model(), strategy(), new Seed(seed));
    }

    /** The solver. Refuses one that is absent, or that lacks its program or its files. */
    public Solver createSolver() {
        Chosen<SolverAdapter> chosen = solver().orElseThrow(
                        () -> Place.of(file())
                                .refuse(
                                        "The study has no 'solver', so it cannot make a run.",
                                        "Add one, or make the runs yourself with sonde ask and sonde tell. For the answer from the results under 'runs', use sonde status."));
        return createSolver(chosen, launcher(), variables());
    }

    static Solver createSolver(Chosen<SolverAdapter> solver, Chosen<LauncherType> launcher, Variables variables) {
        return launcher.contribution().findsPrograms(launcher.settings())
                ? solver.contribution().createForElsewhere(solver.settings(), variables)
                : solver.contribution().create(solver.settings(), variables);
    }

    Launcher createLauncher() {
        return launcher().contribution().create(launcher().settings());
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
