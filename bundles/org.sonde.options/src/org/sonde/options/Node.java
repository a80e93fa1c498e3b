package org.sonde.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A piece of a study file as it was written, with its place. An option's type gives it its meaning. */
public sealed interface Node {
    Place place();

    /** A single value. */
    record Scalar(String text, Place place) implements Node {}

    /** YAML's null: {@code null}, {@code ~} or no text at all. */
    record Blank(Place place) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {}

    /** Keys and their values, in the order written. */
    record Mapping(List<Entry<Node>> entries, Place place) implements Node {
        /** The value of one of Sonde's own keys. Letter case is ignored. */
        public Optional<Node> option(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equalsIgnoreCase(key))
                    .map(Entry::value)
                    .findFirst();
        }

        public Optional<Node> find(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equals(key))
                    .map(Entry::value)
                    .findFirst();
        }
    }

    /** The tree for maps, lists and single values that a program supplies. */
    static Node of(Object value) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Map<?, ?> map) {
            List<Entry<Node>> entries = new ArrayList<>();
            map.forEach((key, item) -> entries.add(new Entry<>(key.toString(), Place.NOWHERE, of(item))));
            return new Mapping(entries, Place.NOWHERE);
        }
        if (value instanceof List<?> list) {
            return new Sequence(list.stream().map(Node::of).toList(), Place.NOWHERE);
        }
        return new Scalar(value.toString(), Place.NOWHERE);
    }
}
