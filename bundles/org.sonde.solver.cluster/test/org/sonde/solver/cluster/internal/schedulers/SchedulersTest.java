package org.sonde.solver.cluster.internal.schedulers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.options.BadInputException;
import org.sonde.options.Settings;
import org.sonde.solver.Invocation;
import org.sonde.solver.LauncherType;
import org.sonde.solver.cluster.internal.site.Reply;
import org.sonde.solver.cluster.scheduler.Job;

/**
 * Each description's commands, run by a shell against scripts that print a scheduler's output. For PBS and LSF, that
 * output is written from their manuals.
 */
@Timeout(60)
class SchedulersTest {
    private static final String PBS_JOBS = """
            Job Id: 101.server
                Job_Name = sonde-a
                job_state = Q
                comment = Not Running: Insufficient amount of resource: ncpus (R: 8 A: 2 T:\s
            \t16)

            Job Id: 102.server
                Job_Name = sonde-b
                job_state = Q
                comment = Can Never Run: Insufficient amount of resource: mem

            Job Id: 103.server
                Job_Name = sonde-c
                job_state = E

            Job Id: 104.server
                Job_Name = sonde-d
                job_state = F
                Exit_status = 3

            Job Id: 105.server
                Job_Name = sonde-e
                job_state = F
                Exit_status = -29
            """;

    @TempDir
    Path tools;

    @TempDir
    Path temporary;

    private final List<String> notes = new ArrayList<>();

    private void tool(String name, String script) throws IOException {
        new FakePrograms(tools).write(name, script);
    }

    /** Runs a driver that has one line of options, and returns the arguments of the submission, a line each. */
    private String execute(LauncherType type, String directive, List<String> options) throws Exception {
        Path run = Files.createDirectory(temporary.resolve("it's a $run; 1"));
        Files.writeString(
                run.resolve("driver"),
                "#!/bin/sh\n" + directive + " -q mine\necho \"$1\"\n" + directive + " -q late\n");
        type.create(Settings.of(
                        type,
                        Map.of("tools", tools, "poll", "0.1s", "options", options, "queue", "long", "time", "1.5h")))
                .execute(
                        new Invocation(List.of("sh", "driver", "a 'b' $c;"), run, Optional.empty(), Map.of()),
                        notes::add);
        assertEquals("a 'b' $c;\n", Files.readString(run.resolve(Invocation.STANDARD_OUTPUT)));
        String script = Files.readString(run.resolve(".sonde/submit.sh"));
        assertTrue(script.contains("\n" + directive + " -q mine\n") && !script.contains("late"), script);
        return Files.readString(tools.resolve("arguments"));
    }

    private static List<String> states(List<Job> jobs) {
        return jobs.stream()
                .map(job -> (job.id() + " " + job.label() + " " + job.state() + " " + job.reason()).strip())
                .toList();
    }

    @Test
    void pbsRunsAJob() throws Exception {
        tool(
                "qsub",
                "printf '%s\\n' \"$@\" >$T/arguments; for script; do :; done; (sleep 1; PBS_JOBID=7.server bash \"$script\"; touch $T/done) >/dev/null 2>&1 & echo 7.server");
        tool("qselect", "[ -e $T/done ] || echo 7.server");
        tool("qstat", "printf 'Job Id: 7.server\\n    job_state = H\\n'");
        tool("qdel", "exit 1");
        String arguments = execute(new PbsLauncherType(), "#PBS", List.of("-l", "select=1", "place=free"));
        assertTrue(arguments.startsWith("-q\nlong\n-l\nwalltime=5400\n-l\nselect=1,place=free\n-N\nsonde-"), arguments);
        assertEquals(List.of("Job 7.server of PBS is waiting, for the reason 'held'."), notes);
    }

    @Test
    void lsfRunsAJob() throws Exception {
        tool(
                "bsub",
                "printf '%s\\n' \"$@\" >$T/arguments; cat >$T/script; LSB_JOBID=7 bash $T/script; echo 'Job <7> is submitted to queue <normal>.'");
        tool("bjobs", "echo 'No job found' >&2; exit 255");
        tool("bkill", "exit 1");
        assertTrue(
                execute(new LsfLauncherType(), "#BSUB", List.of("-W", "1:00")).endsWith("\n-W\n1:00\n"));
        assertEquals(List.of(), notes);
    }

    /** User cases 39 and 41. */
    @Test
    void slurmFollowsAJobOnAnotherClusterAndJoinsAnOptionThatYamlHasSplit() throws Exception {
        tool(
                "sbatch",
                "printf '%s\\n' \"$@\" >$T/arguments; for script; do :; done; (sleep 1; SLURM_JOB_ID=7 bash \"$script\"; touch $T/done) >/dev/null 2>&1 & echo '7;other'");
        tool(
                "squeue",
                "[ \"$1\" != --clusters=other ] || [ -e $T/done ] || printf 'CLUSTER: other\\n7|PENDING|Licenses|x|local\\n'");
        tool("scancel", "exit 1");
        tool("sacct", "exit 1");
        String arguments =
                execute(new SlurmLauncherType(), "#SBATCH", List.of("--mail-type=END", "FAIL", "-p", "a", "b"));
        assertTrue(
                arguments.startsWith("--partition=long\n--time=90\n--mail-type=END,FAIL\n-p\na,b\n--parsable\n"),
                arguments);
        assertEquals(List.of("Job 7;other of Slurm is waiting, for the reason 'Licenses'."), notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=1-4", "--wrap=true", "--wait", "--chdir=/tmp", "--clusters=b", "-a1-4", "-Mb"})
    void anOptionThatHidesTheJobIsRefused(String option) {
        SlurmLauncherType type = new SlurmLauncherType();
        String message = assertThrows(
                        BadInputException.class,
                        () -> type.create(Settings.of(type, Map.of("options", List.of(option)))))
                .getMessage();
        assertTrue(message.startsWith("The option '" + option + "'"), message);
    }

    @Test
    void theStatesOfPbs() {
        assertEquals(
                List.of(
                        "101.server sonde-a WAITING Not Running: Insufficient amount of resource: ncpus (R: 8 A: 2 T: 16)",
                        "102.server sonde-b BLOCKED Can Never Run: Insufficient amount of resource: mem",
                        "103.server sonde-c RUNNING",
                        "104.server sonde-d FINISHED",
                        "105.server sonde-e ENDED exit status -29"),
                states(new Pbs().listed(PBS_JOBS)));
    }

    @Test
    void theStatesOfLsf() {
        assertEquals(
                List.of(
                        "1 a WAITING Job slot limit reached: 1 host;",
                        "2 b RUNNING",
                        "3 c FINISHED",
                        "4 d FINISHED",
                        "5 e ENDED TERM_RUNLIMIT: job killed",
                        "6 f WAITING suspended",
                        "7 g RUNNING",
                        "8 h ENDED ZOMBI"),
                states(new Lsf().listed("""
                        1|PEND|a|Job slot limit reached: 1 host;|-
                        2|RUN|b|-|-
                        3|DONE|c|-|-
                        4|EXIT|d|-|-
                        5|EXIT|e|-|TERM_RUNLIMIT: job killed
                        6|SSUSP|f|-|-
                        7|UNKWN|g|-|-
                        8|ZOMBI|h|-|-
                        """)));
    }

    @Test
    void theStatesOfGridEngine() {
        String listed = Stream.of("qw", "hqw", "Eqw", "r", "dr")
                .map(state -> "<job_list><JB_job_number>1</JB_job_number>\n<JB_name>n</JB_name>\n<state>" + state
                        + "</state></job_list>")
                .collect(Collectors.joining("\n"));
        assertEquals(
                List.of(
                        "1 n WAITING",
                        "1 n WAITING held",
                        "1 n BLOCKED error state Eqw",
                        "1 n RUNNING",
                        "1 n ENDED deleted"),
                states(new GridEngine().listed(listed)));
        assertEquals(
                List.of("4  ENDED failed 37 qmaster enforced h_rt"),
                states(
                        new GridEngine()
                                .accounted(
                                        "jobnumber    4\nfailed       0\nexit_status  0\n====\njobnumber    4\nfailed       37  : qmaster enforced h_rt\nexit_status  137\n")));
    }

    /** User case 69. Each program notes it if it would have waited for ever. */
    @Test
    void whileItsMasterIsDownLsfIsAskedAgainAndGetsTheJobOnce() throws Exception {
        String waits = "[ -n \"$LSB_NTRIES\" ] || echo $0 >>$T/waited\n";
        tool("bsub", waits + """
                if mkdir $T/down 2>/dev/null; then echo 'Connection refused by server. Job not submitted.'; exit 255; fi
                echo 7 >>$T/accepted; LSB_JOBID=7 bash; echo 'Job <7> is submitted to queue <normal>.'
                """);
        tool("bjobs", waits + "echo 'No job found' >&2; exit 255");
        tool("bkill", waits);
        FakePrograms programs = new FakePrograms(tools);
        assertEquals("unset\n", programs.execute(new LsfLauncherType(), "echo ${LSB_NTRIES-unset}", notes));
        assertTrue(programs.run(new Lsf().cancel("7", "sonde-1")).succeeded());
        assertEquals("7\n", Files.readString(tools.resolve("accepted")));
        assertFalse(Files.exists(tools.resolve("waited")));
    }

    @ParameterizedTest
    @CsvSource({
        "Failed in an LSF library call: Failed in sending/receiving a message, true",
        "Timeout on connect call to server, true",
        "Contacting batch daemon: Communication timeout, true",
        "Cannot exceed queue's hard limit(s), false",
        "long: No such queue, false"
    })
    void whichRefusalsOfLsfPass(String said, boolean passes) {
        assertEquals(passes, new Lsf().isTemporary(said + ". Job not submitted."));
    }

    /** User case 71. The lines have the form that Slurm 22.05 prints. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            long 4       | 1-infinite 4 | WAITING
            long 2       | 2 8          | WAITING
            long 5       | 1-infinite 4 | BLOCKED
            long 3       | 1-2 8        | BLOCKED
            long 1       | 2-4 8        | BLOCKED
            long,short 5 | 1-2 8        | WAITING
            long 5       | ''           | WAITING
            """)
    void slurmsNodeLimitBlocksOnlyAJobThatThePartitionCannotHold(String asked, String limits, Job.State state)
            throws Exception {
        tool("squeue", "echo '7|PENDING|PartitionNodeLimit|sonde-1|" + asked + "'");
        tool("sinfo", limits.isEmpty() ? "exit 1" : "echo 'nodes short 1 1'; echo 'nodes long " + limits + "'");
        Reply reply = new FakePrograms(tools).run(new Slurm().list(List.of("7")));
        assertTrue(reply.succeeded());
        assertEquals(List.of(new Job("7", state, "PartitionNodeLimit", "sonde-1")), new Slurm().listed(reply.text()));
    }

    @Test
    void gridEngineCountsMemoryForEachCore() {
        GridEngineLauncherType type = new GridEngineLauncherType();
        assertEquals(
                List.of("-pe", "smp", "4", "-l", "h_vmem=384M"),
                new GridEngine().asked(Settings.of(type, Map.of("cores", 4, "memory", "1.5GB"))));
        assertThrows(BadInputException.class, () -> Settings.of(type, Map.of("memory", "8")));
    }
}
