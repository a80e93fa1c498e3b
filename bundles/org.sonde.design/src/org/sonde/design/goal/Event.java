package org.sonde.design.goal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Output;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;

/**
 * The event that at least one limit, or every limit, is exceeded. In a system, groups of limits take their place.
 *
 * @param thresholds each limit once, also those in the groups
 * @param all whether every limit or group must be exceeded, and not just one
 * @param groups none, unless "any" and "all" are nested
 */
public record Event(List<Threshold> thresholds, boolean all, List<Event> groups) {
    public Event {
        thresholds = List.copyOf(thresholds);
        groups = List.copyOf(groups);
    }

    /** With no groups. */
    public Event(List<Threshold> thresholds, boolean all) {
        this(thresholds, all, List.of());
    }

    /** One limit on one output. */
    public static Event of(int output, Limit limit) {
        return of(new Threshold(output, limit));
    }

    public static Event of(Threshold limit) {
        return new Event(List.of(limit), false);
    }

    /** The event that any or all of some events hold. "All" of none is certain, and "any" of none is impossible. */
    public static Event of(List<Event> events, boolean all) {
        List<Event> parts = events.stream()
                .flatMap(each -> each.all == all ? each.parts().stream() : Stream.of(each))
                .distinct()
                .toList();
        if (parts.stream().anyMatch(part -> part.thresholds.isEmpty())) {
            return new Event(List.of(), !all);
        }
        List<Threshold> limits = parts.stream()
                .flatMap(part -> part.thresholds.stream())
                .distinct()
                .toList();
        boolean flat = parts.stream().allMatch(part -> part.thresholds.size() == 1);
        return parts.size() == 1 ? parts.get(0) : new Event(limits, all, flat ? List.of() : parts);
    }

    private List<Event> parts() {
        return groups.isEmpty() ? Lists.map(thresholds, Event::of) : groups;
    }

    /** Computes a value from the limits upwards. {@code join} gets those of one group, and whether it is of "all". */
    public <T> T reduce(Function<Threshold, T> ofLimit, BiFunction<List<T>, Boolean, T> join) {
        return join.apply(
                groups.isEmpty()
                        ? Lists.map(thresholds, ofLimit)
                        : Lists.map(groups, group -> group.reduce(ofLimit, join)),
                all);
    }

    /** Whether the event holds, given each output by its index. If a limit is a formula, see {@link #at}. */
    public boolean holds(IntToDoubleFunction output) {
        return this.<Boolean>reduce(
                each -> each.limit().excess(output.applyAsDouble(each.output())) > 0,
                (passed, every) -> passed.contains(!every) != every);
    }

    /** The event with the fixed limits that hold at a point. */
    public Event at(double[] point) {
        return reduce(each -> of(each.at(point)), Event::of);
    }

    /** The indices of the outputs that have a limit, each once. */
    public List<Integer> outputs() {
        return thresholds.stream().map(Threshold::output).distinct().toList();
    }

    public List<Limit> limitsOn(int output) {
        return thresholds.stream()
                .filter(each -> each.output() == output)
                .map(Threshold::limit)
                .toList();
    }

    /** The event in words, such as "level > 57.5 m or speed > 3 m/s". */
    public String describe(List<Output> outputs) {
        if (thresholds.size() != 1) {
            return parts().stream()
                    .map(part ->
                            part.thresholds.size() > 1 ? "(" + part.describe(outputs) + ")" : part.describe(outputs))
                    .collect(Collectors.joining(all ? " and " : " or "));
        }
        Threshold only = thresholds.get(0);
        Output named = outputs.get(only.output());
        return (named.name()
                        + (only.limit().above() ? " > " : " < ")
                        + only.formula()
                                .map(Threshold.Formula::text)
                                .orElseGet(() -> Decimals.exact(only.limit().threshold()) + " " + named.unit()))
                .strip();
    }
}
