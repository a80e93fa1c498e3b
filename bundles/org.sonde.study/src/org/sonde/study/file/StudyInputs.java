package org.sonde.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.GoalType;
import org.sonde.design.question.Holding;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Settings;
import org.sonde.options.text.Decimals;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.text.Route;

/** Reads a study's inputs and outputs as each of its questions sees them. */
final class StudyInputs {
    private final Node.Mapping root;
    private final Settings top;
    private final List<WrittenQuestion> questions;
    private final Optional<Chosen<SolverAdapter>> solver;
    private final Consumer<Diagnostic> warnings;
    private final Declared declared;
    private final Set<String> unused;
    private final StudyColumns columns;

    /** The inputs and outputs by themselves, with the measurements behind their laws. */
    record Declared(Variables variables, List<RecordColumn> records) {
        static Declared read(Node.Mapping root, List<Node> inputs, List<Node> outputs, Consumer<Diagnostic> warnings) {
            List<RecordColumn> records = new ArrayList<>();
            return new Declared(
                    FidelitySection.apply(root, VariablesSection.read(inputs, outputs, warnings, records::add)),
                    records);
        }
    }

    StudyInputs(
            Node.Mapping root,
            Settings top,
            Declared written,
            List<WrittenQuestion> questions,
            Optional<Chosen<SolverAdapter>> solver,
            Consumer<Diagnostic> warnings) {
        this.root = root;
        this.top = top;

        this.questions = questions;
        this.solver = solver;
        this.warnings = warnings;
        this.declared = new Declared(completed(written.variables), written.records);
        StudyColumns plain = new StudyColumns(
                declared.variables,
                VariablesSection.formerNames(Lists.concat(top.get(StudyFile.INPUTS), top.get(StudyFile.OUTPUTS))));
        if (declared.variables.space().inputs().stream().allMatch(Input::isConstant)) {
            throw top.placeOf(StudyFile.INPUTS)
                    .refuse(
                            "Every input is a constant, so there is nothing to study.",
                            "Give one a 'law', a 'range', 'values' or 'choices'.");
        }
        // A solver's mistakes are reported when it is made.
        unused = solver.map(chosen -> new Diagnostics()
                        .attempt(() -> chosen.contribution().unusedInputs(chosen.settings(), declared.variables))
                        .orElse(Set.of()))
                .or(() -> top.find(StudyFile.RUNS)
                        .map(table -> DataTables.lacking(table, plain, name -> UnseenInputs.isInLimit(goals(), name))))
                .orElse(Set.of());
        FidelitySection.requireUse(top, unused);
        columns = new StudyColumns(withUses(declared.variables), plain.formerNames());
    }

    Map<String, String> formerNames() {
        return columns.formerNames();
    }

    /** The names that the solver never gets, or that the table of runs lacks. */
    Set<String> unused() {
        return unused;
    }

    private Node goals() {
        return new Node.Sequence(
                Lists.map(
                        questions,
                        question -> question.without(
                                HeldInputs.AT, HeldInputs.OVER, QuestionLaws.KEY, StrategySection.KEY)),
                root.place());
    }

    /** With the derivatives that the solver gives without being told their names. */
    private Variables completed(Variables variables) {
        return solver.filter(chosen -> chosen.contribution().givesGradients(chosen.settings()))
                        .isPresent()
                ? OutputTraitKeys.withGradients(variables)
                : variables;
    }

    /** With the conditions and the draws, with what depends on each input, and with the outputs that are known. */
    private Variables withUses(Variables variables) {
        InputSpace marked = UnseenInputs.marked(
                variables.space(), top.get(StudyFile.INPUTS), goals(), unused, top.has(StudyFile.RUNS));
        Map<String, ToDoubleFunction<double[]>> known = solver.flatMap(chosen -> new Diagnostics()
                        .attempt(() -> chosen.contribution().knownOutputs(chosen.settings(), variables)))
                .orElse(Map.of());
        return new Variables(
                Conditions.apply(root, variables.in(marked).withDraws().space()),
                Lists.map(
                        variables.outputs(),
                        output -> new Output(
                                output.name(),
                                output.unit(),
                                output.error(),
                                Optional.ofNullable(known.get(output.name())),
                                output.traits())),
                variables.curves());
    }

    /** With the correlations and the question's sample, before any input is held. */
    Variables of(WrittenQuestion question) {
        List<Node> inputs = QuestionLaws.applied(question, top.get(StudyFile.INPUTS));
        return inputs.equals(top.get(StudyFile.INPUTS))
                ? withDistribution(columns, question.goal().settings(), declared.records)
                : readAgain(question, inputs);
    }

    private Variables withDistribution(StudyColumns own, Settings goal, List<RecordColumn> records) {
        Optional<SampleTable> sample = goal.find(GoalType.SAMPLE)
                .map(file -> new SampleTable(new Located<>(file, goal.placeOf(GoalType.SAMPLE)), own));
        InputSpace laws = sample.filter(table -> !table.isWhole())
                .map(table -> table.beside(warnings))
                .orElse(own.variables().space());
        InputSpace space = new Correlations(laws, records, warnings)
                .apply(top.find(StudyFile.CORRELATIONS).orElse(new Located<>(List.of(), top.place())));
        return own.variables()
                .in(sample.filter(SampleTable::isWhole)
                        .map(table -> space.sampledBy(table.points(warnings)))
                        .orElse(space));
    }

    /** A question's inputs for one setting. They are read again if it moves a constant that a law uses. */
    InputSpace at(WrittenQuestion question, InputSpace usual, Map<Integer, Double> setting) {
        List<Node> written = QuestionLaws.applied(question, top.get(StudyFile.INPUTS));
        List<Node> inputs = new ArrayList<>(written);
        setting.forEach((j, value) -> {
            if (usual.inputs().get(j).isConstant()
                    && UnseenInputs.isInALaw(written, usual.names().get(j))) {
                inputs.set(
                        j,
                        Route.of(ListedInputs.VALUE.name())
                                .with(
                                        written.get(j),
                                        new Node.Scalar(
                                                Decimals.exact(value),
                                                written.get(j).place())));
            }
        });
        return inputs.equals(written) ? usual : readAgain(question, inputs).space();
    }

    private Variables readAgain(WrittenQuestion question, List<Node> inputs) {
        Declared moved = Declared.read(root, inputs, top.get(StudyFile.OUTPUTS), warnings);
        return withDistribution(
                new StudyColumns(withUses(completed(moved.variables)), formerNames()),
                question.goal().settings(),
                moved.records);
    }

    /** The inputs as the runs vary them: a constant takes each value that it has in one of some settings. */
    InputSpace whole(InputSpace usual, List<Map<Integer, Double>> settings) {
        Map<Integer, Set<Double>> moved = new TreeMap<>();
        settings.forEach(setting -> setting.forEach((j, value) -> {
            Input input = usual.inputs().get(j);
            if (input.isConstant() && value != input.lower()) {
                moved.computeIfAbsent(j, any -> new TreeSet<>(input.constants()))
                        .add(value);
            }
        }));
        Holding holding = new Holding(usual);
        moved.forEach((j, values) ->
                holding.among(j, values, unused.contains(usual.names().get(j)) ? Input.Use.GOAL : Input.Use.SOLVER));
        return holding.space();
    }
}
