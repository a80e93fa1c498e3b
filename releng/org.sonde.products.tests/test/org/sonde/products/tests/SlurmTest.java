package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * User cases 18, 19 and 30 to 37, on the one-node Slurm that {@code .ci/slurm-local} starts in the folder
 * {@code SLURM_LOCAL}.
 */
class SlurmTest {
    private static final String CLUSTER = System.getenv("SLURM_LOCAL");

    private Product product;
    private LoggedStudy study;

    /** A real cluster's queue is no place for tests, so these run only on the one that was started for them. */
    @BeforeEach
    void prepare(@TempDir Path temporary) throws IOException {
        Product.require(
                "a local Slurm", CLUSTER != null && (CLUSTER + "/slurm.conf").equals(System.getenv("SLURM_CONF")));
        product = new Product(Files.createDirectory(temporary.resolve("l'essai 100%j")));
        study = new LoggedStudy(product);
    }

    private static void control(String action) throws IOException, InterruptedException {
        Path script = Product.ROOT.resolve(".ci/slurm-local");
        if (System.getProperty("user.name").equals("root")) {
            Product.call(script, action, CLUSTER);
        } else {
            Product.call("sudo", script, action, CLUSTER);
        }
    }

    private static List<String> jobs(String states) throws IOException, InterruptedException {
        return Product.call("squeue", "--noheader", "--format=%i", "--states=" + states)
                .lines()
                .toList();
    }

    /** Puts a script in place of one of Slurm's programs. */
    private void disguise(String tool, String script) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(product.folder().resolve("tools")).resolve(tool),
                "#!/bin/sh\n" + script + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }

    @Test
    void theCantileverSurvivesAKillWithJobsQueuedAndAMinuteWithoutTheController() throws Exception {
        Product.require("ccx");
        study.writeCantilever("type: slurm, poll: 0.5s, parallel: 6, cores: 4, time: 10m");
        Product.Started first = study.start();
        Product.waitUntil(() -> jobs("pending").size() >= 2);
        first.process().destroyForcibly().waitFor();

        Product.Started second = study.start();
        Product.waitUntil(() -> second.err().matches("(?s).*\n[3-9]/80 runs.*"));
        control("stop-ctld");
        try {
            Thread.sleep(60_000);
        } finally {
            control("start-ctld");
        }
        JsonNode result = LoggedStudy.assertCantilever(second);
        assertTrue(second.err().contains("keeps trying"), second.err());
        try (Stream<Path> folders = Files.list(product.folder().resolve("s.sonde/runs"))) {
            assertEquals(
                    result.get("runs").asLong(),
                    folders.filter(folder -> Files.exists(folder.resolve("beam.dat")))
                            .count());
        }
    }

    @Test
    void aJobThatIsNotListedIsNeitherFailedNorSubmittedTwice() throws Exception {
        disguise("squeue", "true");
        disguise("sbatch", "echo job >> submissions; exec sbatch \"$@\"");
        study.write("sleep 2", "type: slurm, poll: 0.5s, parallel: 3, tools: tools", "budget: 3")
                .start()
                .out();
        study.assertEachRanOnce(3);
        assertEquals(3, study.lines("submissions").size());
    }

    @Test
    void aSubmissionWhoseAnswerIsLostIsFoundInTheQueue() throws Exception {
        disguise(
                "sbatch",
                "echo job >> submissions; sbatch \"$@\" > /dev/null; echo 'Socket timed out on send/recv operation'; exit 1");
        study.write("true", "type: slurm, poll: 0.5s, parallel: 2, tools: tools", "budget: 2")
                .start()
                .out();
        study.assertEachRanOnce(2);
        assertEquals(2, study.lines("submissions").size());
    }

    @Test
    void aForgottenJobIsJudgedByTheAccountsOrElseAfterTheGrace() throws Exception {
        disguise("squeue", "true");
        disguise("sacct", "test ! -s timed-out || echo \"$(cat timed-out)|TIMEOUT\"");
        Product.Started started = study.write(
                        "case $PWD in */0001) echo $SLURM_JOB_ID > ../../../timed-out; kill -9 $PPID;; */0002) kill -9 $PPID;; esac",
                        "type: slurm, poll: 0.5s, parallel: 2, tools: tools, grace: 6s",
                        "budget: 2")
                .start();
        assertEquals(0, started.json().get("failed").asInt());
        assertTrue(
                started.err().contains("as TIMEOUT")
                        && started.err().contains("Run 2 is tried again. Slurm does not know"),
                started.err());
    }

    @Test
    void aJobThatSlurmEndsAfterItPrintedIsTriedAgain() throws Exception {
        Product.Started started = study.write(
                        "case $PWD in */0001) trap 'exit 0' TERM; echo 99; scancel $SLURM_JOB_ID; sleep 60;; */0002) echo 99; sleep 60;; esac",
                        "type: slurm, poll: 0.5s, parallel: 2",
                        "budget: 2")
                .start();
        Product.waitUntil(() -> study.lines("launches").size() >= 2);
        // Ending a job by its time limit takes Slurm a minute and a half; the accounts stand in for that above.
        Product.call("scancel", "--name=sonde-0002");
        assertEquals(0, started.json().get("failed").asInt());
        assertTrue(started.err().contains("as CANCELLED"), started.err());
        assertFalse(product.start("export", LoggedStudy.FILE).out().contains(",99.0,"));
    }

    @Test
    void theManualsLauncherMakesItsRuns() throws Exception {
        String launcher = Files.readString(Product.ROOT.resolve("docs/how-to/running.md"))
                .replaceFirst("(?s).*?```yaml\nlauncher: \\{(.*?)}\n.*", "$1");
        assertTrue(launcher.startsWith("type: slurm"), launcher);
        study.write("true", launcher, "budget: 8").start().out();
        study.assertEachRanOnce(8);
    }

    @Test
    void aCancelEmptiesTheQueue() throws Exception {
        Product.Started started = study.write(
                        "sleep 600", "type: slurm, poll: 0.5s, parallel: 3, options: [--cpus-per-task=8]", "budget: 3")
                .start();
        Product.waitUntil(() -> jobs("running").size() == 1 && jobs("pending").size() == 2);
        started.interrupt();
        assertEquals(1, started.code());
        Product.waitUntil(() -> jobs("running,pending").isEmpty());
    }

    @Test
    void aJobThatCanNeverStartStopsTheStudyWithSlurmsReason() throws Exception {
        for (Map.Entry<String, String> mistake : Map.of(
                        "--cpus-per-task=64", "PartitionConfig", "--partition=absent", "invalid partition")
                .entrySet()) {
            Product.Started started = study.write(
                            "true", "type: slurm, poll: 0.5s, options: [" + mistake.getKey() + "]", "budget: 2")
                    .start();
            assertEquals(1, started.code());
            assertTrue(started.err().contains(mistake.getValue()), started.err());
            assertEquals(List.of(), jobs("pending"));
        }
    }

    /** User case 30. */
    @Test
    void theEarlyIterateOfARequeuedJobIsNotItsResult() throws Exception {
        Product.Started started = study.write(
                        "case $PWD in */0001) trap 'sleep 1; exit 0' TERM; echo 99; echo $SLURM_JOB_ID > ../../../job; sleep 60;; esac",
                        "type: slurm, poll: 0.5s, options: [--requeue]",
                        "budget: 1")
                .start();
        Product.waitUntil(() -> !study.lines("job").isEmpty());
        String job = study.lines("job").get(0);
        Product.call("scontrol", "requeue", job);
        Product.waitUntil(() -> jobs("pending").contains(job));
        // Slurm would let it wait for two minutes. If it starts at once, the node refuses its credential as revoked.
        Thread.sleep(2000);
        Product.call("scontrol", "update", "JobId=" + job, "StartTime=now");
        assertEquals(0, started.json().get("failed").asInt());
        assertTrue(
                started.err().contains("Run 1 is tried again. Slurm stopped the job, and started it again"),
                started.err());
        assertFalse(product.start("export", LoggedStudy.FILE).out().contains(",99.0,"));
    }

    /** User cases 32, 34 and 41. */
    @Test
    void theDriversLinesCountAndTheVariablesOfAnOuterJobDoNot() throws Exception {
        study.write(
                "srun true && echo $SLURM_CPUS_PER_TASK $SLURM_JOB_PARTITION $SLURM_MEM_PER_NODE > ../../../seen",
                "type: slurm, poll: 0.5s, options: [--partition=local, --mem-per-cpu=0, --mail-type=END,FAIL]",
                "budget: 1");
        Path driver = product.folder().resolve("solve.tmpl");
        Files.writeString(driver, "#SBATCH --cpus-per-task=2\n#SBATCH --partition=long\n" + Files.readString(driver));
        product.start(Map.of("SLURM_JOB_ID", "99999", "SLURM_MEM_PER_NODE", "123"), "run", LoggedStudy.FILE)
                .out();
        assertTrue(
                study.lines("seen").toString().matches("\\[2 local( 0)?]"),
                study.lines("seen").toString());
    }

    /** User cases 35 and 37. */
    @Test
    void aHeldJobShowsItsReasonAndOutlivesSigterm() throws Exception {
        Product.Started first = study.write("true", "type: slurm, poll: 0.5s, options: [--hold]", "budget: 1")
                .start();
        Product.waitUntil(() -> first.err().contains("is waiting, for the reason 'JobHeld"));
        String status = product.start("status", LoggedStudy.FILE).out();
        assertTrue(status.matches("(?s).*\nRun 1: Job \\d+ of Slurm is waiting, for the reason 'JobHeld.*"), status);
        first.process().destroy();
        assertEquals(1, first.code());
        assertTrue(first.err().contains("The runs under way go on"), first.err());
        Product.call("scontrol", "release", jobs("pending").get(0));
        study.start().out();
        study.assertEachRanOnce(1);
    }

    @Test
    void theCantileverOverSsh() throws Exception {
        Product.require("ccx");
        try (FarHost host = FarHost.in(product.folder().resolveSibling("host"))) {
            host.control("start");
            LoggedStudy.assertCantilever(new LoggedStudy(host.hiddenFrom(product, ""))
                    .writeCantilever("type: slurm, host: far, poll: 0.5s, parallel: 4, " + host.keys())
                    .start());
            host.assertSolvedThere();
        }
    }
}
