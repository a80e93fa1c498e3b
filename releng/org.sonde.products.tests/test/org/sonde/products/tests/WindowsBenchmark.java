package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Windows archive under Wine. It needs the profile {@code packages}, and a Windows JDK in the folder
 * {@code WINDOWS_JDK}.
 */
class WindowsBenchmark {
    private static final Path ARCHIVE =
            Product.ROOT.resolve("releng/org.sonde.products/target/products/sonde-headless-win32.win32.x86_64.zip");

    private Map<String, String> environment;
    private Path drive;
    private Product wine;

    /** The study is on drive C, since on Z a Windows program sees this machine's own files. */
    @BeforeEach
    void install(@TempDir Path prefix) throws Exception {
        Product.require("wine");
        Product.require("WINDOWS_JDK", System.getenv("WINDOWS_JDK") != null);
        Product.require("the Windows archive", Files.exists(ARCHIVE));
        environment = Map.of(
                "WINEPREFIX",
                prefix.toString(),
                "WINEDLLOVERRIDES",
                "mscoree,mshtml=",
                "WINEDEBUG",
                "-all",
                "LC_ALL",
                "C.UTF-8",
                "JAVA_HOME",
                "C:\\jdk");
        new Product(prefix, Path.of("wineboot")).start(environment, "--init").out();
        // Wine sets TEMP only from its second start.
        new Product(prefix, Path.of("wineserver")).start(environment, "-w").out();
        drive = prefix.resolve("drive_c");
        Files.createSymbolicLink(drive.resolve("jdk"), Path.of(System.getenv("WINDOWS_JDK")));
        new Product(Files.createDirectory(drive.resolve("Sonde here")), Product.tool("jar"))
                .start("xf", ARCHIVE)
                .out();
        wine = new Product(Files.createDirectory(drive.resolve("mes études")), Path.of("wine"));
    }

    /** Ends the processes of this prefix, and takes away its links to other folders. */
    @AfterEach
    void stop() throws Exception {
        if (wine != null) {
            new Product(wine.folder(), Path.of("wineserver"))
                    .start(environment, "-k")
                    .code();
            Product.call("find", drive.getParent(), "-type", "l", "-delete");
        }
    }

    private Product.Started sonde(String... arguments) throws IOException {
        return wine.start(
                environment,
                Stream.concat(Stream.of("cmd", "/c", "C:\\Sonde here\\sonde.cmd"), Stream.of(arguments))
                        .toArray());
    }

    /** A solver that notes its launch, runs some lines, and prints its result. */
    private void write(String lines, String solver, String launcher, int budget) throws IOException {
        Files.writeString(
                wine.folder().resolve("solve.bat"),
                ("@echo off\necho %1 >C:\\launches\\%1-%SONDE_JOB%\n" + lines + "\necho %1\n").replace("\n", "\r\n"));
        Files.createDirectories(drive.resolve("launches"));
        Files.writeString(wine.folder().resolve("s.study.yaml"), """
                inputs: [{name: a, law: normal, mean: 10, sd: 1}]
                outputs: [{name: y}]
                solver: {type: command, command: [solve.bat, '{a}'], read: {y: {field: 1}}%s}
                goal: {type: failure-probability, output: y, above: 13}
                launcher: {type: local, %s}
                strategy: {budget: %d, stop: budget}
                """.formatted(solver, launcher, budget));
    }

    private List<String> launches() {
        return List.of(drive.resolve("launches").toFile().list());
    }

    /** The processes of this test's Wine whose command line holds a text. */
    private List<ProcessHandle> processes(String text) {
        return ProcessHandle.allProcesses()
                .filter(process -> read(process, "environ").contains("WINEPREFIX=" + drive.getParent() + "\0")
                        && read(process, "cmdline").contains(text))
                .toList();
    }

    private static String read(ProcessHandle process, String entry) {
        try {
            return new String(Files.readAllBytes(Path.of("/proc/" + process.pid(), entry)), StandardCharsets.UTF_8);
        } catch (IOException gone) {
            return "";
        }
    }

    @Test
    void theFlood() throws Exception {
        Files.copy(
                Product.ROOT.resolve("examples/flood/flood.study.yaml"),
                wine.folder().resolve("flood.study.yaml"));
        assertEquals(
                3.469e-4,
                sonde("run", "flood.study.yaml", "--json")
                        .json()
                        .get("estimate")
                        .asDouble(),
                0.05 * 3.469e-4);
    }

    @Test
    void aKilledStudyResumesWithNoRunMadeTwice() throws Exception {
        write(":wait\nif exist C:\\gate goto done\nping -n 2 127.0.0.1 >nul\ngoto wait\n:done", "", "parallel: 3", 6);
        Product.Started first = sonde("run", "s.study.yaml");
        Product.waitUntil(() -> launches().size() == 3);
        List<ProcessHandle> sonde = processes("org.sonde.cli.application");
        assertFalse(sonde.isEmpty());
        sonde.forEach(ProcessHandle::destroyForcibly);
        first.code();
        Product.Started second = sonde("run", "s.study.yaml", "--json");
        Product.waitUntil(() -> second.err().contains("exploring"));
        Files.createFile(drive.resolve("gate"));
        JsonNode result = second.json();
        assertEquals(
                List.of(6, 0, 6),
                List.of(
                        result.get("runs").asInt(),
                        result.get("failed").asInt(),
                        launches().size()));
    }

    @Test
    void aTimeoutEndsAProcessWhoseParentHasEnded() throws Exception {
        // Wine's own start ends too soon to be seen as a parent.
        Files.writeString(drive.resolve("Parent.java"), """
                class Parent {
                    public static void main(String[] none) throws Exception {
                        new ProcessBuilder("ping", "-n", "601", "127.0.0.1").start();
                        Thread.sleep(1000);
                    }
                }
                """);
        write("C:\\jdk\\bin\\java.exe C:\\Parent.java\nping -n 602 127.0.0.1", ", timeout: 25s", "retries: 0", 1);
        Product.Started started = sonde("run", "s.study.yaml");
        Product.waitUntil(
                () -> processes("ping").size() == 2 && processes("Parent.java").isEmpty());
        assertEquals(1, started.code());
        assertTrue(started.err().contains("timeout of 25 s"), started.err());
        // Wine takes a moment to remove a process that has ended.
        Product.waitUntil(() -> processes("ping").isEmpty());
    }

    /** User case 44. */
    @Test
    void theSolverSeesItsSetupAndNoVariableOfOurs() throws Exception {
        write("set >C:\\seen", "", "setup: set FROM_SETUP=yes", 1);
        assertTrue(sonde("check", "s.study.yaml", "--try").out().contains("y = 10"));
        String seen = Files.readString(drive.resolve("seen"), StandardCharsets.ISO_8859_1);
        assertTrue(seen.contains("FROM_SETUP=yes"));
        assertEquals(
                List.of(),
                seen.lines()
                        .filter(line -> line.matches("(?i)(SONDE_CMD_\\w*|scratch|launcher)=.*|home=C:.*"))
                        .toList());
    }

    /** User case 77. The calls are in a script, so that they reach cmd as a user types them. */
    @Test
    void aPathMayEndInABackslash() throws Exception {
        write("", "", "parallel: 1", 1);
        for (Map.Entry<String, String> typed : Map.of(
                        "out\\", "out", "\"C:\\mes runs\\\"", "../mes runs", "two\\\\", "two")
                .entrySet()) {
            Files.writeString(
                    wine.folder().resolve("typed.bat"),
                    "@call \"C:\\Sonde here\\sonde.cmd\" run --dir " + typed.getKey() + " s.study.yaml\r\n");
            wine.start(environment, "cmd", "/c", "typed.bat").out();
            assertTrue(Files.exists(wine.folder().resolve(typed.getValue()).resolve("journal.jsonl")), typed::getKey);
        }
    }
}
