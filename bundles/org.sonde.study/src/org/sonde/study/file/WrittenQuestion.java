package org.sonde.study.file;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonde.design.goal.GoalType;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;

/**
 * The study's {@code goal}, or one of its {@code questions}, before it meets the inputs.
 *
 * @param name empty for the goal
 */
record WrittenQuestion(String name, Node.Mapping node, Chosen<GoalType> goal) {
    private static final ValueType<Node> GROUP = ValueTypes.ANY.where(
            node -> node instanceof Node.Mapping, "a group such as {type: failure-probability, output: y, above: 1}");

    static final Option<Node> GOAL = Option.required("goal", GROUP, "It is the question to answer.");

    private static final int MOST = 50;
    private static final String QUESTIONS =
            "1 to " + MOST + " goals by name, such as {risk: {type: failure-probability, output: y, above: 1}}";

    static final Option<List<Entry<Node>>> KEY = Option.optional(
            "questions",
            ValueTypes.mapOf(GROUP, QUESTIONS).where(all -> !all.isEmpty() && all.size() <= MOST, QUESTIONS),
            "Several goals by name, in place of 'goal'. They share their runs.");

    /** The keys that any goal may have. */
    static final List<Option<?>> COMMON = List.of(HeldInputs.AT, HeldInputs.OVER, QuestionLaws.KEY);

    /** In the file's order, but each after the one that it starts from. */
    static List<WrittenQuestion> read(Settings top, Catalog catalog) {
        if (!top.has(KEY)) {
            WrittenQuestion only = read("", top.get(GOAL), COMMON, catalog);
            only.source().ifPresent(source -> {
                throw source.place()
                        .refuse(
                                "'at' names the question '" + source.value() + "', and the study has only a 'goal'.",
                                "Write both under 'questions', or give values, as in 'at: {width: 30}'.");
            });
            return List.of(only);
        }
        if (top.has(GOAL)) {
            throw top.placeOf(GOAL)
                    .refuse(
                            "The study has both 'goal' and 'questions'.",
                            "Give the goal a name, and move it under 'questions'. Its runs are kept.");
        }
        Diagnostics diagnostics = new Diagnostics();
        Map<String, WrittenQuestion> byName = new LinkedHashMap<>();
        for (Entry<Node> entry : top.get(KEY)) {
            if (!entry.key().matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]*")) {
                throw entry.place()
                        .refuse(
                                "A question cannot be named '" + entry.key() + "'.",
                                "Use letters, digits, blanks, '-' and '_'.");
            }
            diagnostics
                    .attempt(() -> read(
                            entry.key(), entry.value(), Lists.concat(COMMON, List.of(StrategySection.KEY)), catalog))
                    .ifPresent(question -> byName.put(entry.key(), question));
        }
        diagnostics.throwIfAny();
        Set<WrittenQuestion> ordered = new LinkedHashSet<>();
        byName.values().forEach(question -> question.addTo(ordered, byName, List.of()));
        return List.copyOf(ordered);
    }

    private static WrittenQuestion read(String name, Node node, List<Option<?>> more, Catalog catalog) {
        return new WrittenQuestion(name, (Node.Mapping) node, Chosen.read(node, ExtensionPoint.GOALS, catalog, more));
    }

    /** {@code waiting} are the questions that start from this one, the last directly. */
    private void addTo(Set<WrittenQuestion> ordered, Map<String, WrittenQuestion> byName, List<String> waiting) {
        source().ifPresent(source -> {
            List<String> chain = Lists.concat(waiting, List.of(name));
            String found = Spelling.inAnyCase(source.value(), byName.keySet())
                    .orElseThrow(() -> source.place()
                            .refuse(
                                    "'at' names '" + source.value() + "', which is not one of the study's questions.",
                                    Spelling.suggest(source.value(), byName.keySet())));
            if (chain.contains(found)) {
                throw source.place()
                        .refuse(
                                "These questions wait for each other in a circle: "
                                        + String.join(" is at ", chain.subList(chain.indexOf(found), chain.size()))
                                        + " is at " + found + ".",
                                "Remove one 'at', or give it values, as in 'at: {width: 30}'.");
            }
            Objects.requireNonNull(byName.get(found)).addTo(ordered, byName, chain);
        });
        ordered.add(this);
    }

    /** The value of a key that Sonde adds to the goal's. A third party's goal may have its own of that name. */
    <T> Optional<T> common(Option<T> key) {
        return isCommon(key.name()) ? goal.settings().find(key) : Optional.empty();
    }

    private boolean isCommon(String key) {
        return goal.contribution().options().stream()
                .noneMatch(own -> own.name().equalsIgnoreCase(key));
    }

    /** The items of {@code at}: names of questions, and groups of values. */
    List<Node> at() {
        return common(HeldInputs.AT).orElse(List.of());
    }

    Optional<Located<String>> source() {
        return at().stream()
                .filter(Node.Scalar.class::isInstance)
                .map(item -> new Located<>(((Node.Scalar) item).text(), item.place()))
                .findFirst();
    }

    /** Its keys, without some that Sonde adds to the goal's. */
    Node.Mapping without(Option<?>... keys) {
        return new Node.Mapping(
                Lists.filter(
                        node.entries(),
                        entry -> !isCommon(entry.key())
                                || Stream.of(keys).noneMatch(key -> key.name().equalsIgnoreCase(entry.key()))),
                node.place());
    }
}
