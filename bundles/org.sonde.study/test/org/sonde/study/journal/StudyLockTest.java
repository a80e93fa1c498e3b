package org.sonde.study.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.study.CannotGoOnException;

class StudyLockTest {
    @TempDir
    Path folder;

    /** User case 42. */
    @Test
    void aSecondOpenInThisProcessLeavesTheFirstLock() throws IOException {
        assumeTrue(
                Files.exists(Path.of("/proc/locks")) || System.getenv("CI") != null,
                "The system does not list its locks");
        try (StudyLock first = StudyLock.take(folder)) {
            assertThrows(CannotGoOnException.class, () -> StudyLock.take(folder.resolve(".")));
            assertTrue(Files.readString(Path.of("/proc/locks"))
                    .contains(":" + Files.getAttribute(folder.resolve("lock"), "unix:ino") + " "));
            assertEquals(Optional.empty(), first.warning());
        }
        StudyLock.take(folder).close();
    }

    /** User case 43. */
    @Test
    void aFileSystemWithoutLocksGivesAWarning() throws IOException {
        try (StudyLock lock = StudyLock.take(folder, channel -> {
            throw new IOException("Function not implemented");
        })) {
            assertTrue(lock.warning().orElseThrow().contains("has no locks"));
        }
    }
}
