package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.dense.Lists;
import org.sonde.solver.job.FmuPlatform;

/** The solver {@code fmu}, on an FMU of a cooling body: T′ = −k (T − 20). */
class FmuTest {
    private static final String STUDY = """
            inputs:
              - {name: k, range: [0.1, 1]}
              - {name: hot, range: [60, 100]}
            outputs: [{name: last}, {name: history, along: time}, {name: peak}]
            solver:
              type: fmu
              file: cooling.fmu
              set: {hot + 1: body.T0}
              read: {last: {variable: body.T}, history: {variable: body.T}, peak: {formula: max(history)}}
            goal: {type: surrogate, output: last}
            strategy: {budget: 3, initial: 3}
            """;

    private Workspace workspace;

    @BeforeEach
    void start(@TempDir Path folder) {
        workspace = new Workspace(folder);
    }

    private void build(int version) throws IOException, InterruptedException {
        Workspace.require("cc");
        workspace
                .execute(
                        "cc",
                        "-shared",
                        "-fPIC",
                        "-DVERSION=" + version,
                        "-o",
                        "cooling.so",
                        Exports.SCRIPTS.resolve("cooling.c"))
                .succeeded();
        pack(Map.of(
                "modelDescription.xml",
                description(version),
                FmuPlatform.here().binary(version, "cooling"),
                Files.readAllBytes(workspace.folder().resolve("cooling.so"))));
    }

    private static byte[] description(int version) throws IOException {
        return Files.readAllBytes(Exports.SCRIPTS.resolve("cooling-" + version + ".xml"));
    }

    private void pack(Map<String, byte[]> files) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(workspace.folder().resolve("cooling.fmu")))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void itSetsStepsAndReadsAndANewOutputNeedsNoRun(int version) throws Exception {
        build(version);
        Path study = workspace.study(STUDY);
        sonde("run", study).succeeded();
        Workspace.Outcome runs = sonde("export", study);
        for (int run = 0; run < 3; run++) {
            // The FMU takes Euler steps of its default experiment: 20 of 0.1.
            assertEquals(
                    20 + (runs.numbers("hot")[run] - 19) * Math.pow(1 - 0.1 * runs.numbers("k")[run], 20),
                    runs.numbers("last")[run],
                    1e-9);
            assertEquals(runs.numbers("hot")[run] + 1, runs.numbers("peak")[run], 1e-9);
        }
        assertEquals(
                3 * 21,
                sonde("export", study, "--curve", "history").column("time").size());
        workspace.study(STUDY.replace("{name: peak}", "{name: peak}, {name: steps}, {name: tolerance}"));
        assertContains(sonde("run", study, "--reread").succeeded().err(), "Runs read again: 3");
        assertArrayEquals(new double[] {20, 20, 20}, sonde("export", study).numbers("steps"));
        assertEquals(1e-7, sonde("export", study).numbers("tolerance")[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "2, crash, The FMU crashed",
        "3, hang, 2 s",
        "2, error, at the time 0.5: too hot",
        "3, error, too hot",
        "2, exit, ended its process"
    })
    void aFaultOfTheFmuCostsOneRun(int version, String fault, String cause) throws Exception {
        build(version);
        Path study = workspace.study(STUDY.replace("hot + 1", "hot")
                        .replace("[60, 100]}", "[60, 100]}\n  - {name: fault, choices: [none, " + fault + "]}")
                        .replace("type: fmu", "type: fmu\n  timeout: 2s")
                        .replace("3", "2")
                + "launcher: {type: local, retries: 0}\n");
        sonde("run", study).succeeded();
        Workspace.Outcome runs = sonde("export", study);
        assertEquals(
                Lists.map(runs.column("fault"), each -> each.equals("none") ? "done" : "failed"), runs.column("state"));
        assertEquals(Set.of("done", "failed"), Set.copyOf(runs.column("state")));
        assertContains(runs.out(), cause);
    }

    @Test
    void anFmuThatCannotServeIsRefusedWithTheCause() throws IOException {
        Path study = workspace.study(STUDY);
        sonde("check", study).assertStopped(2, "cooling.fmu");
        workspace.write("cooling.fmu", "no archive");
        sonde("check", study).assertStopped(2, "not a whole zip archive");
        pack(Map.of("modelDescription.xml", description(2), "binaries/sparc/cooling.so", new byte[1]));
        sonde("check", study).assertStopped(2, "my.study.yaml:7", "has no binary for this system", "one for sparc");
        for (String path : List.of("../out", "resources/../../out", "/tmp/out", "resources\\..\\..\\out")) {
            pack(Map.of("modelDescription.xml", description(2), path, new byte[1]));
            sonde("check", study).assertStopped(2, "leaves its archive");
        }
        pack(Map.of(
                "modelDescription.xml",
                new String(description(2), StandardCharsets.UTF_8)
                        .replace("CoSimulation", "ModelExchange")
                        .getBytes(StandardCharsets.UTF_8)));
        sonde("check", study).assertStopped(2, "not for co-simulation");
        pack(Map.of("modelDescription.xml", description(3)));
        sonde("check", workspace.study(STUDY.replace("body.T0", "body.TO")))
                .assertStopped(2, "no scalar variable 'body.TO'", "body.T0");
        sonde("check", workspace.study(STUDY.replace("body.T0", "steps"))).assertStopped(2, "'steps' cannot be set");
        sonde("check", workspace.study(STUDY.replace("hot + 1: body.T0", "hot: fault")))
                .assertStopped(2, "not a whole number");
    }

    @Test
    void anExportedModelIsASolver() throws Exception {
        Workspace.require("cc");
        Path first = workspace.write("first.study.yaml", Workspace.SMALL_STUDY);
        double estimate = sonde("run", first, "--json").json().get("estimate").asDouble();
        sonde("export-model", first, "--as", "fmu").succeeded();
        Path second = workspace.study(Workspace.SMALL_STUDY.replaceFirst(
                "solver:.*", "solver: {type: fmu, file: first_model.fmu, read: {y: {variable: y_mean}}}"));
        assertEquals(
                estimate, sonde("run", second, "--json").json().get("estimate").asDouble(), 0.03 * estimate);
    }
}
