package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.stream.Stream;
import org.sonde.design.event.EventKeys;
import org.sonde.design.goal.Acceptance;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/** The key {@code accept} of a goal whose answer is a probability. */
final class AcceptKey {
    private static final double GREATEST_INDEX = 7.9;
    private static final String FORMS =
            "a probability between 0 and 1, such as 1e-4, or a reliability index, such as {index: 3.8}";

    private static final Option<Double> INDEX = Option.required(
            "index",
            ValueTypes.NUMBER.where(
                    index -> index >= 0 && index <= GREATEST_INDEX, "a reliability index from 0 to 7.9, such as 3.8"),
            "The least reliability index that is acceptable.");

    private static final ValueType<Double> PROBABILITY =
            ValueTypes.NUMBER.where(value -> value > 0 && value < 1, FORMS);

    private static final ValueType<Double> BY_INDEX =
            ValueTypes.group(List.of(INDEX), FORMS).map(group -> Normal.cdf(-group.get(INDEX)));

    static final Option<Acceptance> ACCEPT = Option.optional(
            "accept",
            ValueType.<Double>of(
                            FORMS,
                            (key, node) -> (node instanceof Node.Mapping ? BY_INDEX : PROBABILITY)
                                    .parser()
                                    .parse(key, node))
                    .map(Acceptance::new),
            "The greatest probability that is acceptable, or {index: 3.8}. The result then has a verdict.");

    /** The keys of an event, and this one. */
    static final List<Option<?>> WITH_EVENT = Stream.<Option<?>>concat(EventKeys.OPTIONS.stream(), Stream.of(ACCEPT))
            .toList();

    private AcceptKey() {}
}
