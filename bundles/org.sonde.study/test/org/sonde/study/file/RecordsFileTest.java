package org.sonde.study.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.FittedCorrelation;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.study.InStudyFolder;

/** Records as they are declared in a study file, and what Sonde finds in them. */
class RecordsFileTest extends InStudyFolder {
    private static final String PAIR = "law: normal, data: t.csv}, {name: b, law: normal, data: t.csv";
    private static final double[] FIRST = new Seed(3).stream().normals(400);
    private static final double[] SECOND = new Seed(4).stream().normals(400);

    private Study study(String keys, String more) throws IOException {
        return StudyFile.read(writeStudy("""
                inputs: [{name: a, %s}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: a}}
                goal: {type: failure-probability, output: y, above: 9}
                %s
                """.formatted(keys, more)), CATALOG);
    }

    private void table(String header, int count, IntFunction<String> row) throws IOException {
        write("t.csv", IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static double partner(int row) {
        return 0.8 * FIRST[row] + 0.6 * SECOND[row];
    }

    private String warnings(String keys) throws IOException {
        return study(keys, "").warnings().toString();
    }

    private List<FittedCorrelation> correlations(String keys, String more) throws IOException {
        return study(keys, more).variables().space().fittedCorrelations();
    }

    private FittedLaw fit(String keys) throws IOException {
        return study(keys, "").variables().space().inputs().get(0).fit().orElseThrow();
    }

    @Test
    void aColumnOfFlagsIsTheSameAsBoundsInTheCells() throws IOException {
        table(
                "a,stopped,cell",
                40,
                i -> FIRST[i] > 0.5 ? "0.5,Yes,>0.5" : FIRST[i] + (i % 2 == 0 ? ",no," : ",,") + FIRST[i]);
        assertEquals(
                fit("law: normal, data: t.csv, column: cell").parameters(),
                fit("law: normal, data: t.csv, censored: stopped").parameters());
        assertEquals("[]", warnings("law: normal, data: t.csv, censored: stopped"));
        assertTrue(warnings("law: normal, data: t.csv").contains("values are the same and the greatest: 0.5"));
    }

    @Test
    void truncateAndObservedFitAlikeAndDifferInTheLaw() throws IOException {
        table("a", 99, i -> "" + Math.abs(FIRST[i] + 1));
        FittedLaw cut = fit("law: normal, data: t.csv, truncate: [0, null]");
        FittedLaw whole = fit("law: normal, data: t.csv, observed: [0, null]");
        assertEquals(cut.parameters(), whole.parameters());
        assertEquals(0, cut.predictive().cdf(0));
        assertTrue(whole.predictive().cdf(0) > 0.1);
        assertTrue(warnings("law: normal, data: t.csv, truncate: [0.5, null]")
                .contains("the whole law is fitted, and then cut"));
    }

    @Test
    void pairsGetPearsonsCorrelationUnlessOneIsStated() throws IOException {
        table("a,b", 60, i -> FIRST[i] + "," + partner(i));
        assertEquals(
                Moments.correlation(Rows.of(60, i -> FIRST[i]), Rows.of(60, RecordsFileTest::partner)),
                correlations(PAIR, "").get(0).value(),
                1e-5);
        assertEquals("[]", warnings(PAIR));
        assertEquals(List.of(), correlations(PAIR, "correlations: [{between: [b, a], value: 0}]"));
    }

    @Test
    void pairsThatContradictTheStatedCorrelationsAreLeftOut() throws IOException {
        table("a,b", 60, i -> FIRST[i] + "," + partner(i));
        Study study = study(
                PAIR + "}, {name: c, law: normal, mean: 0, sd: 1",
                "correlations: [{between: [a, c], value: 0.6}, {between: [b, c], value: -0.6}]");
        assertEquals(List.of(), study.variables().space().fittedCorrelations());
        assertTrue(study.warnings().toString().contains("those from the data are left out"));
    }

    @Test
    void boundsInPairsDoNotWeakenTheCorrelation() throws IOException {
        table("a,b", 400, i -> (FIRST[i] > 0.3 ? ">0.3" : FIRST[i]) + "," + (partner(i) > 0.5 ? ">0.5" : partner(i)));
        FittedCorrelation found = correlations(PAIR, "").get(0);
        assertEquals(0.8, found.value(), 0.04);
        assertTrue(found.rows() > 200 && found.rows() < 400, found::toString);
    }

    @Test
    void unrelatedSortedOrRepeatedColumnsAreNoPairs() throws IOException {
        table("a,b", 60, i -> FIRST[i] + "," + SECOND[i]);
        assertEquals(List.of(), correlations(PAIR, ""));
        assertEquals(List.of(), correlations(PAIR + ", column: a", ""));
        assertEquals(
                1,
                correlations(PAIR, "correlations: [{between: [a, b], value: data}]")
                        .size());
        table("a,b", 400, i -> Ranks.sorted(FIRST)[i] + "," + Ranks.sorted(SECOND)[399 - i]);
        assertEquals(List.of(), correlations(PAIR, ""));
        assertBadInput(
                () -> study(PAIR, "correlations: [{between: [a, b], value: data}]"),
                "yaml:5:",
                "each column is sorted");
    }

    @Test
    void aTrendAndATightTailAreNamed() throws IOException {
        table("a", 60, i -> "" + (FIRST[i] + 0.04 * i));
        assertTrue(warnings("law: normal, data: t.csv").contains("have a trend: they rise"));
        table("a,b", 200, i -> FIRST[i] + "," + (FIRST[i] + 0.5 * Math.exp(-0.5 * FIRST[i]) * SECOND[i]));
        assertTrue(warnings(PAIR).contains("more closely where 'a' is high"));
    }

    @Test
    void aLawFollowsTheEarlierInputsInItsFormulas() throws IOException {
        InputSpace space = study(
                        "law: uniform, range: [1, 3]}, {name: k, value: 2}, {name: b, law: uniform, range: [0, k * a]",
                        "")
                .variables()
                .space();
        assertEquals(
                2, space.fromStandardNormal(Points.of(new double[] {0, 0, 0})).get(0, 2), 1e-12);
        assertEquals(
                3,
                space.law()
                        .orElseThrow()
                        .fromStandardNormal(Points.of(new double[] {8, 0}))
                        .get(0, 1),
                1e-9);
        assertTrue(space.allowedPoints(64, new Seed(1).stream()).rows().stream()
                .allMatch(point -> point[2] <= 2 * point[0]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            law: normal, data: t.csv                                 | >1 >2 >3     | has only bounds
            law: normal, data: t.csv                                 | 1 2 >3 >3    | has 2 values besides its bounds
            law: lognormal, data: t.csv                              | 0 0 0 1      | has 1 value above 0
            law: pareto, data: t.csv, threshold: 6                   | 1 2 3 4      | The greatest peak is 4
            law: pareto, data: t.csv                                 | 1 2 3 4      | needs a number as its 'threshold'
            law: normal, data: t.csv, observed: [2, null]            | 3 1 2 4      | t.csv:3:
            law: normal, data: t.csv, censored: stopped              | 3 1 2 4      | no column 'stopped'
            law: normal, mean: 0, sd: 1, observed: [2, null]         | 1            | has no 'data'
            law: normal, mean: 0, sd: 1, greatest-of: 2, least-of: 2 | 1            | both 'greatest-of' and 'least-of'
            law: normal, mean: b, sd: 1}, {name: b, value: 1         | 1            | listed before this one
            range: [0, 1]}, {name: b, law: normal, mean: a, sd: 1    | 1            | 'a', which has no law
            law: normal, mean: 5, sd: 1}, {name: b, law: normal, mean: 0, sd: a | 1 | 'b' is impossible at a = -0.
            """)
    void aRecordThatCannotBeUsedIsExplained(String keys, String cells, String cause) throws IOException {
        write("t.csv", "a\n" + cells.replace(' ', '\n'));
        assertBadInput(() -> study(keys, ""), cause);
    }
}
