package org.sonde.study.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sonde.solver.job.JobMarks;

/** A copy of a run's start record, for its folder. It restores that record if the journal loses its last line. */
public final class Receipt {
    private final long place;
    private final byte[] record;

    /** {@code place} is the checksum of the journal before the record. */
    Receipt(long place, byte[] record) {
        this.place = place;
        this.record = record;
    }

    static Path fileIn(Path runFolder, long place) {
        return runFolder.resolve(JobMarks.FOLDER).resolve("start-after-" + Long.toHexString(place));
    }

    public void leaveIn(Path runFolder) throws IOException {
        Files.createDirectories(runFolder.resolve(JobMarks.FOLDER));
        Files.write(fileIn(runFolder, place), record);
    }
}
