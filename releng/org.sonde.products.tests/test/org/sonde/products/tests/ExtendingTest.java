package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of {@code extending}, as their authors would build and use them. */
class ExtendingTest {
    private static final Path EXAMPLES = Product.ROOT.resolve("extending");

    private static void build(Path project, String... properties) throws IOException, InterruptedException {
        Object site = "-Dsonde.site="
                + Product.ROOT
                        .resolve("releng/org.sonde.site/target/repository")
                        .toUri();
        Product.call(Stream.concat(
                        Stream.of(
                                Product.ROOT.resolve("mvnw"),
                                "-B",
                                "-q",
                                "-f",
                                project,
                                "verify",
                                "-Dtycho.localArtifacts=ignore",
                                site),
                        Stream.of(properties))
                .toArray());
    }

    @Test
    void theContributionBuildsAgainstTheSiteAloneAndRunsInTheProduct(@TempDir Path folder) throws Exception {
        Path project = folder.resolve("acme");
        Product.call("cp", "-r", EXAMPLES.resolve("contribution"), project);
        Product.call("cp", "-r", Product.LAUNCHER.getParent(), folder.resolve("product"));
        // The first version fails, as a third party's code may.
        Path criterion = project.resolve("src/com/example/acme/LowerBound.java");
        String sound = Files.readString(criterion);
        Files.writeString(
                criterion,
                sound.replace(
                        "return optimum.runsFor(",
                        "if (deviations > 0) { throw new IllegalStateException(\"No licence\"); } return optimum.runsFor("));
        String install = "-Dsonde.product=" + folder.resolve("product");
        build(project, install);

        Product product = new Product(folder, folder.resolve("product/sonde"));
        String listed = product.start("list").out();
        assertTrue(
                listed.contains("acme.lower-bound: Runs the design")
                        && listed.contains("stiffness (a number above 0; required)"),
                listed);
        Path study = project.resolve("spring.study.yaml");
        Product.Started broken = product.start("run", study);
        assertEquals(1, broken.code());
        assertTrue(
                broken.err().contains("The bundle com.example.acme failed")
                        && broken.err().contains("No licence")
                        && !broken.err().contains("\tat "),
                broken.err());
        String before = product.start("export", study).out();
        assertEquals(6, before.lines().filter(line -> line.contains(",done,")).count());
        Files.writeString(criterion, sound);
        build(project, install, "-DuninstallIUs=com.example.acme");
        assertEquals(
                0.25,
                product.start("run", study, "--json")
                        .json()
                        .at("/best/inputs/stretch")
                        .asDouble(),
                0.005);
        assertTrue(product.start("export", study).out().startsWith(before));
    }

    @Test
    void aVendorsProductHasItsOwnApplicationAndOurCommands(@TempDir Path folder) throws Exception {
        Path project = folder.resolve("acme");
        Product.call("cp", "-r", EXAMPLES.resolve("product"), project);
        // The host's repository is a plain Eclipse, with none of our bundles.
        build(
                project,
                "-Declipse.site="
                        + Product.ROOT
                                .resolve("releng/org.sonde.host/target/repository")
                                .toUri());
        Path launcher;
        try (Stream<Path> files = Files.walk(project.resolve("assembly/target/products"))) {
            launcher = files.filter(file -> file.endsWith("sonde")).findAny().orElseThrow();
        }
        String printed = Product.call(
                "sh",
                "-ec",
                "cd \"$0\"; \"$1\" -jar plugins/org.eclipse.equinox.launcher_*.jar",
                launcher.getParent(),
                Product.tool("java"));
        assertEquals(12, Double.parseDouble(printed.strip()), 1e-3);
        assertTrue(new Product(folder, launcher).start("list").out().contains("failure-probability"));
    }

    @Test
    void plainJavaNeedsNoEquinox() throws Exception {
        Path jars = Product.ROOT.resolve("releng/org.sonde.speed/target/dependency");
        try (Stream<Path> files = Files.list(jars)) {
            assertEquals(
                    List.of(),
                    files.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse"))
                            .toList());
        }
        String printed = Product.call(
                Product.tool("java"),
                "-cp",
                jars + "/*",
                EXAMPLES.resolve("plain-java/src/com/example/AskAndTell.java"));
        assertTrue(printed.startsWith("Estimate[value=0.0013"), printed);
    }
}
