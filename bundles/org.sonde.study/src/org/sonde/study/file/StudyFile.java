package org.sonde.study.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Model;
import org.sonde.numerics.law.DataRecord;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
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
    private static final Option<List<Node>> INPUTS = Option.required(
            "inputs",
            listOfAtLeastOne("a list of one or more inputs"),
            "Each has a name, and a law, a range or its values.");
    private static final Option<List<Node>> OUTPUTS =
            Option.required("outputs", listOfAtLeastOne("a list of one or more outputs"), "Each has a name.");
    static final Option<Located<List<Settings>>> CORRELATIONS =
            Option.optional("correlations", Correlations.TYPE.located(), "Such as [{between: [a, b], value: 0.5}].");
    static final Option<Located<Path>> RUNS =
            Option.optional("runs", ValueTypes.FILE.located(), "A table of results that exist already: CSV or .xlsx.");
    private static final Option<Node> SOLVER = Option.optional("solver", ValueTypes.ANY, "How to make a run.");
    static final Option<Node> LAUNCHER =
            Option.withDefault("launcher", ValueTypes.ANY, "local", "Where the solver runs.");
    private static final Option<Node> GOAL = Option.required(
            "goal",
            ValueTypes.ANY.where(
                    node -> node instanceof Node.Mapping,
                    "a group such as {type: failure-probability, output: y, above: 1}"),
            "It is the question to answer.");
    private static final Option<Node> MODEL = Option.optional("model", ValueTypes.ANY, "The Gaussian process.");
    private static final Option<Settings> STRATEGY =
            Option.optional("strategy", StrategySection.TYPE, "How runs are spent.");
    private static final List<Option<?>> OPTIONS = List.of(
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
            GOAL,
            MODEL,
            STRATEGY);

    private static final long LATEST_FORMAT = 1;

    private StudyFile() {}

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
        Settings top = Settings.read("the study", root, OPTIONS);

        Diagnostics diagnostics = new Diagnostics();
        List<Diagnostic> warnings = new ArrayList<>();
        List<RecordColumn> records = new ArrayList<>();
        Optional<Variables> declared = diagnostics.attempt(() -> FidelitySection.apply(
                root, VariablesSection.read(top.get(INPUTS), top.get(OUTPUTS), warnings::add, records::add)));
        Optional<Chosen<GoalType>> goal =
                diagnostics.attempt(() -> Chosen.read(top.get(GOAL), ExtensionPoint.GOALS, catalog));
        Optional<Chosen<SolverAdapter>> solver = top.find(SOLVER)
                .flatMap(node -> diagnostics.attempt(() -> Chosen.read(node, ExtensionPoint.SOLVERS, catalog)));
        Optional<Chosen<LauncherType>> launcher =
                diagnostics.attempt(() -> Chosen.read(top.get(LAUNCHER), ExtensionPoint.LAUNCHERS, catalog));
        Optional<Model> model = diagnostics.attempt(() -> ModelSection.read(
                top.find(MODEL).orElse(empty(root)), top.get(INPUTS).size(), catalog));
        diagnostics.throwIfAny();

        Map<String, String> formerNames =
                VariablesSection.formerNames(Stream.concat(top.get(INPUTS).stream(), top.get(OUTPUTS).stream())
                        .toList());
        StudyColumns columns = withUses(new StudyColumns(declared.orElseThrow(), formerNames), root, top, solver);
        Variables variables = withDistribution(columns, top, goal.orElseThrow().settings(), records, warnings);
        Settings spending = top.find(STRATEGY).orElseGet(() -> StrategySection.TYPE.read(STRATEGY.name(), empty(root)));
        Defaults defaults = goal.orElseThrow()
                .contribution()
                .defaults(goal.orElseThrow().settings(), variables, model.orElseThrow());
        Chosen<CriterionType<?>> criterion = StrategySection.criterion(spending, goal.orElseThrow(), defaults, catalog);
        Strategy strategy = StrategySection.read(spending, criterion, defaults, model.orElseThrow(), variables.space());
        List<Run> runs = top.find(RUNS)
                .map(table -> DataTables.runs(
                        table, new StudyColumns(variables, formerNames), model.orElseThrow(), warnings::add))
                .orElse(List.of());
        return new Study(
                text,
                top.find(NAME).orElse(stem(text.file())),
                top.get(SEED),
                variables,
                runs,
                model.orElseThrow(),
                goal.orElseThrow(),
                criterion,
                strategy,
                solver,
                launcher.orElseThrow(),
                question(root, strategy, variables, runs, goal.orElseThrow()),
                formerNames,
                warnings.stream().distinct().toList());
    }

    /** Where a study's state goes unless the user says otherwise: {@code NAME.sonde} beside its file. */
    public static Path defaultFolder(Path file) {
        return file.resolveSibling(stem(file) + ".sonde");
    }

    /** The file's name without {@code .study.yaml}. */
    static String stem(Path file) {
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

    /** With the conditions, with what depends on each input, and with the outputs that are known. */
    private static StudyColumns withUses(
            StudyColumns columns, Node.Mapping root, Settings top, Optional<Chosen<SolverAdapter>> solver) {
        Variables declared = columns.variables();
        if (declared.space().inputs().stream().allMatch(Input::isConstant)) {
            throw top.placeOf(INPUTS)
                    .refuse(
                            "Every input is a constant, so there is nothing to study.",
                            "Give one a 'law', a 'range', 'values' or 'choices'.");
        }
        // A solver's mistakes are reported when it is made.
        Set<String> unused = solver.map(chosen -> new Diagnostics()
                        .attempt(() -> chosen.contribution().unusedInputs(chosen.settings(), declared))
                        .orElse(Set.of()))
                .or(() -> top.find(RUNS)
                        .map(table -> DataTables.lacking(
                                table, columns, name -> UnseenInputs.isInLimit(top.get(GOAL), name))))
                .orElse(Set.of());
        FidelitySection.requireUse(top, unused);
        InputSpace marked =
                UnseenInputs.marked(declared.space(), top.get(INPUTS), top.get(GOAL), unused, top.has(RUNS));
        return new StudyColumns(
                new Variables(Conditions.apply(root, marked), withFormulas(declared, solver), declared.curves()),
                columns.formerNames());
    }

    private static List<Output> withFormulas(Variables declared, Optional<Chosen<SolverAdapter>> solver) {
        Map<String, ToDoubleFunction<double[]>> known = solver.flatMap(chosen -> new Diagnostics()
                        .attempt(() -> chosen.contribution().knownOutputs(chosen.settings(), declared)))
                .orElse(Map.of());
        return declared.outputs().stream()
                .map(output -> new Output(
                        output.name(), output.unit(), output.error(), Optional.ofNullable(known.get(output.name()))))
                .toList();
    }

    private static Variables withDistribution(
            StudyColumns columns, Settings top, Settings goal, List<RecordColumn> records, List<Diagnostic> warnings) {
        Variables declared = columns.variables();
        Optional<SampleTable> sample = goal.find(GoalType.SAMPLE)
                .map(file -> new SampleTable(new Located<>(file, goal.placeOf(GoalType.SAMPLE)), columns));
        InputSpace laws = sample.filter(table -> !table.isWhole())
                .map(table -> table.beside(warnings::add))
                .orElse(declared.space());
        InputSpace space = new Correlations(laws, records, warnings::add)
                .apply(top.find(CORRELATIONS).orElse(new Located<>(List.of(), top.place())));
        return declared.in(sample.filter(SampleTable::isWhole)
                .map(table -> space.sampledBy(table.points(warnings::add)))
                .orElse(space));
    }

    private static String question(
            Node.Mapping root, Strategy strategy, Variables variables, List<Run> runs, Chosen<GoalType> goal) {
        Fingerprint fingerprint = new Fingerprint().add(new double[] {strategy.tolerance()});
        Stream.of(INPUTS, OUTPUTS, CORRELATIONS, GOAL, MODEL)
                .map(key -> root.option(key.name())
                        .map(node -> key.equals(GOAL) ? withoutAccept(node) : node)
                        .orElse(empty(root)))
                .forEach(fingerprint::add);
        root.option(Conditions.KEY.name()).ifPresent(fingerprint::add);
        root.option(FidelitySection.KEY.name()).ifPresent(fingerprint::add);
        variables.space().inputs().forEach(input -> input.fit().ifPresent(fit -> addData(fingerprint, fit)));
        variables.space().fittedCorrelations().forEach(pair -> fingerprint.add(Decimals.rounded(pair.value(), 6)));
        runs.forEach(run -> {
            fingerprint.add(run.inputs()).add(run.outputs());
            run.curves().forEach(curve -> fingerprint.add(curve.x()).add(curve.y()));
        });
        variables.space().sample().ifPresent(sample -> {
            IntStream.range(0, variables.space().dimension())
                    .forEach(input -> fingerprint.add(sample.points().column(input)));
            fingerprint.add(IntStream.range(0, sample.size())
                    .mapToDouble(sample::weight)
                    .toArray());
        });
        goal.contribution().options().stream()
                .filter(option -> !option.equals(GoalType.SAMPLE)
                        || variables.space().sample().isEmpty())
                .flatMap(option -> goal.settings().find(option).stream())
                .forEach(value -> {
                    if (value instanceof Path file) {
                        addContent(fingerprint, file);
                    }
                });
        return fingerprint.finish();
    }

    /** Plain values add nothing else, so that the journals of earlier releases keep their answers. */
    private static void addData(Fingerprint fingerprint, FittedLaw fit) {
        DataRecord data = fit.gathered();
        fingerprint.add(fit.data());
        if (data.censored() + fit.zeros() > 0 || Double.isFinite(data.from()) || Double.isFinite(data.to())) {
            fingerprint.add(data.above()).add(data.below());
        }
    }

    private static void addContent(Fingerprint fingerprint, Path file) {
        try {
            fingerprint.addContentOf(file);
        } catch (IOException goalReportsIt) {
            fingerprint.add("unreadable");
        }
    }

    /** What is acceptable changes the verdict, and neither the answer nor a run. */
    private static Node withoutAccept(Node goal) {
        return new Node.Mapping(
                ((Node.Mapping) goal)
                        .entries().stream()
                                .filter(entry -> !entry.key().equalsIgnoreCase("accept"))
                                .toList(),
                goal.place());
    }

    private static Node empty(Node root) {
        return new Node.Mapping(List.of(), root.place());
    }

    private static ValueType<List<Node>> listOfAtLeastOne(String description) {
        return ValueTypes.listOf(ValueTypes.ANY, description).where(items -> !items.isEmpty(), description);
    }
}
