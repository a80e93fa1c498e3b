package org.sonde.study.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonde.design.Curve;
import org.sonde.design.Run;
import org.sonde.study.InStudyFolder;
import org.sonde.study.run.ByHand;
import org.sonde.study.run.Runner;

/** User case 64. The benchmark LongCurves measures the memory. */
class CurveStoreTest extends InStudyFolder {
    private static final String STUDY = """
            inputs: [{name: x, law: normal, mean: 0, sd: 1}]
            outputs: [{name: c, along: t}, {name: y}]
            solver: {type: formula, grid: {range: [0, 1], points: 20001}, formulas: {c: x * t, y: 'at(c, 1)'}}
            goal: {type: failure-probability, output: y, above: 2}
            strategy: {budget: 3}
            """;

    @BeforeEach
    void runToTheEnd() throws Exception {
        writeStudy(STUDY);
        run();
    }

    private List<Path> files() throws Exception {
        try (Stream<Path> files = Files.list(state().resolve("curves"))) {
            return files.toList();
        }
    }

    private void assertSlopes(double factor) {
        for (Run run : runs()) {
            Curve curve = run.curves().get(0);
            assertEquals(List.of(20001, 0.0, 1.0), List.of(curve.size(), curve.start(), curve.end()));
            assertEquals(factor * run.inputs()[0] * curve.x()[777], curve.y()[777]);
        }
    }

    @Test
    void longCurvesLieBesideTheJournalAndShareTheirAbscissa() throws Exception {
        assertSlopes(1);
        assertTrue(Files.size(journal()) < 5000);
        assertEquals(3 + 1, files().size());
    }

    @Test
    void theyAreReadAgainAsShortOnesAre() throws Exception {
        writeStudy(STUDY.replace("x * t", "2 * x * t"));
        run(Runner.Consent.REREAD);
        assertContains(notes.toString(), "With new values: 3");
        assertSlopes(2);
    }

    @Test
    void aLongCurveFromATableIsWholeAndCanBeTold() throws Exception {
        write(
                "c.csv",
                IntStream.range(0, 5000).mapToObj(t -> t + "," + t * t).collect(Collectors.joining("\n", "t,c\n", "")));
        try (ByHand hand = new ByHand(study(), state(), notes::add)) {
            hand.tell(write("told.csv", "x,y,c\n0.5,1,c.csv\n"));
        }
        Curve told = runs().get(3).curves().get(0);
        assertEquals(List.of(5000, 4999.0, 1234.0 * 1234), List.of(told.size(), told.end(), told.at(1234)));
    }

    @Test
    void aDamagedFileIsNamedAndNeverRead() throws Exception {
        for (Path file : files()) {
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length - 1] ^= 1;
            Files.write(file, bytes);
        }
        assertCannotGoOn(() -> runs().get(0).curves().get(0).y(), "curves", "checksum", "backup");
    }
}
