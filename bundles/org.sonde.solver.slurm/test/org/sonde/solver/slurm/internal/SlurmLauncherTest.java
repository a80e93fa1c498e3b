package org.sonde.solver.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.job.JobMarks;

/** One job from its submission to its end, on a fake cluster. Times are in seconds of a fake clock. */
class SlurmLauncherTest {
    private static final int GRACE = 120;
    private static final int LONGEST_PAUSE = 61;

    private final FakeClock clock = new FakeClock();
    private final FakeSlurm slurm = new FakeSlurm(clock);
    private final SlurmLauncher launcher =
            new SlurmLauncher(slurm.programs("--partition=long"), clock, 1, 2, Duration.ofSeconds(GRACE));
    private final List<String> notes = new ArrayList<>();
    private Optional<Duration> timeout = Optional.empty();
    private Path folder;
    private JobMarks marks;

    @BeforeEach
    void chooseFolder(@TempDir Path temporary) {
        folder = temporary.resolve("0007");
        marks = new JobMarks(folder);
    }

    private Invocation invocation() {
        return new Invocation(List.of("solver", "a b"), folder, timeout, Map.of());
    }

    private void execute() throws RunFailedException, IOException, InterruptedException {
        launcher.execute(invocation(), notes::add);
    }

    private void assertThrown(Class<? extends Exception> type, String fragment) {
        String message = assertThrowsExactly(type, this::execute).getMessage();
        assertTrue(message.contains(fragment), message);
    }

    private void assertTimeBetween(double earliest, double latest) {
        assertTrue(earliest <= clock.seconds() && clock.seconds() <= latest, () -> "At " + clock.seconds() + " s");
    }

    /** Does what the job's script does before it runs the solver. */
    private void start() throws IOException {
        slurm.state = "RUNNING";
        Path claim = Files.createFile(folder.resolve(JobMarks.FOLDER).resolve("claim"));
        Files.setLastModifiedTime(claim, FileTime.from(clock.instant()));
    }

    private void end(int exitCode) throws IOException {
        marks.recordExit(exitCode);
        slurm.state = exitCode == 0 ? "COMPLETED" : "FAILED";
    }

    /** Leaves what a Sonde leaves that is killed before it reads the job's id. Returns the job's token. */
    private String beginEarlier() throws IOException {
        return marks.begin(invocation(), "through Slurm").token();
    }

    @Test
    void aJobIsSubmittedOnceAndItsEndIsSeenWithinASecond() throws Exception {
        clock.at(300, this::start);
        clock.at(900, () -> end(0));
        execute();
        assertTimeBetween(900, 901);
        assertEquals(List.of(), notes);
        assertEquals(1, slurm.calls("sbatch").size());
        List<String> arguments = slurm.calls("sbatch").get(0).arguments();
        assertTrue(
                arguments.containsAll(
                        List.of("--job-name=sonde-0007", "--no-requeue", "--partition=long", "--chdir=" + folder)),
                arguments::toString);
        assertEquals(List.of("--", "solver", "a b"), arguments.subList(arguments.size() - 3, arguments.size()));
    }

    @Test
    void aSolverThatFailsIsNotTriedAgain() {
        clock.at(1, this::start);
        clock.at(5, () -> end(3));
        assertThrown(RunFailedException.class, "exit code 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TIMEOUT", "CANCELLED", "NODE_FAIL", "PREEMPTED", "OUT_OF_MEMORY"})
    void aJobThatSlurmEndsIsLostEvenWithExitCodeZero(String state) {
        clock.at(1, this::start);
        clock.at(5, () -> {
            end(0);
            slurm.state = state;
        });
        assertThrown(RunLostException.class, "Slurm ended job 42 as " + state);
    }

    @Test
    void anUnknownStateCountsAsRunning() throws Exception {
        clock.at(1, this::start);
        clock.at(2, () -> slurm.state = "A_NEW_STATE");
        clock.at(900, () -> end(0));
        execute();
        assertTimeBetween(900, 901);
    }

    @Test
    void aForgottenJobIsLostOnlyAfterTheGracePeriod() {
        clock.at(1, this::start);
        clock.at(10, () -> slurm.state = "");
        assertThrown(RunLostException.class, "Slurm does not know the job, and the solver left no");
        assertTimeBetween(10 + GRACE, 20 + GRACE + LONGEST_PAUSE);
        assertFalse(marks.mayGiveResult());
    }

    @Test
    void aForgottenJobThatNeverStartedCannotStartLater() {
        clock.at(1, () -> slurm.state = "");
        assertThrown(RunLostException.class, "the solver never started");
        assertTrue(Files.exists(folder.resolve(JobMarks.FOLDER).resolve("claim")));
    }

    @Test
    void anExitCodeThatAppearsWithinTheGracePeriodCounts() throws Exception {
        clock.at(1, this::start);
        clock.at(10, () -> slurm.state = "");
        clock.at(GRACE, () -> marks.recordExit(0));
        execute();
        assertTimeBetween(GRACE, GRACE + 1);
    }

    @Test
    void theGracePeriodStartsAgainWhenTheJobIsListedAgain() {
        clock.at(1, this::start);
        clock.at(10, () -> slurm.state = "");
        clock.at(60, () -> slurm.state = "RUNNING");
        clock.at(300, () -> slurm.state = "");
        assertThrown(RunLostException.class, "Slurm does not know the job");
        assertTimeBetween(300 + GRACE, 300 + GRACE + 2 * LONGEST_PAUSE);
    }

    @Test
    void accountingTellsHowAForgottenJobEnded() {
        slurm.accountedState = "NODE_FAIL";
        clock.at(1, this::start);
        clock.at(10, () -> slurm.state = "");
        assertThrown(RunLostException.class, "as NODE_FAIL");
        assertTimeBetween(10, 20);
    }

    @Test
    void aCompletedJobWithoutAnExitCodeIsAcceptedAfterTheGracePeriod() throws Exception {
        clock.at(1, this::start);
        clock.at(10, () -> slurm.state = "COMPLETED");
        execute();
        assertTimeBetween(10 + GRACE, 20 + GRACE + LONGEST_PAUSE);
    }

    @Test
    void aJobSurvivesAnOutageLongerThanTheGracePeriod() throws Exception {
        clock.at(1, this::start);
        clock.at(10, () -> slurm.down = true);
        clock.at(100, () -> end(0));
        clock.at(1000, () -> slurm.down = false);
        execute();
        assertTimeBetween(1000, 1000 + LONGEST_PAUSE);
        assertEquals(2, notes.size(), notes::toString);
        assertEquals(1, slurm.calls("sbatch").size());
    }

    @Test
    void anOutageDoesNotUseUpTheGracePeriod() throws Exception {
        clock.at(1, this::start);
        clock.at(10, () -> slurm.state = "");
        clock.at(20, () -> slurm.down = true);
        clock.at(1000, () -> slurm.down = false);
        clock.at(1080, () -> marks.recordExit(0));
        execute();
        assertTimeBetween(1080, 1081);
    }

    @Test
    void theTimeoutLeavesOutTheTimeInTheQueue() {
        timeout = Optional.of(Duration.ofSeconds(60));
        clock.at(600, this::start);
        assertThrown(RunLostException.class, "timeout of 60 s");
        assertTimeBetween(660, 661);
        assertEquals(List.of("42"), slurm.calls("scancel").get(0).arguments());
    }

    @Test
    void aJobThatCanNeverStartIsCancelledAndStopsTheStudy() {
        slurm.reason = "PartitionTimeLimit";
        assertThrown(IOException.class, "would never start job 42, for the reason PartitionTimeLimit");
        assertEquals("CANCELLED", slurm.state);
    }

    @Test
    void aRefusedJobStopsTheStudy() {
        slurm.sbatchErrors.add("sbatch: error: invalid partition specified");
        assertThrown(IOException.class, "invalid partition");
        assertEquals(1, slurm.calls("sbatch").size());
        assertFalse(marks.mayGiveResult());
    }

    @Test
    void aSubmissionIsRepeatedAfterLongerAndLongerPauses() throws Exception {
        slurm.sbatchErrors.addAll(List.of(FakeSlurm.UNREACHABLE, "Socket timed out", "QOSMaxSubmitJobPerUserLimit"));
        clock.at(100, this::start);
        clock.at(101, () -> end(0));
        execute();
        List<FakeSlurm.Call> calls = slurm.calls("sbatch");
        assertEquals(4, calls.size());
        for (int k = 0; k < 3; k++) {
            assertTrue(calls.get(k + 1).seconds() - calls.get(k).seconds() > 2 * Math.pow(1.5, k), calls::toString);
        }
        assertEquals(1, notes.size(), notes::toString);
    }

    @Test
    void aJobThatWasAcceptedDespiteAnErrorIsNotSubmittedTwice() throws Exception {
        slurm.sbatchErrors.add("Socket timed out on send/recv operation");
        slurm.acceptsDespiteErrors = true;
        clock.at(30, this::start);
        clock.at(40, () -> end(0));
        execute();
        assertEquals(1, slurm.calls("sbatch").size());
        assertEquals(Optional.of(FakeSlurm.ID), marks.number(JobWatch.ID));
    }

    @Test
    void rejoiningFindsAJobByItsToken() throws Exception {
        String token = beginEarlier();
        clock.at(5, () -> slurm.accept(token));
        clock.at(100, this::start);
        clock.at(200, () -> end(0));
        assertTrue(launcher.rejoin(folder, notes::add));
        assertTimeBetween(200, 201);
        assertEquals(List.of(), slurm.calls("sbatch"));
    }

    @Test
    void rejoiningGivesUpOnAJobThatWasNeverSubmitted() throws Exception {
        assertFalse(launcher.rejoin(folder, notes::add));
        assertTimeBetween(0, 0);
        beginEarlier();
        assertFalse(launcher.rejoin(folder, notes::add));
        assertTimeBetween(15, 30);
        assertFalse(marks.mayGiveResult());
    }

    @Test
    void aRunningJobIsCancelledOnlyWhenSlurmAnswers() throws Exception {
        slurm.accept(beginEarlier());
        start();
        slurm.down = true;
        launcher.cancel(folder, notes::add);
        assertTrue(marks.mayGiveResult());
        assertTrue(notes.get(0).contains("Resuming collects it"), notes::toString);

        slurm.down = false;
        launcher.cancel(folder, notes::add);
        assertFalse(marks.mayGiveResult());
        assertEquals("CANCELLED", slurm.state);
    }

    @Test
    void cancellingKeepsTheResultOfAJobThatHasEnded() throws Exception {
        slurm.accept(beginEarlier());
        start();
        end(0);
        launcher.cancel(folder, notes::add);
        assertTrue(marks.mayGiveResult());
        assertEquals(List.of(), slurm.calls("scancel"));
    }
}
