package org.sonde.study.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;

/**
 * The inputs or the outputs of a run, as a record has them.
 *
 * @param noun "inputs" or "outputs"
 */
record NamedValues(String noun, List<String> names, double[] values, Place place) {
    /** With present names in place of former ones. {@code formerNames} is by present name. */
    NamedValues renamed(Map<String, String> formerNames) {
        if (formerNames.isEmpty()) {
            return this;
        }
        List<String> present = new ArrayList<>(names);
        formerNames.forEach((name, former) -> {
            if (names.contains(former) && !names.contains(name)) {
                present.set(names.indexOf(former), name);
            }
        });
        return new NamedValues(noun, present, values, place);
    }

    /** The values of the wanted names. For outputs, since a study may drop some. */
    double[] some(List<String> wanted) {
        if (wanted.equals(names)) {
            return values;
        }
        if (!names.containsAll(wanted)) {
            throw mismatch(wanted);
        }
        return wanted.stream().mapToDouble(name -> values[names.indexOf(name)]).toArray();
    }

    BadInputException mismatch(List<String> wanted) {
        return place.refuse(
                "These runs have the " + noun + " " + String.join(", ", names) + ", and the study now has "
                        + String.join(", ", wanted) + ".",
                "If you renamed one, give its former name as 'was'. "
                        + (noun.equals("outputs") ? "If you added one, use sonde run --reread. " : "")
                        + "Or else put the " + noun
                        + " back as they were, or start afresh in another folder with --dir.");
    }

    Map<String, Double> byName() {
        return IntStream.range(0, values.length).boxed().collect(Collectors.toMap(names::get, k -> values[k]));
    }
}
