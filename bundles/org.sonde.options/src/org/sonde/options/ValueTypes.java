package org.sonde.options;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;

/** The usual types of options. */
public final class ValueTypes {
    public static final ValueType<String> TEXT = scalar("text", Optional::of);
    public static final ValueType<Double> NUMBER = scalar("a number", ValueTypes::number);
    public static final ValueType<Double> POSITIVE = NUMBER.where(value -> value > 0, "a number above 0");
    public static final ValueType<Long> WHOLE_NUMBER = scalar("a whole number", ValueTypes::wholeNumber);
    public static final ValueType<Boolean> FLAG =
            choice(List.of("true", "false")).map(Boolean::valueOf);
    public static final ValueType<Duration> DURATION =
            scalar("a time such as 30s, 10m, 2h or 1d", ValueTypes::duration);

    /** A path, resolved against the folder of the file that names it. The file need not exist. */
    public static final ValueType<Path> FILE =
            ValueType.of("the path of a file", ValueTypes::file).shownAs(Field.Kind.FILE.field());

    /** The name of one of the study's outputs, which the reader checks. */
    public static final ValueType<Located<String>> OUTPUT =
            scalar("the name of an output", Optional::of).located().shownAs(Field.Kind.OUTPUT.field());

    /** Any value, for a caller that parses it later. */
    public static final ValueType<Node> ANY = ValueType.of("any value", (key, node) -> Optional.of(node));

    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *(ms|s|min|m|h|d|)");
    private static final Map<String, Integer> MILLISECONDS =
            Map.of("ms", 1, "", 1000, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000, "d", 86_400_000);

    private ValueTypes() {}

    /** A type of single values, read from their text. */
    public static <T> ValueType<T> scalar(String description, Function<String, Optional<T>> reading) {
        return new ValueType<>(
                description,
                Field.Kind.TEXT.field(),
                List.of(),
                (key, node) -> node instanceof Node.Scalar scalar ? reading.apply(scalar.text()) : Optional.empty());
    }

    /** A whole number between two bounds, both allowed. */
    public static ValueType<Integer> count(int least, int most) {
        return WHOLE_NUMBER
                .where(value -> value >= least && value <= most, "a whole number from " + least + " to " + most)
                .map(Long::intValue);
    }

    /** One of some words, in any letter case. */
    public static ValueType<String> choice(List<String> words) {
        return new ValueType<>(
                "one of " + String.join(", ", words),
                new Field(Field.Kind.CHOICE, words, false),
                List.of(),
                (key, node) -> {
                    if (!(node instanceof Node.Scalar scalar)) {
                        return Optional.empty();
                    }
                    return Optional.of(words.stream()
                            .filter(scalar.text()::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> node.place()
                                    .refuse(
                                            "'" + key + "' cannot be '" + scalar.text() + "'.",
                                            Spelling.suggest(scalar.text(), words))));
                });
    }

    /** A constant of an enumeration, spelt in lower case with hyphens. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Spelling::of).toList();
        return choice(words).map(word -> constants.get(words.indexOf(word)));
    }

    public static <T> ValueType<List<T>> listOf(ValueType<T> item, String description) {
        Field.Kind kind = switch (item.field().kind()) {
            case FILE -> Field.Kind.FILES;
            case TEXT, CHOICE, OUTPUT -> Field.Kind.WORDS;
            default -> item.members().isEmpty() ? Field.Kind.OTHER : Field.Kind.ITEMS;
        };
        return new ValueType<>(
                description,
                kind.field(),
                item.members(),
                (key, node) -> node instanceof Node.Sequence sequence
                        ? Optional.of(readAll(sequence.items(), each -> item.read(key, each)))
                        : Optional.empty());
    }

    /** Keys of the user's choosing, each with a value of one type. */
    public static <T> ValueType<List<Entry<T>>> mapOf(ValueType<T> value, String description) {
        Field.Kind kind = switch (value.field().kind()) {
            case TEXT, CHOICE, OUTPUT, FILE -> Field.Kind.PAIRS;
            default -> value.members().isEmpty() ? Field.Kind.OTHER : Field.Kind.GROUPS;
        };
        return new ValueType<>(
                description,
                kind.field(),
                value.members(),
                (key, node) -> node instanceof Node.Mapping mapping
                        ? Optional.of(readAll(
                                mapping.entries(),
                                each -> new Entry<>(each.key(), each.place(), value.read(each.key(), each.value()))))
                        : Optional.empty());
    }

    /** A value for each of the study's outputs, whose names the reader checks. */
    public static <T> ValueType<List<Entry<T>>> byOutput(ValueType<T> value, String description) {
        ValueType<List<Entry<T>>> map = mapOf(value, description);
        return map.shownAs(new Field(map.field().kind(), List.of(), true));
    }

    /** A group of declared keys. */
    public static ValueType<Settings> group(List<Option<?>> options, String description) {
        return new ValueType<>(
                description,
                Field.Kind.OTHER.field(),
                options,
                (key, node) -> node instanceof Node.Mapping mapping
                        ? Optional.of(Settings.read("'" + key + "'", mapping, options))
                        : Optional.empty());
    }

    private static <S, T> List<T> readAll(List<S> items, Function<S, T> reading) {
        Diagnostics diagnostics = new Diagnostics();
        List<T> values = new ArrayList<>();
        items.forEach(item -> diagnostics.attempt(() -> reading.apply(item)).ifPresent(values::add));
        diagnostics.throwIfAny();
        return values;
    }

    /** Accepts a decimal comma, unless it could be a thousands separator. */
    private static Optional<Double> number(String text) {
        return Decimals.parse(text.matches("[-+]?[1-9]\\d{0,2},\\d{3}") ? text : text.replace(',', '.'));
    }

    private static Optional<Long> wholeNumber(String text) {
        try {
            return Decimals.parse(text).map(finite -> new BigDecimal(text.strip()).longValueExact());
        } catch (ArithmeticException | NumberFormatException notWhole) {
            return Optional.empty();
        }
    }

    private static Optional<Duration> duration(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return Optional.empty();
        }
        long milliseconds =
                Math.round(Double.parseDouble(time.group(1)) * Objects.requireNonNull(MILLISECONDS.get(time.group(2))));
        return milliseconds > 0 ? Optional.of(Duration.ofMillis(milliseconds)) : Optional.empty();
    }

    private static Optional<Path> file(String key, Node node) {
        try {
            return TEXT.parser()
                    .parse(key, node)
                    .filter(text -> !text.isEmpty())
                    .map(node.place().folder()::resolve);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}
