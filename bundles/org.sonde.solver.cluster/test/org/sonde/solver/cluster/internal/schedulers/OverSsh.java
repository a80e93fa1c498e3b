package org.sonde.solver.cluster.internal.schedulers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.options.Settings;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.solver.job.RunStep;
import org.sonde.solver.job.RunSteps;

/** A real OpenSSH server on loopback, and the launcher for it. */
@Timeout(120)
abstract class OverSsh {
    @TempDir
    Path temporary;

    Path server;
    Path far;
    final Map<String, Object> keys = new HashMap<>();
    final List<String> notes = new CopyOnWriteArrayList<>();
    final ExecutorService threads = Executors.newCachedThreadPool();

    @BeforeEach
    void startServer() throws Exception {
        server = temporary.resolve("server");
        assumeTrue(
                Files.exists(Path.of("/usr/sbin/sshd")) || System.getenv("CI") != null,
                "openssh-server is not installed");
        control("start");
        far = temporary.resolve("it's \"far\" $HOME; é");
        keys.putAll(Map.of(
                "hosts",
                List.of("far"),
                "folder",
                far.toString(),
                "poll",
                "0.1s",
                "ssh",
                List.of("ssh", "-F", server.resolve("config").toString())));
    }

    @AfterEach
    void stopServer() throws Exception {
        threads.shutdownNow();
        control("stop");
    }

    void control(String action) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder(System.getProperty("sonde.root") + "/.ci/sshd-local", action, server.toString())
                        .inheritIO()
                        .start()
                        .waitFor());
    }

    RemoteLauncher launcher() {
        SshLauncherType type = new SshLauncherType();
        return (RemoteLauncher) type.create(Settings.of(type, keys));
    }

    Path run(int number) throws IOException {
        return Files.createDirectories(temporary.resolve("s.sonde/runs/" + number));
    }

    static RunStep step(String name, Path run, String script, String... read) {
        return new RunStep(
                name,
                new Invocation(List.of("sh", "-c", script), run, Optional.empty(), Map.of()),
                Set.of(0L),
                new LeftoverProcesses(Duration.ZERO, List.of()),
                () -> {},
                false,
                Optional.of(List.of(read)));
    }

    Path execute(Launcher launcher, int number, String script, String... read) throws Exception {
        Path run = run(number);
        new RunSteps(List.of(step("", run, script, read)), run).execute(launcher, notes::add);
        return run;
    }

    static String output(Path run) throws IOException {
        return Files.readString(run.resolve(Invocation.STANDARD_OUTPUT));
    }

    static void waitUntil(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(20);
        }
    }

    String gate() {
        return "echo >>" + temporary + "/launches; until [ -e " + temporary + "/gate ]; do sleep 0.3; done; echo 1.5";
    }

    long launches() {
        return temporary.resolve("launches").toFile().length();
    }

    /** Puts a filter, which is shell text around "$@", between Sonde and the client. */
    void through(String filter) {
        keys.put(
                "ssh",
                List.of(
                        "bash",
                        "-c",
                        filter,
                        "filter",
                        "ssh",
                        "-F",
                        server.resolve("config").toString()));
    }

    void assertStops(String fragment) {
        String message = assertThrowsExactly(IOException.class, () -> execute(launcher(), 1, "true"))
                .getMessage();
        assertTrue(message.contains(fragment), message);
    }
}
