package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^(?:package|import(?: static)?) (org\\.sonde(?:\\.[a-z]+)+)");

    @Test
    void noPackagesDependOnEachOther() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*/src/org/sonde/.*\\.java"))
                    .toList()) {
                List<String> names = IMPORT.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .toList();
                names.stream()
                        .filter(name -> !name.equals(names.get(0)))
                        .forEach(uses.computeIfAbsent(names.get(0), any -> new TreeSet<>())::add);
            }
        }
        assertTrue(uses.size() > 30);
        // Peeling off those that use no other, or that no other uses, leaves only the cycles.
        boolean peeled = true;
        while (peeled) {
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            Set<String> used = uses.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
            peeled = uses.entrySet().removeIf(entry -> entry.getValue().isEmpty() || !used.contains(entry.getKey()));
        }
        assertEquals(Map.of(), uses);
    }
}
