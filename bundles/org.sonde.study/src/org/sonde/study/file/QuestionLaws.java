package org.sonde.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/** The key {@code laws} of a question, which gives some inputs other laws for that question alone. */
final class QuestionLaws {
    private static final String FORM = "keys of inputs by name, such as {load: {mean: 1100}}";
    static final Option<List<Entry<List<Entry<Node>>>>> KEY = Option.optional(
                    "laws",
                    ValueTypes.mapOf(ValueTypes.mapOf(ValueTypes.ANY, FORM), FORM),
                    "Changes the laws of some inputs for this question alone, as in {load: {mean: 1100}}.")
            .rarely();

    /** These belong to the input, whatever its law. */
    private static final Set<String> OWN = Set.of("name", "unit", "was", "seen", "fixed-before");

    private static final Map<String, String> SAME = Map.of("sd", "cov", "cov", "sd");

    private QuestionLaws() {}

    /** The inputs as they are written, with a question's changes. */
    static List<Node> applied(WrittenQuestion question, List<Node> written) {
        List<Node> inputs = new ArrayList<>(written);
        List<String> names = Lists.map(
                written,
                input -> ((Node.Scalar) ((Node.Mapping) input).option("name").orElseThrow()).text());
        for (Entry<List<Entry<Node>>> change : question.common(KEY).orElse(List.of())) {
            int index = Spelling.inAnyCase(change.key(), names)
                    .map(names::indexOf)
                    .orElseThrow(() -> change.place()
                            .refuse(
                                    "'" + change.key() + "' is not one of the study's inputs.",
                                    Spelling.suggest(change.key(), names)));
            Node.Mapping input = (Node.Mapping) inputs.get(index);
            if (input.option("law").isEmpty()) {
                throw change.place()
                        .refuse(
                                "The input '" + change.key() + "' has no law to change.",
                                "To hold it at another value, use 'at'.");
            }
            List<String> keys = Lists.map(change.value(), entry -> entry.key().toLowerCase(Locale.ROOT));
            keys.stream().filter(OWN::contains).findFirst().ifPresent(key -> {
                throw change.place()
                        .refuse("A question cannot change the '" + key + "' of an input.", "Change it under 'inputs'.");
            });
            Predicate<String> kept = key -> keys.contains("law")
                    ? OWN.contains(key)
                    : !keys.contains(key) && !keys.contains(SAME.getOrDefault(key, key));
            inputs.set(
                    index,
                    new Node.Mapping(
                            Lists.concat(
                                    Lists.filter(
                                            input.entries(),
                                            entry -> kept.test(entry.key().toLowerCase(Locale.ROOT))),
                                    change.value()),
                            change.place()));
        }
        return inputs;
    }
}
