package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A 2 GB output, read within a 256 MB heap. */
class LargeOutputBenchmark {
    @Test
    void aRegexAnAnchorAndAColumnStream(@TempDir Path folder) throws Exception {
        assertStreams(
                folder,
                "{file: out, regex: '^\\d+,({number})'}",
                "{file: out, anchor: ',', field: -1}",
                "{file: out, column: u}");
    }

    @Test
    void aFormulaOverABlockStreams(@TempDir Path folder) throws Exception {
        assertStreams(folder, "{file: out, anchor: node, offset: 1, block: true, cells: abs(c2), match: greatest}");
    }

    private static void assertStreams(Path folder, String... rules) throws Exception {
        Files.writeString(folder.resolve("solve.sh"), """
    (echo node,u; yes '1234567,1.234567890123456789012345678901234567890123456789E-03' | head -n 34100000; echo 7,42.5) > out
    """);
        Files.writeString(folder.resolve("s.study.yaml"), """
    inputs: [{name: x, law: normal, mean: 0, sd: 1}]
    outputs: %s
    solver:
      type: command
      command: [sh, solve.sh, '{x}']
      files: [solve.sh]
      read: {%s}
    goal: {type: failure-probability, output: y0, above: 50}
    """.formatted(
                        IntStream.range(0, rules.length)
                                .mapToObj(k -> "{name: y" + k + "}")
                                .toList(),
                        IntStream.range(0, rules.length)
                                .mapToObj(k -> "y" + k + ": " + rules[k])
                                .collect(Collectors.joining(", "))));
        Product product = new Product(folder);
        long start = System.nanoTime();
        product.start(Map.of("SONDE_JAVA_OPTS", "-Xmx256m"), "run", "s.study.yaml", "--budget", 1)
                .out();
        long size = Files.size(folder.resolve("s.sonde/runs/0001/out"));
        System.out.printf(
                Locale.ROOT,
                "| %.2f GB | written once and read by %d rules in %.0f s |%n",
                size / 1e9,
                rules.length,
                (System.nanoTime() - start) / 1e9);
        assertTrue(size >= 2L << 30);
        assertTrue(product.start("export", "s.study.yaml").out().contains(",42.5".repeat(rules.length) + ","));
    }
}
