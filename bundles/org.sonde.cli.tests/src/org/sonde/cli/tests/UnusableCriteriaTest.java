package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A criterion that the extension registry lists, but that the study cannot use, is refused before any run. */
class UnusableCriteriaTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            for-another-goal | does not support the goal | volume-variance
            unloadable       | cannot be loaded          | org.sonde.cli.tests
            """)
    void theMessageNamesTheLineTheCauseAndTheFix(String criterion, String cause, String fix) throws IOException {
        Path study = workspace.study(Workspace.SMALL_STUDY + "strategy: {criterion: " + criterion + "}");
        sonde("check", study).assertStopped(2, "yaml:7:", cause, fix);
        sonde("run", study).assertStopped(2, "yaml:7:", cause, fix);
        assertFalse(Files.exists(workspace.state()));
    }
}
