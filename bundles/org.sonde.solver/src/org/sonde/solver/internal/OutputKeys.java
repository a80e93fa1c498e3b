package org.sonde.solver.internal;

import java.util.List;
import org.sonde.design.Variables;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;

/** Checks a group of keys that must name each output once. */
public final class OutputKeys {
    private OutputKeys() {}

    /**
     * The entries, in the order written, once every key is an output and every output has one.
     *
     * @param example what an entry's value looks like
     */
    public static <T> List<Entry<T>> checked(
            Settings settings, Option<List<Entry<T>>> option, Variables variables, String example) {
        List<Entry<T>> entries = settings.get(option).stream()
                .map(entry -> new Entry<>(
                        variables.outputNames().get(variables.outputIndex(new Located<>(entry.key(), entry.place()))),
                        entry.place(),
                        entry.value()))
                .toList();
        for (String output : variables.outputNames()) {
            if (entries.stream().noneMatch(entry -> entry.key().equals(output))) {
                throw settings.placeOf(option)
                        .refuse(
                                "'" + option.name() + "' has nothing for the output '" + output + "'.",
                                "Add " + output + ": " + example);
            }
        }
        if (entries.size() > variables.outputs().size()) {
            throw settings.placeOf(option)
                    .refuse("'" + option.name() + "' has an output twice, in different letter cases.", "Remove one.");
        }
        return entries;
    }
}
