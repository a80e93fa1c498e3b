package org.sonde.design.goal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.sonde.design.Output;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;

/**
 * The event that at least one limit, or every limit, is exceeded.
 *
 * @param all whether every limit must be exceeded, and not just one
 */
public record Event(List<Threshold> thresholds, boolean all) {
    public Event {
        thresholds = List.copyOf(thresholds);
    }

    /** One limit on one output. */
    public static Event of(int output, Limit limit) {
        return new Event(List.of(new Threshold(output, limit)), false);
    }

    /** Whether the event holds, given each output by its index. If a limit is a formula, see {@link #at}. */
    public boolean holds(IntToDoubleFunction output) {
        for (Threshold threshold : thresholds) {
            if (threshold.limit().excess(output.applyAsDouble(threshold.output())) > 0 != all) {
                return !all;
            }
        }
        return all;
    }

    /** The event with the fixed limits that hold at a point. */
    public Event at(double[] point) {
        return new Event(Lists.map(thresholds, each -> each.at(point)), all);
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
        return thresholds.stream()
                .map(each -> {
                    Output named = outputs.get(each.output());
                    return (named.name()
                                    + (each.limit().above() ? " > " : " < ")
                                    + each.formula()
                                            .map(Threshold.Formula::text)
                                            .orElseGet(() ->
                                                    Decimals.exact(each.limit().threshold()) + " " + named.unit()))
                            .strip();
                })
                .collect(Collectors.joining(all ? " and " : " or "));
    }
}
