package org.sonde.study.file;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.Condition;
import org.sonde.design.InputSpace;
import org.sonde.design.formula.InputFormulas;
import org.sonde.numerics.Seed;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;

/** Reads {@code conditions}. */
final class Conditions {
    static final Option<List<Located<String>>> KEY = Option.optional(
            "conditions",
            ValueTypes.listOf(ValueTypes.TEXT.located(), "a list of formulas, such as ['thickness <= span * 3']"),
            "No run breaks one. Such as ['thickness <= span * 3'].");

    private Conditions() {}

    static InputSpace apply(Node.Mapping root, InputSpace space) {
        List<Located<String>> texts = root.option(KEY.name())
                .filter(node -> !(node instanceof Node.Blank))
                .map(node -> KEY.type().read(KEY.name(), node))
                .orElse(List.of());
        if (texts.isEmpty()) {
            return space;
        }
        List<Condition> conditions =
                texts.stream().map(new InputFormulas(space.inputs())::condition).toList();
        InputSpace restricted = space.restrictedBy(conditions);
        if (canBeMet(restricted)) {
            return restricted;
        }
        int count = IntStream.range(1, texts.size())
                .filter(first -> !canBeMet(space.restrictedBy(conditions.subList(0, first))))
                .findFirst()
                .orElse(texts.size());
        Located<String> last = texts.get(count - 1);
        boolean alone = count == 1 || !canBeMet(space.restrictedBy(List.of(conditions.get(count - 1))));
        throw last.place()
                .refuse(
                        "No values of the inputs were found that meet the condition '" + last.value()
                                + (alone ? "'." : "' together with those before it."),
                        last.value().contains("==")
                                ? "An equality between ranges leaves no room. Remove one input, and compute it from the others in the template."
                                : "Correct the condition, or widen the inputs' ranges.");
    }

    private static boolean canBeMet(InputSpace space) {
        return space.allowedPoints(1, new Seed(1).stream()).size() > 0;
    }
}
