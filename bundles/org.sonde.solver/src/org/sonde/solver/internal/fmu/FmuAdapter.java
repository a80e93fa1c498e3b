package org.sonde.solver.internal.fmu;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sonde.design.Variables;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.solver.job.FmuPlatform;
import org.sonde.solver.wiring.FmuDescription;

/** The solver {@code fmu}. */
public final class FmuAdapter implements SolverAdapter {
    static final Option<Path> FILE =
            Option.required("file", ValueTypes.FILE, "An FMU for co-simulation, of FMI 2 or 3.");
    static final Option<Double> STOP =
            Option.optional("stop", ValueTypes.NUMBER, "The simulated time at the end. Default: the FMU's own.");
    static final Option<Double> START = Option.optional(
                    "start", ValueTypes.NUMBER, "The simulated time at the start. Default: the FMU's own, or 0.")
            .rarely();
    static final Option<Double> STEP = Option.optional(
            "step",
            ValueTypes.POSITIVE,
            "The communication step, at which curves are recorded. Default: the FMU's own, or a 500th of the time.");
    static final Option<Double> TOLERANCE = Option.optional(
                    "tolerance", ValueTypes.POSITIVE, "For the FMU's solver. Default: the FMU's own.")
            .rarely();
    static final Option<List<Entry<String>>> SET = Option.optional(
            "set",
            ValueTypes.mapOf(ValueTypes.TEXT, "pairs such as {mass: body.m}"),
            "For each input, or formula of the inputs, the FMU's variable. An input with the name of one needs no pair.");
    static final Option<Located<String>> VARIABLE = Option.optional(
            "variable",
            ValueTypes.TEXT.located(),
            "The FMU's variable: its last value, or its curve if the output has 'along'.");
    static final Option<Located<String>> FORMULA = Option.optional(
            "formula",
            ValueTypes.TEXT.located(),
            "In place of a variable: a formula of the inputs and the other outputs.");
    static final Option<List<Entry<Settings>>> READ = Option.optional(
            "read",
            ValueTypes.byOutput(
                    ValueTypes.group(List.of(VARIABLE, FORMULA), "a rule such as {variable: shaft.w}"),
                    "a rule for each output"),
            "How to find each output. One with the name of a variable needs no rule.");
    static final Option<Duration> TIMEOUT = Option.optional(
            "timeout", ValueTypes.DURATION, "A run that takes longer is stopped. Without it, a step may take an hour.");
    static final Option<String> JAVA = Option.optional(
                    "java",
                    ValueTypes.TEXT,
                    "The program of Java 17 or later where the runs are made. Default: Sonde's own, or java on another machine.")
            .rarely();

    @Override
    public String summary() {
        return "Simulates an FMU for co-simulation, in a process of its own.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILE, STOP, STEP, SET, READ, TIMEOUT, START, TOLERANCE, JAVA);
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        FmuWiring wiring = FmuWiring.of(settings, variables);
        FmuDescription fmu = wiring.fmu();
        String binary = FmuPlatform.here().binary(fmu.version(), fmu.identifier());
        if (fmu.files().stream().noneMatch(name -> name.replace('\\', '/').equals(binary))) {
            List<String> others = fmu.files().stream()
                    .map(name -> name.split("[/\\\\]"))
                    .filter(parts -> parts.length > 2 && parts[0].equals("binaries"))
                    .map(parts -> parts[1])
                    .distinct()
                    .toList();
            throw settings.placeOf(FILE)
                    .refuse(
                            "The FMU " + settings.get(FILE) + " has no binary for this system: it lacks " + binary
                                    + ", and has "
                                    + (others.isEmpty()
                                            ? "no other."
                                            : "one for " + String.join(" and ", others) + "."),
                            "Export it again for this system, compile its sources, or launch the runs on a machine that it suits.");
        }
        return new FmuSolver(
                settings,
                wiring,
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
    }

    @Override
    public Solver createForElsewhere(Settings settings, Variables variables) {
        return new FmuSolver(settings, FmuWiring.of(settings, variables), "java");
    }

    @Override
    public Set<String> unusedInputs(Settings settings, Variables variables) {
        return FmuWiring.of(settings, variables).unused();
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> knownOutputs(Settings settings, Variables variables) {
        return FmuWiring.of(settings, variables)
                .rules()
                .ofInputsAlone(variables.space().dimension());
    }
}
