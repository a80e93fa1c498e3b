package org.sonde.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder whose name would trouble a shell. */
abstract class InWorkspace {
    Workspace workspace;

    @BeforeEach
    void createWorkspace(@TempDir Path temporary) throws IOException {
        workspace = new Workspace(Files.createDirectory(temporary.resolve("l'essai (2) $x")));
    }
}
