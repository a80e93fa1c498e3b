package org.sonde.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Stop;
import org.sonde.options.BadInputException;
import org.sonde.solver.job.Programs;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.Journal;
import org.sonde.study.run.Progress;
import org.sonde.study.run.Runner;
import org.sonde.study.run.Snapshot;

/** Gives each test a folder for one study. Its name has characters that are special to a shell. */
public abstract class InStudyFolder {
    protected static final Catalog CATALOG = Catalog.installed();

    /** Converges in about ten runs, to Φ(−2) = 0.02275. */
    protected static final String SMALL_STUDY = """
            inputs:
              - {name: x, law: normal, mean: 0, sd: 1}
            outputs:
              - {name: y}
            solver: {type: formula, formulas: {y: "x + x^3 / 4"}}
            goal: {type: failure-probability, output: y, above: 4}
            """;

    protected static final String WITHOUT_SOLVER = SMALL_STUDY.replaceFirst("solver: .*\n", "");

    /** What the latest call of {@link #run} told the user. */
    protected final List<String> notes = new ArrayList<>();

    protected Path folder;

    @BeforeEach
    void createFolder(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("l'essai (2) $x"));
    }

    protected Path file() {
        return folder.resolve("my.study.yaml");
    }

    protected Path state() {
        return folder.resolve("my.sonde");
    }

    protected Path journal() {
        return Journal.fileIn(state());
    }

    protected Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    protected Path writeStudy(String content) throws IOException {
        return Files.writeString(file(), content);
    }

    protected void writeScript(String name, String body) throws IOException {
        assertTrue(write(name, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true));
    }

    protected Study study() {
        return StudyFile.read(file(), CATALOG);
    }

    protected Result run(Runner.Consent... consents) throws InterruptedException {
        return run(Overrides.NONE, consents);
    }

    protected Result runWithBudget(int budget) throws InterruptedException {
        return run(new Overrides(Optional.empty(), Optional.of(budget)));
    }

    protected Result run(Overrides overrides, Runner.Consent... consents) throws InterruptedException {
        notes.clear();
        return new Runner(study(), overrides, state(), progress()).run(Set.of(consents));
    }

    /** It adds to the {@link #notes}. */
    protected Progress progress() {
        return new Progress() {
            @Override
            public void note(String message) {
                notes.add(message);
            }

            @Override
            public void ended(Run run) {
                // The tests read the runs from the journal.
            }

            @Override
            public void advanced(int runs, Optional<Step> latest) {
                // The tests read the steps from the result.
            }
        };
    }

    /** The result that the journal gives, without a new run. */
    protected Result status() {
        Snapshot snapshot = new Snapshot(study(), state());
        return snapshot.resultOf(snapshot.engine());
    }

    protected List<Run> runs() {
        return new Snapshot(study(), state()).runs();
    }

    protected List<Run.State> states() {
        return runs().stream().map(Run::state).toList();
    }

    protected List<Double> inputs(int index) {
        return runs().stream().map(run -> run.inputs()[index]).toList();
    }

    protected List<Double> outputs(int index) {
        return runs().stream().map(run -> run.outputs()[index]).toList();
    }

    protected static double estimate(Result result) {
        return result.estimate().orElseThrow().value();
    }

    /** All that a user sees of a result, to compare with another. */
    protected static List<Object> shown(Result result) {
        return List.of(
                result.runs(),
                result.failed(),
                result.stopped(),
                result.estimate(),
                result.figures(),
                result.details(),
                result.keys(),
                result.history().stream()
                        .map(step -> List.of(step.runs(), step.estimate()))
                        .toList(),
                result.warnings());
    }

    /** Converged, within 5% of the truth. */
    protected static void assertConvergedTo(double truth, Result result) {
        assertEquals(Optional.of(Stop.CONVERGED), result.stopped());
        assertEquals(truth, estimate(result), 0.05 * Math.abs(truth));
    }

    protected static void assertContains(String text, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), () -> "No \"" + fragment + "\" in: " + text);
        }
    }

    protected static void assertBadInput(Executable work, String... fragments) {
        assertExplains(assertThrows(BadInputException.class, work), fragments);
    }

    protected static void assertCannotGoOn(Executable work, String... fragments) {
        assertExplains(assertThrows(CannotGoOnException.class, work), fragments);
    }

    private static void assertExplains(Exception thrown, String... fragments) {
        assertFalse(thrown.getMessage().contains("Exception"), thrown::getMessage);
        assertContains(thrown.getMessage(), fragments);
    }

    /** Skips the test if a program is not installed, except in CI, where that is a failure. */
    protected static void require(String program) {
        boolean installed = Programs.onPath(program).isPresent();
        assertTrue(installed || System.getenv("CI") == null, program + " is not installed");
        assumeTrue(installed, program + " is not installed");
    }
}
