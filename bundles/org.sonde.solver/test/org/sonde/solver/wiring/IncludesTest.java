package org.sonde.solver.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludesTest {
    @TempDir
    Path folder;

    @Test
    void includedFilesAreFollowedAndTheRestIsNamed() throws IOException {
        Files.createDirectory(folder.resolve("mesh"));
        Files.writeString(
                folder.resolve("mesh/nodes.inp"), "*include, input=\"my sets.inp\"\n*INCLUDE,INPUT=deck.inp\n");
        Files.writeString(folder.resolve("my sets.inp"), "");
        assertEquals(
                new Includes(
                        List.of(folder.resolve("mesh"), folder.resolve("my sets.inp")),
                        List.of("gone.inp", "../up.bdf")),
                Includes.of(
                        folder.resolve("deck.inp"),
                        "** *INCLUDE, INPUT=old.inp\n*INCLUDE, INPUT=mesh/nodes.inp\n.include gone.inp\nINCLUDE '../up.bdf'\nInclude the loads\n"));
    }

    @Test
    void onlyAModuleBesideAScriptCounts() throws IOException {
        Files.writeString(folder.resolve("beam.py"), "");
        assertEquals(
                new Includes(List.of(folder.resolve("beam.py")), List.of()),
                Includes.of(folder.resolve("run.py"), "import math\nfrom beam import stress\n"));
    }
}
