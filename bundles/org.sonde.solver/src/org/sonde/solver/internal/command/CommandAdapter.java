package org.sonde.solver.internal.command;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.solver.internal.OutputKeys;
import org.sonde.solver.internal.reading.RuleKeys;
import org.sonde.solver.internal.reading.Rules;

/** The solver {@code command}. */
public final class CommandAdapter implements SolverAdapter {
    private static final Option<List<Entry<Settings>>> READ = Option.required(
            "read",
            ValueTypes.byOutput(
                    ValueTypes.group(RuleKeys.OPTIONS, "a rule such as {file: out.txt, regex: 'y = (\\S+)'}"),
                    "a rule for each output"),
            "How to find each output.");

    @Override
    public String summary() {
        return "Fills in templates, runs a program, and reads the outputs from what it wrote.";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(ProgramKeys.OPTIONS.stream(), Stream.of(READ)).toList();
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        return create(settings, variables, false);
    }

    @Override
    public Solver createForElsewhere(Settings settings, Variables variables) {
        return create(settings, variables, true);
    }

    private static Solver create(Settings settings, Variables variables, boolean elsewhere) {
        List<Input> inputs = variables.space().inputs();
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program =
                diagnostics.attempt(() -> Program.read(settings, inputs, Convention.none(elsewhere)));
        Optional<Rules> rules = diagnostics.attempt(() -> rules(settings, variables));
        diagnostics.throwIfAny();
        return new CommandSolver(
                program.orElseThrow(),
                rules.orElseThrow(),
                Stream.concat(
                                ProgramWarnings.unusedInputs(
                                        settings,
                                        program.orElseThrow(),
                                        rules.orElseThrow().unusedInputs(variables)),
                                ProgramWarnings.of(
                                        settings,
                                        program.orElseThrow(),
                                        rules.orElseThrow().files())
                                        .stream())
                        .toList());
    }

    @Override
    public Set<String> unusedInputs(Settings settings, Variables variables) {
        List<Input> inputs = variables.space().inputs();
        Set<String> unused = new HashSet<>(rules(settings, variables).unusedInputs(variables));
        Program.placeholders(settings, inputs)
                .forEach(placeholder -> placeholder.expression().variables().stream()
                        .filter(input -> input < inputs.size())
                        .forEach(input -> unused.remove(inputs.get(input).name())));
        return unused;
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> knownOutputs(Settings settings, Variables variables) {
        return rules(settings, variables).ofInputsAlone(variables.space().dimension());
    }

    private static Rules rules(Settings settings, Variables variables) {
        return Rules.of(
                OutputKeys.checked(settings, READ, variables, "{file: FILE, regex: 'PATTERN'}"),
                variables,
                ProgramKeys.stepNames(settings));
    }
}
