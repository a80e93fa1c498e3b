package org.sonde.solver.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.options.BadInputException;
import org.sonde.options.Settings;

class SlurmLauncherTypeTest {
    private static SlurmLauncher create(Map<String, ?> settings) {
        SlurmLauncherType type = new SlurmLauncherType();
        return (SlurmLauncher) type.create(Settings.of(type, settings));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=1-4", "--wrap=true", "--wait", "--chdir=/tmp", "--clusters=b", "-a1-4", "-Mb"})
    void anOptionThatHidesTheJobIsRefused(String option) {
        String message = assertThrows(BadInputException.class, () -> create(Map.of("options", List.of(option))))
                .getMessage();
        assertTrue(message.startsWith("The option '" + option + "'"), message);
    }

    @Test
    void theProgramsComeFromTheFolderOfTools(@TempDir Path tools) throws IOException, InterruptedException {
        for (String program : List.of("sbatch", "squeue", "scancel")) {
            Path file = Files.writeString(tools.resolve(program), "#!/bin/sh\necho '  12|PENDING|Priority|a|b'\n");
            assertTrue(file.toFile().setExecutable(true));
        }
        SlurmLauncher launcher =
                create(Map.of("tools", tools, "parallel", 6, "options", List.of("--wait-all-nodes=1")));
        assertEquals(
                List.of(new Job(12, "PENDING", "Priority", "a|b")),
                launcher.slurm().list());
        assertEquals(
                List.of(6, 2, Duration.ofMinutes(2)), List.of(launcher.slots(), launcher.retries(), launcher.grace()));
    }
}
