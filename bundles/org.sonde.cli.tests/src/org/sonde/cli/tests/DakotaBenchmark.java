package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One driver, run by Sonde and by real Dakota at the same points. It needs dakota and dprepro on the PATH: conda-forge
 * has them.
 */
class DakotaBenchmark extends InWorkspace {
    private static final String VARIABLES = """
            inputs: [{name: width, range: [1, 4]}, {name: load, range: [100, 900]}]
            outputs: [{name: stress}]
            goal: {type: surrogate, output: stress}
            """;
    private static final String FUNCTIONS =
            "{log10(load)} {floor(width)} {ceil(width)} {int(-width)} {round(load)} {round(width, 2)} {atan(width)}"
                    + " {radians(load)} {tanh(width)} {pow(width, 1.5)} {-load % 7} {load // 7} {width**2}\n";

    private void call(String... command) throws IOException, InterruptedException {
        Path log = workspace.folder().resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(workspace.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertEquals(0, process.waitFor(), Files.readString(log));
    }

    private static double[] numbers(Path file) throws IOException {
        return Stream.of(Files.readString(file).strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The driver has user cases 20 to 25 in it, and Dakota's table is case 26. */
    @ParameterizedTest
    @ValueSource(strings = {"standard", "aprepro"})
    void bothWriteTheSameFilesAndGetTheSameResults(String format) throws IOException, InterruptedException {
        Workspace.require("dakota");
        workspace.write(
                "templatedir/deck.tmpl", "% if width > 2.5:\n{load / width**2}\n% else:\n{2 * load / width}\n% end\n");
        workspace.write("templatedir/functions.tmpl", FUNCTIONS);
        workspace.script("solver", "cat deck");
        workspace.script("driver.sh", """
                dprepro --output-format %0.17g $1 deck.tmpl deck
                dprepro --output-format %0.17g $1 functions.tmpl by-dprepro
                solver > $2 2> log
                grep ERROR log && echo FAIL > $2""");
        Path study = workspace.study(VARIABLES + """
                solver:
                  type: dakota
                  command: [driver.sh, '{PARAMETERS}', '{RESULTS}']
                  parameters-format: %s
                  files: ['templatedir/*']
                  templates: {by-sonde: templatedir/functions.tmpl}
                """.formatted(format));
        sonde("run", study, "--budget", 6).succeeded();
        Workspace.Outcome ours = sonde("export", study);
        workspace.write("dakota.in", """
                environment tabular_data freeform tabular_data_file 'table.dat' output_precision 16
                method list_parameter_study list_of_points %s
                variables continuous_design 2 descriptors 'width' 'load'
                interface fork analysis_drivers 'driver.sh {PARAMETERS} {RESULTS}' parameters_file 'params.in' results_file 'results.out' %s
                  file_save work_directory named 'work' directory_tag directory_save copy_files 'templatedir/*'
                responses response_functions 1 descriptors 'stress' no_gradients no_hessians
                """.formatted(
                        IntStream.range(0, 6)
                                .mapToObj(i -> ours.column("width").get(i) + " "
                                        + ours.column("load").get(i))
                                .collect(Collectors.joining(" ")),
                        format.equals("aprepro") ? format : ""));
        call("dakota", "-i", "dakota.in");
        assertArrayEquals(
                ours.numbers("stress"),
                sonde("export", workspace.write("table.study.yaml", VARIABLES + "runs: table.dat"))
                        .numbers("stress"),
                1e-10);
        for (int run = 1; run <= 6; run++) {
            Path folder = workspace.state().resolve("runs/000" + run);
            assertEquals(
                    Files.readString(workspace.folder().resolve("work." + run + "/params.in")),
                    Files.readString(folder.resolve("params.in")));
            assertArrayEquals(numbers(folder.resolve("by-dprepro")), numbers(folder.resolve("by-sonde")), 1e-12);
        }
    }

    /** Dakota's own driver rosenbrock must be on the PATH too. It is in share/dakota/test. */
    @Test
    void itsOwnDriverGivesGradientsToBoth() throws IOException, InterruptedException {
        Workspace.require("dakota");
        Answer answer = Answer.of(workspace, """
        inputs: [{name: x1, range: [-2, 2]}, {name: x2, range: [-2, 2]}]
        outputs: [{name: f}]
        solver: {type: dakota, command: [rosenbrock], gradients: true}
        goal: {type: optimization, minimize: f}
        """);
        assertTrue(answer.converged() && answer.estimate() < 0.05, answer.json()::toString);
        Workspace.Outcome ours = sonde("export", workspace.folder().resolve("my.study.yaml"));
        workspace.write("dakota.in", """
        method list_parameter_study list_of_points %s %s
        variables continuous_design 2 descriptors 'x1' 'x2'
        interface fork analysis_drivers 'rosenbrock' parameters_file 'params.in' results_file 'results.out' file_save
        responses response_functions 1 descriptors 'f' analytic_gradients no_hessians
        """.formatted(
                        ours.column("x1").get(0), ours.column("x2").get(0)));
        call("dakota", "-i", "dakota.in");
        for (String name : List.of("params.in", "results.out")) {
            assertEquals(
                    Files.readString(workspace.folder().resolve(name + ".1")),
                    Files.readString(workspace.state().resolve("runs/0001/" + name)));
        }
    }
}
