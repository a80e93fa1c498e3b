package org.sonde.solver.internal;

import java.util.List;
import org.sonde.design.Variables;
import org.sonde.options.Entry;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.text.Spelling;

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
        List<String> names = variables.allOutputNames();
        List<Entry<T>> entries = settings.get(option).stream()
                .map(entry -> new Entry<>(
                        Spelling.inAnyCase(entry.key(), names)
                                .orElseThrow(() -> entry.place()
                                        .refuse(
                                                "'" + entry.key() + "' is not one of the study's outputs.",
                                                Spelling.suggest(entry.key(), names))),
                        entry.place(),
                        entry.value()))
                .toList();
        for (String output : names) {
            if (entries.stream().noneMatch(entry -> entry.key().equals(output))) {
                throw settings.placeOf(option)
                        .refuse(
                                "'" + option.name() + "' has nothing for the output '" + output + "'.",
                                "Add " + output + ": " + example);
            }
        }
        if (entries.size() > names.size()) {
            throw settings.placeOf(option)
                    .refuse("'" + option.name() + "' has an output twice, in different letter cases.", "Remove one.");
        }
        return entries;
    }
}
