package org.sonde.study.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.options.Entry;
import org.sonde.options.Node;

/** The path from the top of a study to one of its values: keys, and indices into lists. */
public record Route(List<Object> steps) {
    public static Route of(Object... steps) {
        return new Route(List.of(steps));
    }

    /** One step further: a {@code String} or an {@code Integer}. */
    public Route then(Object step) {
        return new Route(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    public Route then(Route further) {
        return new Route(Stream.concat(steps.stream(), further.steps.stream()).toList());
    }

    /** The first {@code length} steps. */
    public Route head(int length) {
        return new Route(steps.subList(0, length));
    }

    public Route parent() {
        return head(steps.size() - 1);
    }

    public Optional<Node> in(Node root) {
        Optional<Node> node = Optional.of(root);
        for (Object step : steps) {
            node = node.flatMap(parent -> child(parent, step));
        }
        return node;
    }

    /** The tree with a value put here. */
    public Node with(Node root, Node value) {
        return replaceIn(root, Optional.of(value));
    }

    /** The tree with a value put here, or with none. Groups on the way are made as needed. */
    Node replaceIn(Node root, Optional<Node> value) {
        if (steps.isEmpty()) {
            return value.orElseThrow();
        }
        Object step = steps.get(0);
        Optional<Node> child = steps.size() == 1
                ? value
                : Optional.of(new Route(steps.subList(1, steps.size()))
                        .replaceIn(child(root, step).orElse(new Node.Blank(root.place())), value));
        if (step instanceof Integer index) {
            List<Node> items = new ArrayList<>(root instanceof Node.Sequence sequence ? sequence.items() : List.of());
            splice(items, Math.min(index, items.size()), child);
            return new Node.Sequence(items, root.place());
        }
        List<Entry<Node>> entries =
                new ArrayList<>(root instanceof Node.Mapping mapping ? mapping.entries() : List.of());
        int index = (int)
                entries.stream().takeWhile(entry -> !entry.key().equals(step)).count();
        splice(entries, index, child.map(node -> new Entry<>(step.toString(), root.place(), node)));
        return new Node.Mapping(entries, root.place());
    }

    private static <T> void splice(List<T> list, int index, Optional<T> element) {
        if (index < list.size()) {
            list.remove(index);
        }
        element.ifPresent(present -> list.add(index, present));
    }

    private static Optional<Node> child(Node parent, Object step) {
        if (step instanceof Integer index) {
            return parent instanceof Node.Sequence sequence
                    ? sequence.items().stream().skip(index).findFirst()
                    : Optional.empty();
        }
        return parent instanceof Node.Mapping mapping ? mapping.find(step.toString()) : Optional.empty();
    }
}
