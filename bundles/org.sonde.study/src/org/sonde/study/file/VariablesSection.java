package org.sonde.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;
import org.sonde.study.table.Column;

/** Reads {@code inputs} and {@code outputs}. */
final class VariablesSection {
    private static final int MOST_INPUTS = 200;
    private static final int MOST_OUTPUTS = 1000;

    /** The other columns of an exported table. */
    private static final List<String> RESERVED = List.of("run", "state", "cause");

    static final Option<String> NAME = Option.required(
            "name",
            ValueTypes.TEXT.where(
                    Pattern.compile("[^\\s{}\\p{Cc}]([^{}\\p{Cc}]*[^\\s{}\\p{Cc}])?")
                            .asMatchPredicate(),
                    "a name without braces or outer blanks"),
            "Formulas, templates and tables use it.");
    static final Option<String> UNIT =
            Option.withDefault("unit", ValueTypes.TEXT, "", "Shown beside values; nothing is converted.");

    private static final Option<Located<String>> ERROR = Option.optional(
            "error", ValueTypes.OUTPUT, "Another output that is this one's standard error, run by run.");

    private static final Option<Located<String>> ALONG =
            Option.optional("along", NAME.type().located(), "For a curve: the name of its abscissa, such as time.");
    private static final Option<String> ALONG_UNIT = Option.withDefault(
                    "along-unit", ValueTypes.TEXT, "", "The unit of that abscissa.")
            .rarely();
    private static final Option<Boolean> LOOPS = Option.withDefault(
                    "loops", ValueTypes.FLAG, "false", "Whether that abscissa may turn back, as in a hysteresis loop.")
            .rarely();
    private static final Option<String> WAS = Option.optional(
                    "was", ValueTypes.TEXT, "Its former name, if you have renamed it. The runs carry over.")
            .rarely();

    private static final Option<Double> FIXED_BEFORE = Option.optional(
                    "fixed-before",
                    ValueTypes.NUMBER,
                    "The number that the deck had before it became this input. The runs from then carry over.")
            .rarely();

    static final List<Option<?>> COMMON_KEYS = List.of(NAME, UNIT);
    static final List<Option<?>> OUTPUT_KEYS =
            Lists.concat(List.of(NAME, UNIT, ALONG, ALONG_UNIT, LOOPS, ERROR), OutputTraitKeys.KEYS, List.of(WAS));

    /** An output as it is written. Its {@code error} may name a later one, so it is checked once all have been read. */
    private record Declared(
            String name,
            String unit,
            Optional<Located<String>> error,
            Optional<Located<String>> along,
            String alongUnit,
            boolean loops,
            Settings settings) {}

    private VariablesSection() {}

    static List<Option<?>> inputKeys(Optional<String> law) {
        return Stream.<List<Option<?>>>of(
                        List.of(NAME, UNIT, InputForm.LAW), InputForm.keys(law), List.of(WAS, FIXED_BEFORE))
                .flatMap(List::stream)
                .toList();
    }

    static Variables read(List<Node> inputNodes, List<Node> outputNodes, Consumer<Diagnostic> warnings) {
        return read(inputNodes, outputNodes, warnings, any -> {});
    }

    /** {@code records} is given the measurements of each input that has some. */
    static Variables read(
            List<Node> inputNodes,
            List<Node> outputNodes,
            Consumer<Diagnostic> warnings,
            Consumer<RecordColumn> records) {
        if (inputNodes.size() > MOST_INPUTS) {
            throw inputNodes
                    .get(MOST_INPUTS)
                    .place()
                    .refuse(
                            "The study has more than " + MOST_INPUTS + " inputs.",
                            "Put the values of the least important ones into the template.");
        }
        if (outputNodes.size() > MOST_OUTPUTS) {
            throw outputNodes
                    .get(MOST_OUTPUTS)
                    .place()
                    .refuse("The study has more than " + MOST_OUTPUTS + " outputs.", "Keep those that the goal needs.");
        }
        Diagnostics diagnostics = new Diagnostics();
        Set<String> names = new HashSet<>();
        List<Input> inputs = new ArrayList<>();
        List<Declared> declared = new ArrayList<>();
        inputNodes.forEach(node -> diagnostics
                .attempt(() -> input(
                        mapping(node, "{name: x, law: normal, mean: 0, sd: 1}"),
                        names,
                        (form, family) -> form.withLaw(family, inputs, warnings, records)))
                .ifPresent(inputs::add));
        outputNodes.forEach(node -> diagnostics
                .attempt(() -> output(mapping(node, "{name: y}"), names))
                .ifPresent(declared::add));
        diagnostics.throwIfAny();
        List<CurveOutput> curves = declared.stream()
                .filter(output -> output.along.isPresent())
                .map(output -> curve(output, names))
                .toList();
        declared.removeIf(output -> output.along.isPresent());
        List<String> outputNames = declared.stream().map(Declared::name).toList();
        List<Output> outputs = new ArrayList<>();
        declared.forEach(output -> diagnostics
                .attempt(() -> new Output(
                        output.name(),
                        output.unit(),
                        output.error().map(error -> errorName(output.name(), error, outputNames)),
                        Optional.empty(),
                        new OutputTraitKeys(inputs, outputNames).read(output.name(), output.settings())))
                .ifPresent(outputs::add));
        diagnostics.throwIfAny();
        return new Variables(InputSpace.of(inputs), outputs, curves);
    }

    /** By present name, for inputs and outputs that have been {@linkplain #read read}. */
    static Map<String, String> formerNames(List<Node> variables) {
        Function<Node, String> name = node -> NAME.type()
                .read(NAME.name(), ((Node.Mapping) node).option(NAME.name()).orElseThrow());
        Set<String> taken = variables.stream().map(name).collect(Collectors.toCollection(HashSet::new));
        Map<String, String> formerNames = new HashMap<>();
        for (Node variable : variables) {
            if (((Node.Mapping) variable).option(WAS.name()).orElse(variable) instanceof Node.Scalar was
                    && !was.text().equals(name.apply(variable))) {
                if (!taken.add(was.text())) {
                    throw was.place()
                            .refuse(
                                    "'was' gives the name '" + was.text()
                                            + "', which another input or output has or had.",
                                    "To pass a name on, rename in two steps, with a sonde run after each.");
                }
                formerNames.put(name.apply(variable), was.text());
            }
        }
        return formerNames;
    }

    static Map<String, Double> formerValues(List<Node> inputs) {
        Map<String, Double> values = new HashMap<>();
        for (Node input : inputs) {
            Node.Mapping keys = (Node.Mapping) input;
            keys.option(FIXED_BEFORE.name())
                    .flatMap(value -> ValueTypes.NUMBER.parser().parse(FIXED_BEFORE.name(), value))
                    .ifPresent(value -> values.put(
                            NAME.type()
                                    .read(NAME.name(), keys.option(NAME.name()).orElseThrow()),
                            value));
        }
        return values;
    }

    private static Declared output(Node.Mapping mapping, Set<String> names) {
        Settings settings = Settings.read(owner("output", mapping), mapping, OUTPUT_KEYS);
        if (settings.get(LOOPS) && !settings.has(ALONG)) {
            throw settings.placeOf(LOOPS)
                    .refuse(
                            "This output has 'loops', and is not a curve.",
                            "Give it the name of its abscissa, such as along: strain.");
        }
        return new Declared(
                newName(settings, names),
                settings.get(UNIT),
                settings.find(ERROR),
                settings.find(ALONG),
                settings.get(ALONG_UNIT),
                settings.get(LOOPS),
                settings);
    }

    private static CurveOutput curve(Declared output, Set<String> names) {
        Located<String> along = output.along.orElseThrow();
        if (names.contains(along.value()) || RESERVED.contains(along.value())) {
            throw along.place()
                    .refuse(
                            "The abscissa of '" + output.name + "' has the name '" + along.value()
                                    + "', which is taken.",
                            "Give it a name that no input or output has.");
        }
        output.error.ifPresent(error -> {
            throw error.place()
                    .refuse(
                            "The curve '" + output.name + "' cannot have a standard error.",
                            "Remove 'error'. The error of measurements belongs under the goal.");
        });
        OutputTraitKeys.requireNone(output.name, output.settings);
        return new CurveOutput(output.name, output.unit, along.value(), output.alongUnit, output.loops);
    }

    private static String errorName(String output, Located<String> error, List<String> outputs) {
        List<String> others =
                outputs.stream().filter(name -> !name.equals(output)).toList();
        String add = "Add an output for the standard error and name it here, or remove 'error'.";
        String name = Spelling.inAnyCase(error.value(), outputs)
                .orElseThrow(() -> error.place()
                        .refuse(
                                "The 'error' of '" + output + "' is '" + error.value()
                                        + "', which is not one of the study's outputs.",
                                error.value().matches("[-+]?\\.?\\d.*")
                                        ? "Name the output that holds the standard error. For the same noise in every run, give its variance as 'noise' under 'model'."
                                        : others.isEmpty() ? add : Spelling.suggest(error.value(), others)));
        if (name.equals(output)) {
            throw error.place()
                    .refuse(
                            "The output '" + output + "' cannot be its own standard error.",
                            others.isEmpty() ? add : "Name the output that holds it, or remove 'error'.");
        }
        return name;
    }

    private static Input input(Node.Mapping mapping, Set<String> names, BiFunction<InputForm, String, Input> withLaw) {
        Optional<String> law = mapping.option(InputForm.LAW.name())
                .map(node -> InputForm.LAW.type().read(InputForm.LAW.name(), node));
        String owner = owner(law.map(known -> known + " input").orElse("input"), mapping);
        InputForm.refuseMixed(owner, law, mapping);
        Settings settings = Settings.read(owner, mapping, inputKeys(law));
        InputForm form =
                new InputForm(new Column(newName(settings, names), settings.get(UNIT), settings.find(WAS)), settings);
        return law.map(family -> withLaw.apply(form, family)).orElseGet(() -> form.withoutLaw(mapping));
    }

    static String newName(Settings settings, Set<String> names) {
        String name = settings.get(NAME);
        if (RESERVED.contains(name)) {
            throw settings.placeOf(NAME)
                    .refuse(
                            "The name '" + name + "' is reserved for a column of the table of runs.",
                            "Choose another.");
        }
        if (!names.add(name)) {
            throw settings.placeOf(NAME)
                    .refuse("The name '" + name + "' is used twice.", "Give each input and output its own.");
        }
        return name;
    }

    private static String owner(String noun, Node.Mapping mapping) {
        return mapping.option(NAME.name()).orElse(mapping) instanceof Node.Scalar name
                ? "the " + noun + " '" + name.text() + "'"
                : "this " + noun;
    }

    private static Node.Mapping mapping(Node node, String example) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw node.place().refuse("An input or output must be a group of keys.", "Write it as " + example + ".");
    }
}
