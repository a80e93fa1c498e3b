package org.sonde.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.numerics.law.Law;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/** Reads {@code inputs} and {@code outputs}. */
final class VariablesSection {
    private static final int MOST_INPUTS = 200;
    private static final int MOST_OUTPUTS = 1000;

    /** The other columns of an exported table. */
    private static final List<String> RESERVED = List.of("run", "state", "cause");

    private static final Option<String> NAME = Option.required(
            "name",
            ValueTypes.TEXT.where(
                    Pattern.compile("[^\\s{}\\p{Cc}]([^{}\\p{Cc}]*[^\\s{}\\p{Cc}])?")
                            .asMatchPredicate(),
                    "a name without braces or outer blanks"),
            "Formulas, templates and tables use it.");
    private static final Option<String> UNIT =
            Option.withDefault("unit", ValueTypes.TEXT, "", "Shown beside values; nothing is converted.");
    private static final Option<String> LAW = Option.optional(
            "law",
            ValueTypes.choice(LawForm.names()),
            "How the input scatters. With none, it is a range to choose from.");
    private static final Option<Boolean> INTEGER =
            Option.withDefault("integer", ValueTypes.FLAG, "false", "Whole numbers only.");
    private static final Option<Bounds> TRUNCATE =
            Option.optional("truncate", Bounds.OPEN_ENDED, "Optional bounds that cut the law, such as 0, null.");

    private static final Option<Located<String>> ERROR = Option.optional(
            "error", ValueTypes.OUTPUT, "Another output that is this one's standard error, run by run.");

    private static final Option<String> WAS = Option.optional(
                    "was", ValueTypes.TEXT, "Its former name, if you have renamed it. The runs carry over.")
            .rarely();

    static final List<Option<?>> COMMON_KEYS = List.of(NAME, UNIT);
    static final List<Option<?>> OUTPUT_KEYS = List.of(NAME, UNIT, ERROR, WAS);

    /** An output as it is written. Its {@code error} may name a later one, so it is checked once all have been read. */
    private record Declared(String name, String unit, Optional<Located<String>> error) {}

    private VariablesSection() {}

    /** The keys of an input with a law; without one, {@code withoutLaw} stands for the law's own. */
    static List<Option<?>> inputKeys(Optional<String> law, List<Option<?>> withoutLaw) {
        List<Option<?>> options = new ArrayList<>(List.of(NAME, UNIT, LAW));
        options.addAll(law.map(LawForm::keysOf).orElse(withoutLaw));
        options.add(law.isPresent() ? TRUNCATE : INTEGER);
        options.add(WAS);
        return options;
    }

    static Variables read(List<Node> inputNodes, List<Node> outputNodes) {
        if (inputNodes.size() > MOST_INPUTS) {
            throw inputNodes
                    .get(MOST_INPUTS)
                    .place()
                    .refuse(
                            "The study has more than " + MOST_INPUTS + " inputs.",
                            "Make the least important ones constants.");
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
                .attempt(() -> input(mapping(node, "{name: x, law: normal, mean: 0, sd: 1}"), names))
                .ifPresent(inputs::add));
        outputNodes.forEach(node -> diagnostics
                .attempt(() -> output(mapping(node, "{name: y}"), names))
                .ifPresent(declared::add));
        diagnostics.throwIfAny();
        List<String> outputNames = declared.stream().map(Declared::name).toList();
        List<Output> outputs = new ArrayList<>();
        declared.forEach(output -> diagnostics
                .attempt(() -> new Output(
                        output.name(),
                        output.unit(),
                        output.error().map(error -> errorName(output.name(), error, outputNames))))
                .ifPresent(outputs::add));
        diagnostics.throwIfAny();
        return new Variables(InputSpace.of(inputs), outputs);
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

    private static Declared output(Node.Mapping mapping, Set<String> names) {
        Settings settings = Settings.read(owner("output", mapping), mapping, OUTPUT_KEYS);
        return new Declared(newName(settings, names), settings.get(UNIT), settings.find(ERROR));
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

    private static Input input(Node.Mapping mapping, Set<String> names) {
        Optional<String> law = mapping.option(LAW.name()).map(node -> LAW.type().read(LAW.name(), node));
        // Accept a law's keys even without a law, so that the message can say that the law is missing.
        List<Option<?>> options = inputKeys(
                law,
                Stream.concat(LawForm.allKeys().stream(), Stream.of(TRUNCATE)).toList());
        Settings settings =
                Settings.read(owner(law.map(known -> known + " input").orElse("input"), mapping), mapping, options);
        String name = newName(settings, names);
        return law.isPresent()
                ? Input.uncertain(name, settings.get(UNIT), law(name, law.get(), settings))
                : ranged(name, settings);
    }

    private static Law law(String name, String family, Settings settings) {
        Law whole = LawForm.read(name, family, settings);
        try {
            return settings.find(TRUNCATE)
                    .map(cut -> whole.truncated(cut.lower(), cut.upper()))
                    .orElse(whole);
        } catch (IllegalArgumentException impossible) {
            throw settings.placeOf(TRUNCATE)
                    .refuse(
                            "'truncate' leaves nothing of the law of '" + name + "'.",
                            "Move the bounds to where the input can be.");
        }
    }

    private static Input ranged(String name, Settings settings) {
        boolean describesLaw = settings.has(TRUNCATE)
                || LawForm.allKeys().stream().anyMatch(key -> !key.equals(LawForm.RANGE) && settings.has(key));
        if (describesLaw || !settings.has(LawForm.RANGE)) {
            throw settings.place()
                    .refuse(
                            "The input '" + name + "' has no 'law'.",
                            "Add one of " + String.join(", ", LawForm.names())
                                    + "; or give a 'range' alone, for a variable to choose.");
        }
        Bounds range = settings.get(LawForm.RANGE);
        if (settings.get(INTEGER) && (range.lower() % 1 != 0 || range.upper() % 1 != 0)) {
            throw settings.placeOf(LawForm.RANGE)
                    .refuse("The range of the integer input '" + name + "' has a fraction.", "Give whole numbers.");
        }
        return Input.ranged(name, settings.get(UNIT), range.lower(), range.upper(), settings.get(INTEGER));
    }

    private static String newName(Settings settings, Set<String> names) {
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
