package org.sonde.options;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an option may hold. {@link ValueTypes} has the usual ones.
 *
 * @param description completes "must be ...", such as "a number above 0"
 * @param members the options of each group of keys inside the value, if it has any
 */
public record ValueType<T>(String description, Field field, List<Option<?>> members, Parser<T> parser) {
    /** Converts a node to a value. */
    @FunctionalInterface
    public interface Parser<T> {
        /** Returns nothing if the node is not of this type; may instead refuse it with a more specific message. */
        Optional<T> parse(String key, Node node);
    }

    public static <T> ValueType<T> of(String description, Parser<T> parser) {
        return new ValueType<>(description, Field.Kind.OTHER.field(), List.of(), parser);
    }

    /** The value of {@code node}, which was written under {@code key}. */
    public T read(String key, Node node) {
        return parser.parse(key, node)
                .orElseThrow(() -> node.place()
                        .refuse(
                                "'" + key + "' cannot be " + describe(node) + hiddenCause(node) + ".",
                                "Make it " + description + "."));
    }

    /** The values of this type that pass a test. */
    public ValueType<T> where(Predicate<T> test, String narrowerDescription) {
        return new ValueType<>(
                narrowerDescription,
                field,
                members,
                (key, node) -> parser.parse(key, node).filter(test));
    }

    public <U> ValueType<U> map(Function<T, U> conversion) {
        return new ValueType<>(
                description,
                field,
                members,
                (key, node) -> parser.parse(key, node).map(conversion));
    }

    /** This type, with each value's place kept. */
    public ValueType<Located<T>> located() {
        return new ValueType<>(
                description,
                field,
                members,
                (key, node) -> parser.parse(key, node).map(value -> new Located<>(value, node.place())));
    }

    /** This type, with another field in forms. */
    public ValueType<T> shownAs(Field other) {
        return new ValueType<>(description, other, members, parser);
    }

    /** What the eye may miss in a value that looks right. */
    private static String hiddenCause(Node node) {
        String text = describe(node);
        if (text.contains("\u00a0")) {
            return ", which holds a no-break space";
        }
        return text.matches("(?i)'[-+]?\\.?(inf|infinity|nan)'") ? ", which is not finite" : "";
    }

    private static String describe(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return "'" + scalar.text() + "'";
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream()
                    .map(item -> item instanceof Node.Scalar scalar
                            ? scalar.text()
                            : item instanceof Node.Blank ? "null" : "...")
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Blank ? "empty" : "a group of keys";
    }
}
