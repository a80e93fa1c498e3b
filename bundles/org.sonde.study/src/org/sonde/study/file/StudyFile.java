package org.sonde.study.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.gp.Model;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.solver.LauncherType;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;
import org.sonde.study.text.StudyText;

/** Reads {@code NAME.study.yaml}. */
public final class StudyFile {
    private static final Option<Long> FORMAT =
            Option.withDefault("format", ValueTypes.WHOLE_NUMBER, "1", "The version of the file's format.");
    static final Option<String> NAME = Option.optional("name", ValueTypes.TEXT, "The study's title.");
    static final Option<String> DESCRIPTION =
            Option.optional("description", ValueTypes.TEXT, "What the study is for. The report opens with it.");
    static final Option<String> AUTHOR = Option.optional("author", ValueTypes.TEXT, "Who signs the report.");
    static final Option<Long> SEED =
            Option.withDefault("seed", ValueTypes.WHOLE_NUMBER, "1", "The same seed gives the same runs.");
    static final Option<List<Node>> INPUTS = Option.required(
            "inputs",
            listOfAtLeastOne("a list of one or more inputs"),
            "Each has a name, and a law, a range or its values.");
    static final Option<List<Node>> OUTPUTS =
            Option.required("outputs", listOfAtLeastOne("a list of one or more outputs"), "Each has a name.");
    static final Option<Located<List<Settings>>> CORRELATIONS =
            Option.optional("correlations", Correlations.TYPE.located(), "Such as [{between: [a, b], value: 0.5}].");
    static final Option<Located<Path>> RUNS =
            Option.optional("runs", ValueTypes.FILE.located(), "A table of results that exist already: CSV or .xlsx.");
    private static final Option<Node> SOLVER = Option.optional("solver", ValueTypes.ANY, "How to make a run.");
    static final Option<Node> LAUNCHER =
            Option.withDefault("launcher", ValueTypes.ANY, "local", "Where the solver runs.");

    private static final Option<Node> MODEL = Option.optional("model", ValueTypes.ANY, "The Gaussian process.");

    private static final long LATEST_FORMAT = 1;

    private StudyFile() {}

    /** A study needs a goal, unless it has questions. */
    private static List<Option<?>> options(Node.Mapping root) {
        Option<Node> goal = WrittenQuestion.GOAL;
        boolean several = root.option(WrittenQuestion.KEY.name())
                .filter(node -> !(node instanceof Node.Blank))
                .isPresent();
        return List.of(
                FORMAT,
                NAME,
                DESCRIPTION,
                AUTHOR,
                SEED,
                INPUTS,
                OUTPUTS,
                CORRELATIONS,
                Conditions.KEY,
                FidelitySection.KEY,
                RUNS,
                SOLVER,
                LAUNCHER,
                several ? Option.optional(goal.name(), goal.type(), goal.help()) : goal,
                WrittenQuestion.KEY,
                MODEL,
                StrategySection.KEY);
    }

    /**
     * Reads and checks a study.
     *
     * @throws BadInputException with the mistakes found
     */
    public static Study read(Path file, Catalog catalog) {
        return read(StudyText.read(file), catalog);
    }

    /** The same for a text that need not have been saved. */
    public static Study read(StudyText text, Catalog catalog) {
        Node.Mapping root = text.root();
        requireKnownFormat(root);
        Settings top = Settings.read("the study", root, options(root));

        Diagnostics diagnostics = new Diagnostics();
        List<Diagnostic> warnings = new ArrayList<>();
        Optional<StudyInputs.Declared> declared = diagnostics.attempt(
                () -> StudyInputs.Declared.read(root, top.get(INPUTS), top.get(OUTPUTS), warnings::add));
        Optional<List<WrittenQuestion>> written = diagnostics.attempt(() -> WrittenQuestion.read(top, catalog));
        Optional<Chosen<SolverAdapter>> solver = top.find(SOLVER)
                .flatMap(node -> diagnostics.attempt(() -> Chosen.read(node, ExtensionPoint.SOLVERS, catalog)));
        Optional<Chosen<LauncherType>> launcher =
                diagnostics.attempt(() -> Chosen.read(top.get(LAUNCHER), ExtensionPoint.LAUNCHERS, catalog));
        Optional<Model> model = diagnostics.attempt(() -> ModelSection.read(
                top.find(MODEL).orElse(empty(root)), top.get(INPUTS).size(), catalog));
        diagnostics.throwIfAny();

        StudyInputs inputs =
                new StudyInputs(root, top, declared.orElseThrow(), written.orElseThrow(), solver, warnings::add);
        List<Variables> variables = Lists.map(written.orElseThrow(), inputs::of);
        List<Map<Integer, Double>> settings = QuestionsSection.settings(written.orElseThrow(), variables);
        List<InputSpace> wholes = Lists.map(variables, usual -> inputs.whole(usual.space(), settings));
        List<Run> runs = top.find(RUNS)
                .map(table -> DataTables.runs(
                        table,
                        new StudyColumns(variables.get(0), inputs.formerNames()),
                        wholes.get(0),
                        model.orElseThrow(),
                        warnings::add))
                .orElse(List.of());
        List<Asked> questions = new QuestionsSection(root, inputs, model.orElseThrow(), catalog)
                .read(written.orElseThrow(), variables, wholes, runs);
        return new Study(
                new Study.Shared(
                        text,
                        top.find(NAME).orElse(stem(text.file())),
                        runs,
                        model.orElseThrow(),
                        solver,
                        launcher.orElseThrow(),
                        inputs.formerNames(),
                        inputs.unused(),
                        warnings.stream().distinct().toList(),
                        questions),
                top.get(SEED),
                StrategySection.budget(top.find(StrategySection.KEY)),
                questions.get(0),
                false);
    }

    /** Where a study's state goes unless the user says otherwise: {@code NAME.sonde} beside its file. */
    public static Path defaultFolder(Path file) {
        return file.resolveSibling(stem(file) + ".sonde");
    }

    /** The file's name without {@code .study.yaml}. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.study)?\\.(ya?ml|json)$", "");
    }

    /** Comes before any other check: a later format may have keys that this one does not know. */
    private static void requireKnownFormat(Node.Mapping root) {
        root.option(FORMAT.name())
                .filter(node -> FORMAT.type().read(FORMAT.name(), node) != LATEST_FORMAT)
                .ifPresent(node -> {
                    throw node.place()
                            .refuse(
                                    "This version of Sonde reads only format " + LATEST_FORMAT + ".",
                                    "Use a newer Sonde, or correct the number.");
                });
    }

    private static Node empty(Node root) {
        return new Node.Mapping(List.of(), root.place());
    }

    private static ValueType<List<Node>> listOfAtLeastOne(String description) {
        return ValueTypes.listOf(ValueTypes.ANY, description).where(items -> !items.isEmpty(), description);
    }
}
