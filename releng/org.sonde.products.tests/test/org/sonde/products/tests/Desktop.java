package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A screen of the test's own, so that no key goes to the user's windows, and what was started on it. */
final class Desktop implements AutoCloseable {
    private final Path folder;
    private final String display;
    private final Deque<Process> started = new ArrayDeque<>();

    Desktop(Path folder) throws IOException {
        this.folder = folder;
        Product.require(
                "a display",
                System.getenv("DISPLAY") != null && !System.getenv("DISPLAY").isEmpty());
        List.of("Xvfb", "xdotool").forEach(Product::require);
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        started.push(server);
        display = ":" + server.inputReader().readLine();
    }

    Path workspace() {
        return folder.resolve("workspace");
    }

    Process start(Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Files.createTempFile(folder, "log", ".txt").toFile());
        builder.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "GDK_BACKEND",
                        "x11",
                        "SONDE_WORKSPACE",
                        workspace().toString()));
        started.push(builder.start());
        return started.getFirst();
    }

    /** Waits for a window whose title matches, and gives it the keyboard. */
    Desktop focus(String title) throws IOException, InterruptedException {
        xdotool("search", "--sync", "--onlyvisible", "--name", padded(title), "windowfocus", "--sync");
        return this;
    }

    /** A window appears before it listens, so this presses a key until that has had its effect. */
    void pressUntil(String key, Callable<Boolean> effect) throws Exception {
        Product.waitUntil(() -> {
            xdotool("key", key, "sleep", "1.5");
            return effect.call();
        });
    }

    boolean shows(String title) throws IOException, InterruptedException {
        return start("xdotool", "search", "--onlyvisible", "--name", padded(title))
                        .waitFor()
                == 0;
    }

    void xdotool(String... arguments) throws IOException, InterruptedException {
        Process process =
                start(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray());
        assertTrue(process.waitFor(1, TimeUnit.MINUTES) && process.exitValue() == 0, "xdotool " + List.of(arguments));
    }

    /** What Eclipse has logged as errors. */
    List<String> errors() throws IOException {
        Path log = workspace().resolve(".metadata/.log");
        return Pattern.compile("!ENTRY \\S+ 4 .*\\n.*")
                .matcher(Files.exists(log) ? Files.readString(log) : "")
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Override
    public void close() {
        for (Process process : started) {
            process.destroy();
            process.onExit().join();
        }
    }

    /** SWT pads titles with blanks. */
    private static String padded(String title) {
        return "^" + title + " *$";
    }
}
