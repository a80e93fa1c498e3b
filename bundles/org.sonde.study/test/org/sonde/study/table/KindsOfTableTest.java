package org.sonde.study.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.study.InStudyFolder;
import org.sonde.study.file.Checked;
import org.sonde.study.run.ByHand;

/** Runs, records, samples and curves behave alike, and their warnings reach the user. */
class KindsOfTableTest extends InStudyFolder {
    private static final String RECORD = """
            inputs: [{name: load, unit: kN, law: normal, data: t.xlsx}]
            outputs: [{name: stress}]
            solver: {type: formula, formulas: {stress: load / 5}}
            goal: {type: failure-probability, output: stress, above: 235, accept: 1e-3}
            """;
    private static final String LAW = RECORD.replace("data: t.xlsx", "mean: 1000, sd: 70");
    private static final String CURVE = """
            inputs: [{name: a, range: [0, 1]}]
            outputs: [{name: y}, {name: load, along: stress}]
            goal: {type: excursion-set, output: y, above: 1}
            """;

    private void writeKind(String kind) throws IOException {
        write("runs.csv", "a,y,load\n0.5,2,t.xlsx\n");
        writeStudy(
                switch (kind) {
                    case "record" -> RECORD;
                    case "runs" -> LAW + "runs: t.xlsx\n";
                    case "sample" -> LAW.replace("above:", "sample: t.xlsx, above:");
                    default -> CURVE + "runs: runs.csv\n";
                });
    }

    private void saveTable(String firstLoad) throws IOException {
        new TestWorkbook()
                .rows("test|load|stress|date\n1|" + firstLoad + "|188|d:2024-05-01\n2|985|197|=TODAY()")
                .row("hidden='1'", List.of("3", "990", "198"))
                .rows("4|1020|204|e:#REF!\n5|1100|220\nMean|1011.25|202.25\nChecked by AB")
                .save(folder.resolve("t.xlsx"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"record", "runs", "sample", "curve"})
    void eachKindWarnsAndRefusesAlike(String kind) throws IOException {
        writeKind(kind);
        saveTable("940");
        String[] warnings = {"t.xlsx:4: Row 4 is left out: hidden", "t.xlsx:7: This row sums up others, as 'Mean'"};
        assertContains(Checked.of(study(), false).warnings().toString(), warnings);
        assertContains(status().warnings().toString(), warnings);
        // Only a record can hold a bound.
        for (String cell : List.of(kind.equals("record") ? "about 2900" : ">2900", "=C2*5", "45000@id14", "e:#NUM!")) {
            saveTable(cell);
            assertBadInput(this::study, "t.xlsx:2: The value of 'load' in cell B2 of 'Tests'");
        }
    }

    @Test
    void tellWarnsAboutTheFileOfACurve() throws IOException {
        writeKind("curve");
        writeStudy(CURVE);
        saveTable("940");
        try (ByHand hand = new ByHand(study(), state(), notes::add)) {
            hand.tell(folder.resolve("runs.csv"));
        }
        assertContains(notes.toString(), "t.xlsx:4: Row 4 is left out");
    }

    @Test
    void resultsInAPendingRowAreNotDroppedSilently() throws IOException {
        write("runs.csv", "state,load,stress\ndone,940,188\npending,985,197\npending,990,\n");
        writeStudy(LAW + "runs: runs.csv\n");
        assertContains(study().warnings().toString(), "runs.csv:3: Row 3 is left out: the state is pending");
    }

    @Test
    void statisticsUnderARecordLeaveItsAnswerAsItIs() throws IOException, InterruptedException {
        write(
                "t.csv",
                "test,load\n1,940\n2,985\n3,1020\n4,1100\n5,890\n6,1060\n7,975\n8,1130\n9,1010\n10,955\n11,1045\n12,920\nn,12\nMean,1002.5\nCoV,0.072\n");
        writeStudy(RECORD.replace("t.xlsx", "t.csv"));
        assertEquals(0.0216, estimate(run()), 0.001);
        assertContains(notes.toString(), "'n'", "'Mean'", "'CoV'");
    }
}
