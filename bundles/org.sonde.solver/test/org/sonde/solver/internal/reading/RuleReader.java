package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sonde.options.Node;
import org.sonde.options.Settings;
import org.sonde.solver.RunFailedException;

/** Reads a text by a rule's keys. */
record RuleReader(Path folder) {
    double read(Map<String, ?> keys, String text) throws IOException, RunFailedException {
        Files.writeString(folder.resolve("out.dat"), text);
        Map<String, Object> rule = new HashMap<>(keys);
        rule.put("file", "out.dat");
        return RuleKeys.rule("y", Settings.read("the rule", (Node.Mapping) Node.of(rule), RuleKeys.OPTIONS), List.of())
                .read(folder, new double[0])
                .value();
    }
}
