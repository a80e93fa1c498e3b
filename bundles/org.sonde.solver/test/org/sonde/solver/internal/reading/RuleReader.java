package org.sonde.solver.internal.reading;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.options.Node;
import org.sonde.options.Settings;
import org.sonde.solver.RunFailedException;

/** Reads a text by a rule's keys. */
record RuleReader(Path folder) {
    /** From a text such as "anchor=J1 & columns=1,9". */
    static Map<String, Object> keys(String text) {
        return Stream.of(text.split(" & "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> pair[0].equals("columns") ? List.of(pair[1].split(",")) : pair[1]));
    }

    double read(Map<String, ?> keys, String text) throws IOException, RunFailedException {
        Files.writeString(folder.resolve("out.dat"), text);
        Map<String, Object> rule = new HashMap<>(keys);
        rule.put("file", "out.dat");
        return RuleKeys.rule(
                        "y",
                        Optional.empty(),
                        Settings.read("the rule", (Node.Mapping) Node.of(rule), RuleKeys.OPTIONS),
                        formula -> fail("These rules read files"),
                        List.of(""))
                .read(folder, new double[0], Map.of())
                .value();
    }
}
