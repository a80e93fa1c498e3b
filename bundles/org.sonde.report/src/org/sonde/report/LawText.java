package org.sonde.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sonde.options.Node;
import org.sonde.study.text.YamlWriter;

/** An input's law as its user wrote it. */
public final class LawText {
    private LawText() {}

    /** Such as "gumbel, mean 1000, sd 150". */
    public static String of(Node input) {
        return input instanceof Node.Mapping mapping
                ? mapping.entries().stream()
                        .filter(entry -> !List.of("name", "unit").contains(entry.key()))
                        .sorted(Comparator.comparing(entry -> !entry.key().equals("law")))
                        .map(entry ->
                                (entry.key().equals("law") ? "" : entry.key() + " ") + YamlWriter.flow(entry.value()))
                        .collect(Collectors.joining(", "))
                : "";
    }
}
