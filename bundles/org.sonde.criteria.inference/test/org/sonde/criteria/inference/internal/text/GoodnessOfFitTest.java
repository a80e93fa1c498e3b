package org.sonde.criteria.inference.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.solver.Solver;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;

/** User case 78. The measurements are 2 t + 1 and a residual, at t = 0, 1 and so on, with an error of 0.1. */
class GoodnessOfFitTest {
    @TempDir
    Path folder;

    private List<String> misfits(String formula, int count, IntToDoubleFunction residual) throws Exception {
        Files.writeString(
                folder.resolve("test.csv"),
                IntStream.range(0, count)
                        .mapToObj(t -> t + "," + (2 * t + 1 + 0.1 * residual.applyAsDouble(t)))
                        .collect(Collectors.joining("\n", "t,y\n", "\n")));
        Study study = StudyFile.read(
                Files.writeString(folder.resolve("s.study.yaml"), """
                inputs: [{name: a, range: [0, 4]}, {name: b, range: [-2, 2]}]
                outputs: [{name: y, along: t}]
                solver: {type: formula, formulas: {y: %s}, grid: {range: [0, %d], points: 5}}
                goal: {type: inference, measurements: test.csv, error: {y: 0.1}}
                """.formatted(formula, count)), Catalog.installed());
        Engine engine = new Engine(study.plan());
        Solver solver = study.createSolver();
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            double[] inputs = next.get().inputs();
            engine.tell(next.get().done(solver.collect(inputs, folder), solver.collectCurves(inputs, folder)));
        }
        List<String> found = engine.result().warnings().stream()
                .filter(warning -> warning.startsWith("No parameters fit"))
                .toList();
        assertEquals(found.isEmpty(), engine.result().keys().get("fits"));
        return found;
    }

    /**
     * No line takes up any of these eight residuals. The tables give chi-square's 99.9% points as 22.46, 24.32 and
     * 26.12, for 6, 7 and 8 degrees of freedom.
     */
    @ParameterizedTest
    @CsvSource({
        "a * t + b, 22, ''",
        "a * t + b, 23, 'Chi-square is 23.0, with 6 degrees'",
        "(a + b) * t + 1, 24, ''",
        "(a + b) * t + 1, 25, 'Chi-square is 25.0, with 7 degrees'",
        "a * t + 1 + b / 1000, 24, ''",
        "a * t + 1 + b / 1000, 25, 'Chi-square is 25.0, with 7 degrees'"
    })
    void eachParameterThatIsDeterminedTakesADegreeOfFreedom(String formula, double squares, String said)
            throws Exception {
        List<String> found = misfits(formula, 8, t -> (t % 4 == 0 || t % 4 == 3 ? 1 : -1) * Math.sqrt(squares / 8));
        assertEquals(said.isEmpty() ? 0 : 1, found.size(), found::toString);
        found.forEach(warning -> assertTrue(warning.contains(said), warning));
    }

    @Test
    void withNoFreedomLeftOnlyAFitThatTheRangesForbidIsRejected() throws Exception {
        assertEquals(List.of(), misfits("a * t + b", 2, t -> 5));
        assertTrue(misfits("a * t + b", 2, t -> 30).get(0).contains("with 1 degree of freedom"));
    }

    @Test
    void residualsOfTheRightSizeFailOnlyIfNeighboursAreAlike() throws Exception {
        assertEquals(List.of(), misfits("a * t + b", 40, t -> t % 4 == 0 || t % 4 == 3 ? 1 : -1));
        assertTrue(
                misfits("a * t + b", 40, t -> t < 10 || t >= 30 ? 1 : -1).get(0).contains("follow a pattern"));
    }
}
