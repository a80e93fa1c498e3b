package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python client, installed outside the checkout, with the built product. */
class PythonClientTest {
    private static final double TRUTH = 0.0001152;
    private static final List<String> OFFLINE =
            List.of("--quiet", "--no-index", "--no-build-isolation", "--disable-pip-version-check");

    @TempDir
    Path folder;

    private Path source;
    private Product python;

    @BeforeEach
    void copyTheClient() throws Exception {
        Product.require("python3");
        Product.require(
                "Python's pip, wheel, pytest and pandas",
                new ProcessBuilder("python3", "-c", "import pip, setuptools, wheel, pytest, pandas")
                                .start()
                                .waitFor()
                        == 0);
        source = Files.createDirectories(folder.resolve("repository/clients")).resolve("python");
        Product.call("cp", "-r", Product.ROOT.resolve("clients/python"), source);
        python = new Product(folder, Path.of("python3"));
    }

    private void pip(Object... arguments) throws Exception {
        python.start(Stream.of(List.of("-m", "pip"), List.of(arguments), OFFLINE)
                        .flatMap(List::stream)
                        .toArray())
                .out();
    }

    @Test
    void itInstallsFromAWheelAndPassesItsTests() throws Exception {
        pip("wheel", source, "--wheel-dir", "wheels");
        pip("install", "sonde", "--find-links", "wheels", "--target", "site");
        assertTrue(Files.exists(folder.resolve("site/sonde/py.typed")));
        Product.Started tests = python.start(
                Map.of("PYTHONPATH", folder.resolve("site").toString(), "SONDE", Product.LAUNCHER.toString()),
                "-m",
                "pytest",
                "-q",
                source.resolve("tests"));
        assertEquals(0, tests.code(), Files.readString(tests.outFile()));
    }

    @Test
    void itInstallsFromGitAndTheManualsScriptFindsItsProbability() throws Exception {
        Product.require("git");
        Path repository = folder.resolve("repository");
        Product.call("git", "init", "-q", repository);
        Product.call("git", "-C", repository, "add", ".");
        Product.call(
                "git", "-C", repository, "-c", "user.name=test", "-c", "user.email=", "commit", "-qm", "The client");
        pip("install", "git+file://" + repository + "#subdirectory=clients/python", "--target", "site");
        String script =
                Files.readString(Product.ROOT.resolve("docs/how-to/python.md")).split("```(python)?")[1];
        String printed = python.start(
                        Map.of(
                                "PYTHONPATH",
                                folder.resolve("site").toString(),
                                "SONDE",
                                "",
                                "PATH",
                                System.getenv("PATH") + ":" + Product.LAUNCHER.getParent()),
                        "-c",
                        script)
                .out();
        // By quadrature over the width.
        assertEquals(TRUTH, Double.parseDouble(printed.split(" ")[0]), 0.03 * TRUTH);
    }
}
