package org.sonde.criteria.reliability.internal.event;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.design.Variables;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.formula.InputFormulas;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/** The keys by which a goal states an event. */
public final class EventKeys {
    private static final Option<Located<String>> OUTPUT =
            Option.optional("output", ValueTypes.OUTPUT, "The output that has a limit.");
    private static final Option<Located<String>> ABOVE = Option.optional(
            "above",
            InputFormulas.LIMIT,
            "Failure is the output rising above this number, or formula of the inputs. Give this or below.");
    private static final Option<Located<String>> BELOW =
            Option.optional("below", InputFormulas.LIMIT, "Failure is the output falling below this.");

    private static final String LIST = "a list of limits, such as [{output: y, above: 3}, {output: z, below: 0}]";
    private static final ValueType<List<Settings>> LIMITS = ValueTypes.listOf(
                    ValueTypes.group(List.of(OUTPUT, ABOVE, BELOW), "a limit such as {output: y, above: 3}"), LIST)
            .where(limits -> !limits.isEmpty(), LIST);
    private static final Option<List<Settings>> ANY =
            Option.optional("any", LIMITS, "Several limits in place of one. Failure is exceeding any of them.");
    private static final Option<List<Settings>> ALL =
            Option.optional("all", LIMITS, "Several limits in place of one. Failure is exceeding all of them.");

    public static final Option<CrashMeaning> CRASHES = Option.optional(
                    "crashes",
                    ValueTypes.choice(CrashMeaning.class),
                    "What a crash of the solver means. Without this, the interval covers both cases.")
            .rarely();

    public static final List<Option<?>> OPTIONS = List.of(OUTPUT, ABOVE, BELOW, ANY, ALL, CRASHES, GoalType.SAMPLE);

    private EventKeys() {}

    public static Event read(Settings settings, Variables variables) {
        if (!settings.has(ANY) && !settings.has(ALL)) {
            return new Event(List.of(threshold("The goal", settings, variables)), false);
        }
        Option<List<Settings>> list = settings.has(ALL) ? ALL : ANY;
        Stream.of(OUTPUT, ABOVE, BELOW, ANY)
                .filter(key -> !key.equals(list) && settings.has(key))
                .findFirst()
                .ifPresent(key -> {
                    throw settings.placeOf(key)
                            .refuse(
                                    "The goal has both '" + key.name() + "' and '" + list.name() + "'.",
                                    "Put every limit in one list, under 'any' or under 'all'.");
                });
        boolean all = list.equals(ALL);
        List<Threshold> thresholds = new ArrayList<>();
        for (Settings item : settings.get(list)) {
            Threshold next = threshold("This item of '" + list.name() + "'", item, variables);
            thresholds.stream()
                    .filter(earlier -> earlier.output() == next.output())
                    .forEach(earlier -> requireTwoSides(earlier, next, all, item));
            thresholds.add(next);
        }
        return new Event(thresholds, all);
    }

    private static Threshold threshold(String owner, Settings settings, Variables variables) {
        int output = variables.outputIndex(settings.find(OUTPUT)
                .orElseThrow(() -> settings.place()
                        .refuse(
                                owner + " has no 'output'.",
                                "Add it, as one of: " + String.join(", ", variables.outputNames()) + ".")));
        boolean above = settings.has(ABOVE);
        if (above == settings.has(BELOW)) {
            throw settings.placeOf(BELOW)
                    .refuse(
                            owner + (above ? " has both 'above' and 'below'." : " has no limit."),
                            "Give exactly one of 'above' and 'below', with the value at which the design fails."
                                    + (above
                                            ? " List two limits as separate items: under 'any' to fail outside them, under 'all' to fail between them."
                                            : ""));
        }
        return InputFormulas.threshold(output, settings.get(above ? ABOVE : BELOW), above, variables.space());
    }

    private static void requireTwoSides(Threshold earlier, Threshold next, boolean all, Settings item) {
        String output = item.get(OUTPUT).value();
        if (earlier.formula().isPresent() || next.formula().isPresent()) {
            throw item.place()
                    .refuse(
                            "'" + output + "' has two limits, and one of them is a formula.",
                            "Add an output whose formula is '" + output + "', and give that the second limit.");
        }
        Limit first = earlier.limit();
        Limit second = next.limit();
        if (first.above() == second.above()) {
            throw item.place()
                    .refuse(
                            "'" + output + "' has two limits '" + (first.above() ? "above" : "below")
                                    + "', so one has no effect.",
                            "Remove one, or correct its output or its side.");
        }
        double overlap = first.excess(second.threshold());
        if (all ? overlap <= 0 : overlap >= 0) {
            throw item.place()
                    .refuse(
                            (all
                                            ? "No value of '" + output + "' is past both"
                                            : "Every value of '" + output + "' reaches one")
                                    + " of its limits.",
                            "Swap 'above' and 'below', or write '" + (all ? "any" : "all") + "' in place of '"
                                    + (all ? "all" : "any") + "'.");
        }
    }
}
