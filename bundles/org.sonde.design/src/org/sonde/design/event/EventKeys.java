package org.sonde.design.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.Variables;
import org.sonde.design.formula.InputFormulas;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Located;
import org.sonde.options.Node;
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
    /** A list within a list is checked only when it is read, since a type cannot contain itself. */
    private static final ValueType<List<Node>> INNER = ValueTypes.listOf(ValueTypes.ANY, LIST);

    private static final List<Option<?>> ITEM = List.of(
            OUTPUT,
            ABOVE,
            BELOW,
            Option.optional("any", INNER, "A group in place of one limit. It fails if any of its limits is exceeded.")
                    .rarely(),
            Option.optional("all", INNER, "A group in place of one limit. It fails if all of its limits are exceeded.")
                    .rarely());

    private static final ValueType<List<Settings>> LIMITS = ValueTypes.listOf(
                    ValueTypes.group(ITEM, "a limit such as {output: y, above: 3}"), LIST)
            .where(limits -> !limits.isEmpty(), LIST);
    public static final Option<List<Settings>> ANY =
            Option.optional("any", LIMITS, "Several limits in place of one. Failure is exceeding any of them.");
    public static final Option<List<Settings>> ALL =
            Option.optional("all", LIMITS, "Several limits in place of one. Failure is exceeding all of them.");

    public static final Option<CrashMeaning> CRASHES = Option.optional(
                    "crashes",
                    ValueTypes.choice(CrashMeaning.class),
                    "What a crash of the solver means. Without this, the interval covers both cases.")
            .rarely();

    public static final List<Option<?>> OPTIONS = List.of(OUTPUT, ABOVE, BELOW, ANY, ALL, CRASHES, GoalType.SAMPLE);

    private final Variables variables;

    /** The limits that have been read, each once. */
    private final List<Threshold> seen = new ArrayList<>();

    private EventKeys(Variables variables) {
        this.variables = variables;
    }

    public static Event read(Settings settings, Variables variables) {
        return read("The goal", settings, variables);
    }

    /** {@code owner} is what has the keys. It begins a sentence. */
    public static Event read(String owner, Settings settings, Variables variables) {
        return new EventKeys(variables).event(owner, settings);
    }

    /** Whether the keys give a list of limits. */
    public static boolean isSystem(Settings settings) {
        return settings.has(ANY) || settings.has(ALL);
    }

    private Event event(String owner, Settings settings) {
        if (!isSystem(settings)) {
            return Event.of(once(threshold(owner, settings), settings));
        }
        Option<List<Settings>> list = settings.has(ALL) ? ALL : ANY;
        Stream.of(OUTPUT, ABOVE, BELOW, ANY)
                .filter(key -> !key.equals(list) && settings.has(key))
                .findFirst()
                .ifPresent(key -> {
                    throw settings.placeOf(key)
                            .refuse(
                                    owner + " has both '" + key.name() + "' and '" + list.name() + "'.",
                                    "Put every limit in one list, under 'any' or under 'all'. An item of it may be a list too.");
                });
        boolean all = list.equals(ALL);
        List<Event> parts = new ArrayList<>();
        for (Settings item : settings.get(list)) {
            Event next = event("This item of '" + list.name() + "'", item);
            parts.stream()
                    .filter(earlier -> !isSystem(item)
                            && earlier.thresholds().size() == 1
                            && earlier.outputs().equals(next.outputs()))
                    .forEach(earlier -> requireTwoSides(
                            earlier.thresholds().get(0), next.thresholds().get(0), all, item));
            parts.add(next);
        }
        return Event.of(parts, all);
    }

    /** A limit may be in several groups. It is then one and the same. */
    private Threshold once(Threshold next, Settings item) {
        Function<Threshold, Optional<String>> text = each -> each.formula().map(Threshold.Formula::text);
        for (Threshold earlier : Lists.filter(seen, each -> each.output() == next.output())) {
            if (earlier.limit().equals(next.limit()) && text.apply(earlier).equals(text.apply(next))) {
                return earlier;
            }
            if (earlier.formula().isPresent() || next.formula().isPresent()) {
                String output = item.get(OUTPUT).value();
                throw item.place()
                        .refuse(
                                "'" + output + "' has two limits, and one of them is a formula.",
                                "Add an output whose formula is '" + output + "', and give that the second limit.");
            }
        }
        seen.add(next);
        return next;
    }

    private Threshold threshold(String owner, Settings settings) {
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
