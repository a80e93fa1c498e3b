package org.sonde.study.journal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.study.CannotGoOnException;

/** Reads the fields of a journal's record. */
final class Fields {
    static final ValueType<Integer> COUNT = ValueTypes.count(0, Integer.MAX_VALUE);

    private Fields() {}

    static <T> T field(Node record, String key, ValueType<T> type) {
        return optional(record, key, type)
                .orElseThrow(() -> new CannotGoOnException(
                        record.place() + ": The journal is damaged: this record has no valid '" + key + "'.",
                        "It was left as it is. Restore it from a backup."));
    }

    static <T> Optional<T> optional(Node record, String key, ValueType<T> type) {
        return record instanceof Node.Mapping mapping
                ? mapping.find(key).flatMap(node -> type.parser().parse(key, node))
                : Optional.empty();
    }

    /** Texts by name; none if the record lacks the key. */
    static Map<String, String> texts(Node record, String key) {
        return optional(record, key, ValueTypes.mapOf(ValueTypes.TEXT, "texts by name")).orElse(List.of()).stream()
                .collect(Collectors.toMap(Entry::key, Entry::value));
    }
}
