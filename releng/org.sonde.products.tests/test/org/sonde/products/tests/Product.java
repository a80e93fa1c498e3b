package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, started as a user starts it. Its output goes to files in a folder. */
record Product(Path folder, Path launcher) {
    static final Path ROOT = Path.of(System.getProperty("sonde.root"));
    static final Path LAUNCHER =
            ROOT.resolve("releng/org.sonde.products/target/products/org.sonde.headless/linux/gtk/x86_64/sonde");

    /** The headless product. */
    Product(Path folder) {
        this(folder, LAUNCHER);
    }

    /** A command that has been started. */
    record Started(Process process, Path outFile, Path errFile) {
        int code() throws InterruptedException {
            if (!process.waitFor(3, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("The command hangs");
            }
            return process.exitValue();
        }

        /** Does what Ctrl-C does. */
        void interrupt() throws IOException, InterruptedException {
            call("sh", "-c", "kill -INT " + process.pid());
        }

        /** Standard output, once the command has succeeded. */
        String out() throws IOException, InterruptedException {
            assertEquals(0, code(), err());
            return Files.readString(outFile);
        }

        JsonNode json() throws IOException, InterruptedException {
            return new ObjectMapper().readTree(out());
        }

        String err() throws IOException {
            return Files.readString(errFile);
        }
    }

    Started start(Object... arguments) throws IOException {
        return start(Map.of(), arguments);
    }

    Started start(Map<String, String> environment, Object... arguments) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        // A build that runs in the background ignores SIGINT, and Sonde would inherit that.
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("env", "--default-signal=INT", launcher), Stream.of(arguments))
                                .map(Object::toString)
                                .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("TMPDIR", Files.createDirectories(scratch()).toString());
        builder.environment().putAll(environment);
        return new Started(builder.start(), out, err);
    }

    Path scratch() {
        return folder.resolve("tmp");
    }

    /** One of the programs of the JDK that runs the tests. */
    static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** Runs another program, which must succeed, and returns what it printed. */
    static String call(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), printed);
        return printed;
    }

    /** Skips the test if something is absent, except in CI, where that is a failure. */
    static void require(String what, boolean present) {
        assertTrue(present || System.getenv("CI") == null, what + " is absent");
        if (!present) {
            System.out.println("Skipping a test that needs " + what + ": "
                    + StackWalker.getInstance()
                            .walk(frames -> frames.filter(
                                            frame -> frame.getClassName().matches(".*(Test|Benchmark)"))
                                    .findFirst())
                            .orElseThrow());
        }
        assumeTrue(present, what + " is absent");
    }

    static void require(String program) {
        require(
                program,
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(entry -> new File(entry, program).canExecute()));
    }

    static void waitUntil(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.call()) {
            assertTrue(Instant.now().isBefore(deadline), "Waited a minute in vain");
            Thread.sleep(5);
        }
    }
}
