package org.sonde.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;

class ResultTextTest {
    private static final Study STUDY =
            StudyFile.read(new StudyText(Path.of("beam.study.yaml"), """
            inputs: [{name: x, unit: N, sd: 150, law: gumbel, mean: 1000}]
            outputs: [{name: y}]
            solver: {type: formula, formulas: {y: x}}
            goal: {type: failure-probability, output: y, above: 4}
            strategy: {budget: 80, tolerance: 0.025}
            """), Catalog.installed());

    @Test
    void aResultListsItsEstimateFiguresEndingWarningsAndTables() {
        Result result = new Result(
                "Probability",
                12,
                2,
                Optional.of(Stop.CONVERGED),
                Optional.of(new Estimate(9.6543e-4, 9.1e-4, 1.02e-3)),
                List.of(new Figure("beta", "Reliability index", 3.1007, 3)),
                List.of(new Detail(
                        "key",
                        "Importance",
                        "",
                        List.of(Detail.Column.of("input", "Input", Detail.Kind.TEXT)),
                        List.of(List.of("x")),
                        false)),
                Map.of(),
                List.of(),
                List.of("Check the mesh."));
        assertEquals("""
                beam
                  Probability: 9.65e-4
                  95% interval: 9.10e-4 to 1.02e-3
                  Reliability index 3.10
                  Converged after 12 runs (2 without a result): the answer is settled to within 2.5%.
                  Warning: Check the mesh.
                  Importance:
                    Input
                    x""", ResultText.of(STUDY, result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                      | 1  | Not finished: 1 run so far, of at most 80.
            BUDGET    | 80 | Stopped at the budget, after 80 runs, before the answer was settled to within 2.5%. A larger budget continues from here.
            EXHAUSTED | 9  | Stopped after 9 runs: no new point is left to run.
            CANCELLED | 3  | Cancelled after 3 runs. Running the study again resumes it.
            """)
    void theLastLineSaysHowTheStudyEnded(Stop stop, int runs, String ending) {
        Result result = new Result(
                "Probability",
                runs,
                0,
                Optional.ofNullable(stop),
                Optional.empty(),
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                List.of());
        assertEquals(List.of("Probability: no estimate yet", ending), ResultText.answer(STUDY, result));
    }

    @Test
    void aNarrowIntervalGetsEnoughDigitsToTellItsEndsApart() {
        EstimateText text = new EstimateText(new Estimate(1234.5678, 1234.55, 1234.59));
        assertEquals("1234.57", text.value());
        assertEquals("1234.55 to 1234.59", text.interval());
    }

    @Test
    void aLawIsNamedBeforeItsParameters() {
        assertEquals(
                "gumbel, sd 150, mean 1000",
                LawText.of(StudyParts.items(STUDY.text(), StudyParts.INPUTS).get(0)));
    }
}
