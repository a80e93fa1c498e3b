package org.sonde.study.file;

import java.util.Optional;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/** {@code [lower, upper]}, the first below the second. */
record Bounds(double lower, double upper) {
    static final ValueType<Bounds> FINITE = ValueType.of("a pair", Bounds::parse)
            .shownAs(Field.Kind.NUMBERS.field())
            .where(
                    bounds -> Double.isFinite(bounds.upper - bounds.lower),
                    "[lower, upper], both finite, with lower below upper");

    static final ValueType<Bounds> OPEN_ENDED = ValueType.of(
                    "[lower, upper], with lower below upper and null for an open end", Bounds::parse)
            .shownAs(Field.Kind.NUMBERS.field());

    private static Optional<Bounds> parse(String key, Node node) {
        if (!(node instanceof Node.Sequence pair) || pair.items().size() != 2) {
            return Optional.empty();
        }
        double lower = end(key, pair.items().get(0), Double.NEGATIVE_INFINITY);
        double upper = end(key, pair.items().get(1), Double.POSITIVE_INFINITY);
        return lower < upper ? Optional.of(new Bounds(lower, upper)) : Optional.empty();
    }

    private static double end(String key, Node node, double open) {
        boolean infinite = node instanceof Node.Scalar scalar
                && scalar.text().matches((open < 0 ? "-" : "\\+?") + "\\.?(?i:inf(inity)?)");
        return node instanceof Node.Blank || infinite
                ? open
                : ValueTypes.NUMBER.parser().parse(key, node).orElse(Double.NaN);
    }
}
