package org.sonde.study.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.sonde.design.Condition;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.design.question.Answer;
import org.sonde.design.question.Holding;
import org.sonde.design.question.Sweep;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;

/**
 * The keys {@code at} and {@code over} of a question. Inputs are given by index.
 *
 * @param values of the {@code swept} input, in rising order
 */
record HeldInputs(Map<Integer, Double> at, OptionalInt swept, List<Double> values, Place place) {
    private static final int MOST_VALUES = 50;

    private static final String FORMS =
            "the name of a question, values such as {width: 30}, or both, as in [lightest, {load: 900}]";

    static final Option<List<Node>> AT = Option.optional(
                    "at",
                    ValueType.of(
                                    FORMS,
                                    (key, node) -> Optional.of(
                                            node instanceof Node.Sequence list ? list.items() : List.of(node)))
                            .where(
                                    items -> items.stream()
                                                    .allMatch(item ->
                                                            item instanceof Node.Scalar || item instanceof Node.Mapping)
                                            && items.stream()
                                                            .filter(Node.Scalar.class::isInstance)
                                                            .count()
                                                    < 2,
                                    FORMS),
                    "Holds inputs at values, such as {width: 30}, or takes them from the answer of the question that it names.")
            .rarely();

    private static final String ONE_INPUT = "the values of one input, such as {load: [800, 1000, 1200]}";

    static final Option<Entry<Node>> OVER = Option.optional(
                    Sweep.KEY,
                    ValueTypes.mapOf(ValueTypes.ANY, ONE_INPUT)
                            .where(all -> all.size() == 1, ONE_INPUT)
                            .map(all -> all.get(0)),
                    "Gives the answer at each of some values of one input: a list, or {range: [800, 1200], points: 5}.")
            .rarely();

    private static final Option<Bounds> RANGE =
            Option.required("range", Bounds.FINITE, "The first value and the last.");
    private static final Option<Integer> POINTS =
            Option.withDefault("points", ValueTypes.count(2, MOST_VALUES), "8", "How many values.");

    static HeldInputs read(WrittenQuestion question, InputSpace space) {
        Map<Integer, Double> at = new TreeMap<>();
        for (Node item : question.at()) {
            for (Entry<Node> entry : item instanceof Node.Mapping group ? group.entries() : List.<Entry<Node>>of()) {
                int input = index(entry, space, at.keySet());
                at.put(input, value(space.inputs().get(input), entry.value()));
            }
        }
        Optional<Entry<Node>> over = question.common(OVER);
        Place place = question.goal().settings().placeOf(question.at().isEmpty() ? OVER : AT);
        if (over.isEmpty()) {
            return new HeldInputs(at, OptionalInt.empty(), List.of(), place);
        }
        int input = index(over.get(), space, at.keySet());
        List<Double> values = written(space.inputs().get(input), over.get().value()).stream()
                .map(node -> value(space.inputs().get(input), node))
                .distinct()
                .sorted()
                .toList();
        if (values.size() < 2 || values.size() > MOST_VALUES) {
            throw over.get()
                    .place()
                    .refuse(
                            "'over' needs 2 to " + MOST_VALUES + " different values, and has " + values.size() + ".",
                            "Correct the list. For one value, use 'at'.");
        }
        return new HeldInputs(at, OptionalInt.of(input), values, place);
    }

    private static int index(Entry<Node> entry, InputSpace space, Set<Integer> taken) {
        List<String> names = Lists.map(
                Lists.filter(space.inputs(), input -> !(input.kind() instanceof InputKind.Fidelity)), Input::name);
        String name = Spelling.inAnyCase(entry.key(), names)
                .orElseThrow(() -> entry.place()
                        .refuse(
                                "'" + entry.key() + "' is not one of the study's inputs.",
                                Spelling.suggest(entry.key(), names)));
        int index = space.names().indexOf(name);
        if (taken.contains(index)) {
            throw entry.place().refuse("'" + name + "' is held twice under 'at' and 'over'.", "Remove one.");
        }
        return index;
    }

    /** A range is divided evenly on the input's scale. */
    private static List<Node> written(Input input, Node node) {
        if (!(node instanceof Node.Mapping group)) {
            return ValueTypes.listOf(ValueTypes.ANY, "a list, or {range: [800, 1200], points: 5}")
                    .read(input.name(), node);
        }
        Settings settings = Settings.read("'over'", group, List.of(RANGE, POINTS));
        Bounds range = settings.get(RANGE);
        return Lists.of(settings.get(POINTS), k -> {
            double share = k / (settings.get(POINTS) - 1.0);
            double value = input.isLogarithmic() && range.lower() > 0
                    ? range.lower() * Math.pow(range.upper() / range.lower(), share)
                    : range.lower() + share * (range.upper() - range.lower());
            double possible = input.isConstant() && !input.integer()
                    ? value
                    : input.isConstant() ? Math.rint(value) : input.snapped(value);
            return new Node.Scalar(
                    Double.toString(
                            new BigDecimal(possible).round(new MathContext(12)).doubleValue()),
                    node.place());
        });
    }

    private static double value(Input input, Node node) {
        if (input.kind() instanceof InputKind.Choices choices) {
            String name = ValueTypes.TEXT.read(input.name(), node);
            return choices.indexOf(name)
                    .orElseThrow(() -> node.place()
                            .refuse(
                                    "'" + input.name() + "' has no choice '" + name + "'.",
                                    Spelling.suggest(name, choices.names())));
        }
        double value = ValueTypes.NUMBER.read(input.name(), node) + 0.0;
        boolean possible = input.isConstant()
                ? !input.integer() || value % 1 == 0
                : value >= input.lower() && value <= input.upper() && input.snapped(value) == value;
        if (!possible) {
            throw node.place()
                    .refuse(
                            "The input '" + input.name() + "' cannot be " + Decimals.exact(value) + ".",
                            "Hold it at a value that its law, its range or its list allows, or widen that.");
        }
        return value;
    }

    /** What is held: once for each value of a sweep. */
    List<Map<Integer, Double>> settings() {
        return swept.isEmpty()
                ? List.of(at)
                : Lists.map(values, value -> {
                    Map<Integer, Double> all = new TreeMap<>(at);
                    all.put(swept.getAsInt(), value);
                    return all;
                });
    }

    /** The inputs as the goal sees them at one of the {@link #settings}. */
    InputSpace apply(InputSpace declared, Map<Integer, Double> setting, Optional<Answer> answer) {
        refuseSampled(declared, setting, answer);
        try {
            Holding holding = new Holding(declared);
            InputSpace held = answer.map(known -> holding.at(setting, known))
                    .orElseGet(() -> holding.at(setting))
                    .space();
            if (answer.isEmpty() && !setting.isEmpty()) {
                requireSome(declared, held);
            }
            return held;
        } catch (IllegalArgumentException impossible) {
            throw place.refuse(
                    "With these inputs held, the law of another is impossible: " + impossible.getMessage() + ".",
                    "Hold them at other values.");
        }
    }

    private void requireSome(InputSpace declared, InputSpace held) {
        if (held.inputs().stream().allMatch(Input::isConstant)) {
            throw place.refuse(
                    "Every input is held, so there is nothing to study.",
                    "Hold fewer. For the outputs at one point, use sonde predict.");
        }
        for (Condition condition : declared.conditions()) {
            if (!condition.holds(held.nominal())) {
                throw place.refuse(
                        "The values that are held break the condition '" + condition.text() + "'.",
                        "Hold them at other values.");
            }
        }
    }

    /** A sample has too few points at one value of an input to say what the others then are. */
    private void refuseSampled(InputSpace declared, Map<Integer, Double> setting, Optional<Answer> answer) {
        boolean posterior = answer.filter(Answer::isPosterior).isPresent();
        if (answer.isPresent() && declared.sample().isPresent()
                || posterior && declared.partialSample().isPresent()) {
            throw place.refuse(
                    "The question's 'sample' cannot go with this answer of another question.", "Remove one of them.");
        }
        for (int j : setting.keySet()) {
            Input input = declared.inputs().get(j);
            if (declared.sample().isPresent() && !input.isConstant()
                    || declared.sampledInputs().contains(input.name())
                    || posterior && Arrays.binarySearch(answer.orElseThrow().inputs(), j) >= 0) {
                throw place.refuse(
                        "'" + input.name() + "' cannot be held, since it follows "
                                + (posterior ? "the posterior." : "the sample."),
                        posterior
                                ? "Hold it in the question that gives the posterior too, or make it a constant."
                                : "Give it a law, and leave it out of the sample.");
            }
        }
    }
}
