package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sonde.design.Run;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.journal.Journal;
import org.sonde.study.run.Snapshot;

/** Reading a journal takes time in proportion to its length. */
class LongJournalBenchmark extends InWorkspace {
    private static final int REPEATS = 15;

    private Path write(Study study, int records) {
        Path folder = workspace.folder().resolve("of-" + records);
        try (Journal journal = Journal.open(folder, study.variables())) {
            for (int number = 1; number <= records / 2; number++) {
                Run run = Run.pending(number, new double[] {Math.sin(number)});
                journal.started(run, "runs/" + number);
                journal.ended(run.done(Math.cos(number)));
            }
        }
        return folder;
    }

    private static double seconds(Study study, Path folder, int records) {
        long start = System.nanoTime();
        assertEquals(records / 2, new Snapshot(study, folder).runs().size());
        return (System.nanoTime() - start) / 1e9;
    }

    @Test
    void tenTimesTheRecordsTakeAtMostTwelveTimesAsLong() throws IOException {
        Study study = StudyFile.read(workspace.study(Workspace.SMALL_STUDY), Catalog.installed());
        Path small = write(study, 2000);
        Path large = write(study, 20_000);
        double shortest = Double.POSITIVE_INFINITY;
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < REPEATS; k++) {
            longest = Math.min(longest, seconds(study, large, 20_000));
            shortest = Math.min(shortest, seconds(study, small, 2000));
        }
        Trials.print(
                "2,000 records %.1f ms | 20,000 records %.1f ms | ratio %.1f",
                1e3 * shortest, 1e3 * longest, longest / shortest);
        assertTrue(longest <= 12 * shortest);
    }
}
