package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packages of the core depend on each other in one direction only. */
class PackageCyclesTest {
    private static final Pattern REFERENCE = Pattern.compile("(org\\.sonde(?:\\.[a-z]+)+)\\.[A-Z]");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "numerics",
                "gp",
                "design",
                "criteria.reliability",
                "criteria.optimization",
                "criteria.calibration",
                "criteria.exploration",
                "criteria.inference"
            })
    void noPackageIsInACycle(String bundle) throws IOException {
        Map<String, Set<String>> uses = uses(Workspace.ROOT.resolve("bundles/org.sonde." + bundle + "/src"));
        assertFalse(uses.isEmpty());
        assertEquals(Map.of(), inCycles(uses));
    }

    @Test
    void aCycleIsFound() {
        assertEquals(
                Set.of("a", "b"),
                inCycles(Map.of("a", Set.of("b"), "b", Set.of("a", "c"), "c", Set.of()))
                        .keySet());
    }

    /** What is left once each package has been removed that uses none of the others that are left. */
    private static Map<String, Set<String>> inCycles(Map<String, Set<String>> uses) {
        Map<String, Set<String>> left = new TreeMap<>(uses);
        for (int round = 0; round < uses.size(); round++) {
            left.values().removeIf(used -> Collections.disjoint(used, left.keySet()));
        }
        return left;
    }

    private static Map<String, Set<String>> uses(Path source) throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String own = source.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
                String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
                Set<String> used = uses.computeIfAbsent(own, any -> new TreeSet<>());
                REFERENCE
                        .matcher(code)
                        .results()
                        .map(found -> found.group(1))
                        .filter(other -> !other.equals(own))
                        .forEach(used::add);
            }
        }
        return uses;
    }
}
