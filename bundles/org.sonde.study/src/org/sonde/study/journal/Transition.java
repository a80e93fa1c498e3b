package org.sonde.study.journal;

import java.util.Map;
import java.util.TreeMap;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;
import org.sonde.study.text.Json;

/**
 * How new terms follow from the last ones.
 *
 * @param formerNames by present name, for the inputs and outputs that earlier records have under another
 */
public record Transition(Change change, Map<String, String> formerNames) {
    public static final Transition NONE = new Transition(Change.NONE, Map.of());

    /** A record with no {@code change} is an older one: if its solver is another, the user has kept the runs. */
    static Transition read(Node.Mapping record) {
        return new Transition(
                Fields.optional(record, "change", ValueTypes.choice(Change.class))
                        .orElse(Change.UNKNOWN),
                Fields.texts(record, "was"));
    }

    Map<String, Object> write() {
        Map<String, Object> keys = Json.object("change", Spelling.of(change));
        if (!formerNames.isEmpty()) {
            keys.put("was", new TreeMap<>(formerNames));
        }
        return keys;
    }
}
