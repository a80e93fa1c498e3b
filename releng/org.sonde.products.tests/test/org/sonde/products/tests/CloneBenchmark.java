package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The README's first command in a fresh clone, and the plain jars as its example gets them. Each takes a whole build.
 */
class CloneBenchmark {
    @Test
    void aCloneRunsTheFloodAndInstallsItsJars(@TempDir Path folder) throws Exception {
        Path clone = folder.resolve("my clone");
        Product.call("git", "clone", "-q", Product.ROOT.toUri(), clone);
        String printed = Product.call("sh", "-ec", """
        cd "$0"
        ./sonde run examples/flood/flood.study.yaml
        ./mvnw -B -q install -DskipTests
        ./mvnw -B -q -f extending/plain-java compile exec:java
        """, clone);
        assertTrue(printed.contains("Converged after") && printed.contains("Estimate[value=0.0013"), printed);
    }
}
