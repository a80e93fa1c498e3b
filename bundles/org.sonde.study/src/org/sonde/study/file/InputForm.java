package org.sonde.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.study.table.Column;

/** Reads one input, of any kind, apart from its name and unit. */
final class InputForm {
    private static final List<String> LAWS =
            Stream.concat(LawForm.names().stream(), Stream.of(FittedLaw.AUTO)).toList();
    static final Option<String> LAW = Option.optional(
            "law", ValueTypes.choice(LAWS), "How the input scatters. With none, it is a range, a constant or a list.");
    private static final Option<Bounds> RANGE =
            Option.optional(LawForm.RANGE.name(), Bounds.FINITE, LawForm.RANGE.help());
    private static final ValueType<Double> HOW_MANY =
            ValueTypes.NUMBER.where(count -> count >= 1 && count <= 1e6, "a number from 1 to 1e6");
    static final Option<Double> GREATEST_OF = Option.optional(
                    "greatest-of",
                    HOW_MANY,
                    "The input is the greatest of so many independent values of the law, such as 50 years.")
            .rarely();
    static final Option<Double> LEAST_OF = Option.optional(
                    "least-of", HOW_MANY, "The input is the least of so many independent values of the law.")
            .rarely();
    private static final Option<Boolean> INTEGER =
            Option.withDefault("integer", ValueTypes.FLAG, "false", "Whole numbers only.");
    private static final Option<String> SCALE = Option.withDefault(
            "scale",
            ValueTypes.choice(List.of("linear", "log")),
            "linear",
            "Use log for a range over several decades.");
    private static final Option<Bounds> TRUNCATE =
            Option.optional("truncate", Bounds.OPEN_ENDED, "Optional bounds that cut the law, such as 0, null.");
    static final Option<Boolean> SEEN = Option.optional(
                    "seen",
                    ValueTypes.FLAG,
                    "Whether the outputs depend on it. By default, Sonde looks in the solver's templates and formulas.")
            .rarely();
    static final Option<Double> CHARACTERISTIC = Option.optional(
                    "characteristic",
                    ValueTypes.NUMBER.where(
                            level -> level > 0 && level < 1, "a fraction between 0 and 1, such as 0.05"),
                    "The fractile that is its characteristic value. The result then has its partial factor.")
            .rarely();

    private static final List<Option<?>> KINDS =
            List.of(RANGE, ListedInputs.VALUE, ListedInputs.VALUES, ListedInputs.CHOICES);

    private final Column column;
    private final String name;
    private final Settings settings;
    private final Optional<Bounds> bounds;
    private final Optional<Double> greatest;
    private final Optional<Double> least;

    /** {@code column} has the input's name, its unit and any former name. */
    InputForm(Column column, Settings settings) {
        this.column = column;
        this.settings = settings;
        name = column.name();
        bounds = settings.find(TRUNCATE);
        greatest = settings.find(GREATEST_OF);
        least = settings.find(LEAST_OF);
    }

    /** The keys that go with a law, or with none. An unknown law counts as none. */
    static List<Option<?>> keys(Optional<String> law) {
        if (law.filter(LAWS::contains).isEmpty()) {
            return List.of(
                    RANGE,
                    SCALE,
                    INTEGER,
                    ListedInputs.VALUE,
                    ListedInputs.VALUES,
                    ListedInputs.CHOICES,
                    ListedInputs.PROBABILITIES,
                    SEEN);
        }
        List<Option<?>> keys = new ArrayList<>(LawForm.keysOf(law.get()));
        if (FittedLaw.families().contains(law.get())) {
            keys.addAll(Measurements.keys(law.get()));
        }
        keys.addAll(List.of(TRUNCATE, GREATEST_OF, LEAST_OF, CHARACTERISTIC, SEEN));
        return keys;
    }

    /** Refuses the mixtures of keys for which "unknown key" would mislead. */
    static void refuseMixed(String owner, Optional<String> law, Node.Mapping written) {
        List<String> allowed = keys(law).stream().map(Option::name).toList();
        if (law.isEmpty()
                && Stream.concat(
                                LawForm.allKeys().stream(),
                                Stream.of(TRUNCATE, GREATEST_OF, LEAST_OF, Measurements.DATA))
                        .map(Option::name)
                        .anyMatch(key ->
                                !allowed.contains(key) && written.option(key).isPresent())) {
            throw lacksLaw(owner, written.place());
        }
        if (law.isPresent()
                && written.option(SCALE.name()).orElse(written) instanceof Node.Scalar scale
                && scale.text().equalsIgnoreCase("log")) {
            throw scale.place()
                    .refuse(
                            "'scale: log' is for a range with no law.",
                            "Remove it. For a law that is even in the logarithm, use loguniform.");
        }
        if (law.isPresent() && !allowed.contains(Measurements.DATA.name())) {
            written.option(Measurements.DATA.name()).ifPresent(data -> {
                throw data.place()
                        .refuse(
                                "The law " + law.get() + " cannot be fitted to data.",
                                "Give its parameters, or use one of " + String.join(", ", FittedLaw.families()) + ".");
            });
        }
    }

    private static BadInputException lacksLaw(String owner, Place place) {
        return place.refuse(
                "T" + owner.substring(1) + " has no 'law'.",
                "Add one of " + String.join(", ", LAWS)
                        + "; or give a 'range' alone, for a variable to choose; or 'value', 'values' or 'choices'.");
    }

    /** {@code earlier} are the inputs before this one. {@code records} is given its measurements, if it has any. */
    Input withLaw(String family, List<Input> earlier, Consumer<Diagnostic> warnings, Consumer<RecordColumn> records) {
        refuseBoth(GREATEST_OF, LEAST_OF, "Remove one.");
        if (!settings.has(Measurements.DATA)) {
            if (family.equals(FittedLaw.AUTO)
                    || Measurements.keys(family).stream().anyMatch(settings::has)) {
                throw settings.place()
                        .refuse(
                                "The input '" + name + "' has no 'data' to fit its law to.",
                                "Add 'data: FILE', a table with a column of measurements.");
            }
            StatedLaw stated = new StatedLaw(name, family, settings, earlier);
            UnaryOperator<Law> shaping = law -> shaped(law, Law::truncated, Law::greatestOf, Law::leastOf);
            Law whole = stated.atMedians();
            return possible(() -> stated.isConditional()
                    ? stated.conditional(column.unit(), shaping)
                    : Input.uncertain(name, column.unit(), shaping.apply(whole)));
        }
        LawForm.keysOf(family).stream()
                .filter(key -> !key.equals(LawForm.THRESHOLD))
                .forEach(key ->
                        refuseBoth(Measurements.DATA, key, "Remove one: the parameters are fitted to the data."));
        Measurements data = Measurements.read(column, family, settings, warnings);
        FittedLaw whole = data.fit(settings.find(TRUNCATE), warnings);
        records.accept(data.column());
        return possible(() -> Input.measured(
                name, column.unit(), shaped(whole, FittedLaw::truncated, FittedLaw::greatestOf, FittedLaw::leastOf)));
    }

    private interface Truncation<T> {
        T apply(T whole, double lower, double upper);
    }

    /** A law, cut by {@code truncate}, and then its greatest or least. */
    private <T> T shaped(
            T whole, Truncation<T> truncation, BiFunction<T, Double, T> greatestOf, BiFunction<T, Double, T> leastOf) {
        T cut = bounds.map(ends -> truncation.apply(whole, ends.lower(), ends.upper()))
                .orElse(whole);
        return greatest.map(count -> greatestOf.apply(cut, count))
                .or(() -> least.map(count -> leastOf.apply(cut, count)))
                .orElse(cut);
    }

    private Input possible(Supplier<Input> input) {
        try {
            return input.get();
        } catch (IllegalArgumentException impossible) {
            throw bounds.isPresent()
                    ? settings.placeOf(TRUNCATE)
                            .refuse(
                                    "'truncate' leaves nothing of the law of '" + name + "'.",
                                    "Move the bounds to where the input can be.")
                    : settings.place()
                            .refuse(
                                    "The law of '" + name + "' is impossible: " + impossible.getMessage() + ".",
                                    "For an input that does not vary, give 'value' and no law.");
        }
    }

    private void refuseBoth(Option<?> one, Option<?> other, String fix) {
        if (settings.has(one) && settings.has(other)) {
            throw settings.placeOf(other)
                    .refuse("The input '" + name + "' has both '" + one.name() + "' and '" + other.name() + "'.", fix);
        }
    }

    Input withoutLaw(Node.Mapping written) {
        List<Option<?>> kinds = KINDS.stream().filter(settings::has).toList();
        if (kinds.isEmpty()) {
            throw lacksLaw("the input '" + name + "'", settings.place());
        }
        Option<?> kind = kinds.get(0);

        List<Option<?>> excluded = new ArrayList<>(kinds.subList(1, kinds.size()));
        if (!kind.equals(RANGE)) {
            excluded.add(SCALE);
        }
        if (kind.equals(RANGE) || kind.equals(ListedInputs.VALUE)) {
            excluded.add(ListedInputs.PROBABILITIES);
        }
        excluded.forEach(other -> refuseBoth(kind, other, "Remove one."));
        ListedInputs listed = new ListedInputs(name, column.unit(), settings);
        return kind.equals(RANGE)
                ? ranged()
                : kind.equals(ListedInputs.CHOICES) ? listed.choices() : listed.numbers(written, settings.get(INTEGER));
    }

    private Input ranged() {
        Bounds range = settings.get(RANGE);
        if (settings.get(INTEGER) && (range.lower() % 1 != 0 || range.upper() % 1 != 0)) {
            throw settings.placeOf(RANGE)
                    .refuse("The range of the integer input '" + name + "' has a fraction.", "Give whole numbers.");
        }
        Input input = Input.ranged(name, column.unit(), range.lower(), range.upper(), settings.get(INTEGER));
        if (settings.get(SCALE).equals("linear")) {
            return input;
        }
        if (range.lower() <= 0) {
            throw settings.placeOf(RANGE)
                    .refuse(
                            "The range of '" + name + "' is not above 0, as a logarithmic scale needs.",
                            "Give the values themselves, such as [1e-7, 1e-2], and not their logarithms.");
        }
        if (input.integer()) {
            throw settings.placeOf(SCALE)
                    .refuse(
                            "The integer input '" + name + "' cannot have a logarithmic scale.",
                            "List its 'values', such as [1, 2, 5, 10, 20].");
        }
        return input.logarithmic();
    }
}
