package org.sonde.study.file;

import java.util.List;
import java.util.Optional;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/** One number under a law's key, or else a formula of earlier inputs. */
record LawTerm(double number, Optional<Located<String>> formula) {
    static final ValueType<List<LawTerm>> ONE = ValueType.<List<LawTerm>>of(
                    "a number, or a formula of the inputs that are listed before this one",
                    (key, node) -> parse(key, node).map(List::of))
            .shownAs(ValueTypes.NUMBER.field());
    static final ValueType<List<LawTerm>> NUMBERS =
            ListedInputs.NUMBERS.map(numbers -> Lists.map(numbers, LawTerm::of));
    static final ValueType<List<LawTerm>> PAIR =
            ValueType.of(Bounds.FINITE.description(), LawTerm::parsePair).shownAs(Bounds.FINITE.field());

    private static LawTerm of(double number) {
        return new LawTerm(number, Optional.empty());
    }

    /** A text with no name and no operator in it is a number that was typed wrongly. */
    private static Optional<LawTerm> parse(String key, Node node) {
        return ValueTypes.NUMBER
                .parser()
                .parse(key, node)
                .map(LawTerm::of)
                .or(() -> node instanceof Node.Scalar text
                                && !text.text()
                                        .matches("(?i)[-+]?\\.?(inf|infinity|nan)|[-+]?[\\d,.\u00a0 %]*(e[-+]?\\d+)?")
                        ? Optional.of(new LawTerm(Double.NaN, Optional.of(new Located<>(text.text(), text.place()))))
                        : Optional.empty());
    }

    private static Optional<List<LawTerm>> parsePair(String key, Node node) {
        List<Node> ends = node instanceof Node.Sequence pair && pair.items().size() == 2 ? pair.items() : List.of();
        List<LawTerm> terms =
                ends.stream().flatMap(end -> parse(key, end).stream()).toList();
        return terms.size() == 2 && terms.stream().anyMatch(term -> term.formula.isPresent())
                ? Optional.of(terms)
                : Bounds.FINITE.parser().parse(key, node).map(range -> List.of(of(range.lower()), of(range.upper())));
    }
}
