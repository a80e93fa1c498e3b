package org.sonde.study.file;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Model;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.solver.LauncherType;
import org.sonde.solver.SolverAdapter;
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.RunExecutor;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/** The sections of a study one at a time, for forms and for a study that is not yet complete. */
public final class StudyParts {
    public static final Route INPUTS = Route.of("inputs");
    public static final Route OUTPUTS = Route.of("outputs");
    public static final Route SOLVER = Route.of("solver");
    public static final Route LAUNCHER = Route.of("launcher");
    public static final Route GOAL = Route.of("goal");
    public static final Route QUESTIONS = Route.of("questions");
    public static final Route MODEL = Route.of("model");
    public static final Route STRATEGY = Route.of("strategy");

    private StudyParts() {}

    /** The keys at the top that have no section of their own. */
    public static List<Option<?>> generalKeys() {
        return List.of(
                StudyFile.NAME,
                StudyFile.DESCRIPTION,
                StudyFile.AUTHOR,
                StudyFile.SEED,
                StudyFile.RUNS,
                StudyFile.CORRELATIONS);
    }

    /** The key at the top that has the conditions among the inputs. */
    public static Option<?> conditionsKey() {
        return Conditions.KEY;
    }

    /** The key at the top that has the levels of fidelity. */
    public static Option<?> fidelityKey() {
        return FidelitySection.KEY;
    }

    /** The keys of an input that has this law, or none. */
    public static List<Option<?>> inputKeys(Optional<String> law) {
        return VariablesSection.inputKeys(law);
    }

    /** The keys that every input and output has. */
    public static List<Option<?>> variableKeys() {
        return VariablesSection.COMMON_KEYS;
    }

    public static List<Option<?>> outputKeys() {
        return VariablesSection.OUTPUT_KEYS;
    }

    public static List<Option<?>> modelKeys() {
        return ModelSection.KEYS;
    }

    public static List<Option<?>> strategyKeys() {
        return StrategySection.TYPE.members();
    }

    /** The keys that any goal may have beside its own. */
    public static List<Option<?>> commonGoalKeys() {
        return WrittenQuestion.COMMON;
    }

    /** The level of each input's characteristic value, by its name, for those that have one. */
    public static Map<String, Double> characteristicLevels(StudyText text) {
        Map<String, Double> levels = new HashMap<>();
        Option<Double> key = InputForm.CHARACTERISTIC;
        for (Node input : items(text, INPUTS)) {
            Node.Mapping keys = (Node.Mapping) input;
            keys.option(key.name())
                    .flatMap(node -> key.type().parser().parse(key.name(), node))
                    .ifPresent(level -> levels.put(
                            VariablesSection.NAME
                                    .type()
                                    .read("", keys.option("name").orElseThrow()),
                            level));
        }
        return levels;
    }

    /** One input, read by itself. */
    public static Input input(Node node) {
        return VariablesSection.read(List.of(node), List.of(), warning -> {})
                .space()
                .inputs()
                .get(0);
    }

    /**
     * One of some inputs. Those before it are read only if it cannot be read alone: its law may be a formula of them.
     */
    public static Input input(List<Node> nodes, int index) {
        return new Diagnostics()
                .attempt(() -> input(nodes.get(index)))
                .orElseGet(() -> VariablesSection.read(nodes.subList(0, index + 1), List.of(), warning -> {})
                        .space()
                        .inputs()
                        .get(index));
    }

    /** The keys of a law that may be formulas. */
    public static List<Option<?>> lawKeys() {
        return LawForm.allKeys();
    }

    /** The inputs and outputs so far, of which there may be none. */
    public static Variables variables(StudyText text) {
        return variables(text, warning -> {});
    }

    /** The same. {@code warnings} is told what looks wrong in the inputs' measurements. */
    public static Variables variables(StudyText text, Consumer<Diagnostic> warnings) {
        Variables declared = FidelitySection.apply(
                text.root(), VariablesSection.read(items(text, INPUTS), items(text, OUTPUTS), warnings));
        return declared.in(Conditions.apply(text.root(), declared.space()));
    }

    /** The solver's keys, checked as far as they can be without the variables. */
    public static Chosen<SolverAdapter> solver(StudyText text, Catalog catalog) {
        return Chosen.read(text.get(SOLVER).orElse(Node.of(Map.of())), ExtensionPoint.SOLVERS, catalog);
    }

    /** The solver and the launcher, for these variables. */
    public static RunExecutor executor(StudyText text, Variables variables, Catalog catalog) {
        Chosen<SolverAdapter> solver = solver(text, catalog);
        Chosen<LauncherType> launcher = chosenLauncher(text, catalog);
        return new RunExecutor(
                Study.createSolver(solver, launcher, variables),
                launcher.contribution().create(launcher.settings()),
                variables);
    }

    private static Chosen<LauncherType> chosenLauncher(StudyText text, Catalog catalog) {
        return Chosen.read(text.get(LAUNCHER).orElse(Node.of(defaultLauncher())), ExtensionPoint.LAUNCHERS, catalog);
    }

    /** Reaches the launcher's hosts and scheduler, and says what it found. */
    public static String testLauncher(StudyText text, Catalog catalog) throws InterruptedException {
        Chosen<LauncherType> chosen = chosenLauncher(text, catalog);
        try {
            return chosen.contribution().create(chosen.settings()) instanceof RemoteLauncher remote
                    ? remote.test()
                    : "This launcher has no connection to test.";
        } catch (IOException error) {
            throw new CannotGoOnException(error.getMessage() + ".", "Then test it again.");
        }
    }

    /** The criterion that a study of this goal gets by default. Sections that have a mistake count as empty. */
    public static String defaultCriterion(StudyText text, GoalType goal, Catalog catalog) {
        Node.Mapping empty = new Node.Mapping(List.of(), Place.NOWHERE);
        Diagnostics ignored = new Diagnostics();
        Settings settings = text.get(GOAL)
                .flatMap(node ->
                        ignored.attempt(() -> Chosen.read(node, ExtensionPoint.GOALS, catalog, WrittenQuestion.COMMON)
                                .settings()))
                .orElseGet(() -> Settings.read("the goal", empty, List.of()));
        Model model = text.get(MODEL)
                .flatMap(node -> ignored.attempt(
                        () -> ModelSection.read(node, items(text, INPUTS).size(), catalog)))
                .orElseGet(() -> ModelSection.read(empty, 0, catalog));
        return goal.defaults(
                        settings,
                        ignored.attempt(() -> variables(text))
                                .orElseGet(() -> VariablesSection.read(List.of(), List.of(), warning -> {})),
                        model)
                .criterion();
    }

    public static String defaultLauncher() {
        return StudyFile.LAUNCHER.fallback().orElseThrow();
    }

    /** The items of a list; none if there is no such list. */
    public static List<Node> items(StudyText text, Route list) {
        return text.get(list).orElse(text.root()) instanceof Node.Sequence sequence ? sequence.items() : List.of();
    }

    /** The names under {@link #INPUTS} or {@link #OUTPUTS}, whatever else is wrong with them. */
    public static List<String> names(StudyText text, Route list) {
        return items(text, list).stream()
                .map(item -> Route.of("name").in(item).orElse(item) instanceof Node.Scalar name ? name.text() : "")
                .toList();
    }
}
