package org.sonde.solver.cluster.internal.schedulers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.options.Settings;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunLostException;
import org.sonde.solver.job.FarFolder;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.solver.job.RemovedFiles;
import org.sonde.solver.job.RunStatus;
import org.sonde.solver.job.RunSteps;

/** Runs, files and connections. */
class SshTest extends OverSsh {
    @Test
    void filesArgumentsAndVariablesArriveAsTyped() throws Exception {
        Path run = run(1);
        byte[] every = new byte[3000];
        new Random(1).nextBytes(every);
        Files.write(Files.createDirectory(run.resolve("a dir")).resolve("-it's $x; é"), every);
        String word = "a \"b\" 'c' $d; `e` \\ %s\n é";
        keys.put("setup", "export FROM_SETUP=yes; echo noise; sleep 0.5");
        launcher()
                .execute(
                        new Invocation(
                                List.of("sh", "-c", "printf '%s|' \"$0\" \"$V\" $FROM_SETUP; cat >copy", word),
                                run,
                                Optional.empty(),
                                Map.of("V", word),
                                Optional.of(Path.of("a dir/-it's $x; é"))),
                        notes::add);
        assertEquals(word + "|" + word + "|yes|", output(run));
        assertArrayEquals(every, Files.readAllBytes(run.resolve("copy")));
        assertTrue(FarFolder.of(run).orElseThrow().path().startsWith(far + "/s/1-"));
    }

    @Test
    void aLargeFileIsSentOnceAndOnlyWhatIsReadComesBack() throws Exception {
        through("tee " + temporary + "/sent | \"$@\"");
        RemoteLauncher launcher = launcher();
        byte[] mesh = new byte[1 << 20];
        new Random(2).nextBytes(mesh);
        for (int number = 1; number <= 3; number++) {
            Files.write(run(number).resolve("mesh"), mesh);
            Files.setLastModifiedTime(Files.writeString(run(number).resolve("0.out"), "given"), FilePattern.GIVEN);
            Path run = execute(launcher, number, "cp mesh 1.out; echo >>mesh; echo 2 >bulk", "*.out");
            assertArrayEquals(mesh, Files.readAllBytes(run.resolve("1.out")));
            assertEquals(FilePattern.GIVEN, Files.getLastModifiedTime(run.resolve("0.out")));
            assertEquals(Set.of(Path.of("bulk"), Path.of("mesh")), Set.copyOf(RemovedFiles.in(run)));
        }
        assertEquals(1, Files.size(temporary.resolve("sent")) / mesh.length);
        launcher.tidy(run(1), file -> !file.endsWith("bulk"));
        Path there = Path.of(FarFolder.of(run(1)).orElseThrow().path());
        assertTrue(Files.exists(there.resolve("mesh")) && !Files.exists(there.resolve("bulk")));
    }

    @Test
    void aFileThatIsCutShortIsFetchedAgain() throws Exception {
        through("mkdir " + temporary
                + "/once 2>/dev/null || exec \"$@\"; exec 3<&0; exec dd bs=1 count=60000 2>/dev/null < <(\"$@\" <&3)");
        assertEquals(
                200_000,
                Files.size(execute(launcher(), 1, "head -c 200000 /dev/zero >out", "out")
                        .resolve("out")));
        assertTrue(notes.get(0).contains("does not answer"), notes::toString);
    }

    @Test
    void aSubmissionWhoseAnswerIsLostIsNotMadeTwice() throws Exception {
        Path tools = Files.createDirectory(temporary.resolve("tools"));
        String cut = System.getProperty("sonde.root") + "/.ci/sshd-local cut " + server;
        Map<String, String> scripts = Map.of(
                "bsub",
                "echo >>" + temporary + "/launches; " + cut + "; sleep 2; bash; echo 'Job <7> is submitted'",
                "bjobs",
                "true",
                "bkill",
                "true");
        for (Map.Entry<String, String> tool : scripts.entrySet()) {
            assertTrue(Files.writeString(tools.resolve(tool.getKey()), "#!/bin/sh\n" + tool.getValue())
                    .toFile()
                    .setExecutable(true));
        }
        keys.remove("hosts");
        keys.putAll(Map.of("host", "far", "tools", tools.toString()));
        LsfLauncherType type = new LsfLauncherType();
        Path run = execute(type.create(Settings.of(type, keys)), 1, "echo 3");
        assertEquals(List.of("3\n", 1L, Optional.of("7")), List.of(output(run), launches(), new JobMarks(run).jobId()));
    }

    @Test
    void aRunOutlivesSondeAndAnOutage() throws Exception {
        Future<Path> first = threads.submit(() -> execute(launcher(), 1, gate()));
        waitUntil(() -> RunStatus.of(run(1)).endsWith("is running."));
        first.cancel(true);
        control("stop");
        Files.createFile(temporary.resolve("gate"));
        Future<Boolean> second = threads.submit(() -> launcher().rejoin(run(1), notes::add));
        waitUntil(() -> RunStatus.of(run(1)).contains("does not answer"));
        control("start");
        assertTrue(second.get());
        assertEquals(List.of("1.5\n", 1L), List.of(output(run(1)), launches()));
    }

    @Test
    void withSixtyFourRunsAPollIsOneRequestOverOneConnection() throws Exception {
        through("tee " + temporary + "/sent | \"$@\"");
        keys.put("poll", "0.3s");
        Launcher launcher = launcher();
        List<Future<Path>> runs = IntStream.rangeClosed(1, 64)
                .mapToObj(number -> threads.submit(() -> execute(launcher, number, gate().replace("0.3", "2"))))
                .toList();
        for (int number = 1; number <= 64; number++) {
            Path run = run(number);
            waitUntil(() -> RunStatus.of(run).endsWith("is running."));
        }
        int before = Files.readString(temporary.resolve("sent")).length();
        Thread.sleep(2500);
        String[] requests =
                Files.readString(temporary.resolve("sent")).substring(before).split("exec </dev/null");
        assertTrue(requests.length > 1 && requests.length < 10, () -> requests.length + " requests");
        assertEquals(
                64,
                requests[1].lines().filter(line -> line.contains("sonde-marks")).count());
        Files.createFile(temporary.resolve("gate"));
        for (Future<Path> run : runs) {
            assertEquals("1.5\n", output(run.get()));
        }
        assertEquals(
                1,
                Files.readAllLines(server.resolve("log")).stream()
                        .filter(line -> line.startsWith("Accepted"))
                        .count());
    }

    @Test
    void runsAreSharedAmongHostsAndACancelEndsThem() throws Exception {
        keys.put("hosts", List.of("far", "far2"));
        Launcher launcher = launcher();
        Set<String> hosts = new HashSet<>();
        for (int number : List.of(1, 2)) {
            Path run = run(number);
            threads.submit(() -> execute(launcher, number, "trap '' TERM; echo $$ >" + run + "/pid; exec sleep 600"));
            waitUntil(() -> run.resolve("pid").toFile().length() > 0
                    && RunStatus.of(run).endsWith("is running."));
            hosts.add(FarFolder.of(run).orElseThrow().host());
        }
        assertEquals(Set.of("far", "far2"), hosts);
        threads.shutdownNow();
        for (int number : List.of(1, 2)) {
            launcher.cancel(run(number), notes::add);
            long pid =
                    Long.parseLong(Files.readString(run(number).resolve("pid")).strip());
            waitUntil(() -> ProcessHandle.of(pid)
                    .flatMap(process -> process.info().command())
                    .isEmpty());
            assertFalse(launcher.rejoin(run(number), notes::add));
        }
    }

    @Test
    void aTimeoutEndsTheRunAndBringsItsLog() throws IOException {
        Invocation invocation = new Invocation(
                List.of("sh", "-c", "echo started; sleep 600"), run(1), Optional.of(Duration.ofSeconds(1)), Map.of());
        assertTrue(assertThrows(RunLostException.class, () -> launcher().execute(invocation, notes::add))
                .getMessage()
                .contains("timeout"));
        assertEquals("started\n", output(run(1)));
    }

    @Test
    void aStepThatIsTriedAgainStartsFromTheFilesOfTheStepBefore() throws Exception {
        Path run = run(1);
        RunSteps steps = new RunSteps(
                List.of(
                        step("mesh", run, "echo >>" + temporary + "/launches; echo 2 >mesh; echo meshed"),
                        step(
                                "solve",
                                run,
                                "cat mesh sonde.mesh.stdout >>out; ! mkdir " + temporary + "/once || exit 75",
                                "out")),
                run);
        assertThrows(RunLostException.class, () -> steps.execute(launcher(), notes::add));
        assertTrue(steps.rewind());
        steps.execute(launcher(), notes::add);
        assertEquals(List.of("2\nmeshed\n", 1L), List.of(Files.readString(run.resolve("out")), launches()));
    }

    @Test
    void anUnknownHostStopsTheStudy() {
        // A name with an empty label fails without a question to any name server.
        keys.put("hosts", List.of("no..such.invalid"));
        assertStops("The host no..such.invalid cannot be reached: 'ssh: Could not resolve hostname");
    }

    @Test
    void aChangedHostKeyStopsTheStudy() throws IOException {
        Files.writeString(server.resolve("known_hosts"), "far " + Files.readString(server.resolve("user.pub")));
        assertStops("The host key of far has changed");
    }

    @Test
    void anUnknownHostKeyStopsTheStudy() throws IOException {
        Files.writeString(server.resolve("known_hosts"), "");
        through("ssh -o BatchMode=yes \"${@:2}\"");
        assertStops("The host key of far is not known");
    }

    @Test
    void aRefusedLoginStopsTheStudy() throws IOException {
        Files.writeString(server.resolve("user.pub"), "");
        assertStops("The host far refused the login");
    }

    @Test
    void aFailedSetupAndAMissingProgramStopTheStudy() throws Exception {
        keys.put("setup", "echo 'no such module'; false");
        assertStops("The solver could not start through SSH on far: 'no such module'");
        assertFalse(launcher().rejoin(run(1), notes::add));
        keys.remove("setup");
        Invocation absent = new Invocation(List.of("absent-solver"), run(2), Optional.empty(), Map.of());
        assertTrue(assertThrows(IOException.class, () -> launcher().execute(absent, notes::add))
                .getMessage()
                .contains("absent-solver was not found"));
    }

    @Test
    void theTestOfAConnectionNamesWhatItFound() throws Exception {
        assertEquals(
                "SSH on far answers, and its folder can be written.", launcher().test());
        keys.put("folder", server.resolve("config/below").toString());
        assertTrue(assertThrows(IOException.class, () -> launcher().test())
                .getMessage()
                .startsWith("Nothing can be written to"));
    }
}
