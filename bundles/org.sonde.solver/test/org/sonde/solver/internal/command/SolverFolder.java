package org.sonde.solver.internal.command;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.sonde.options.Settings;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;
import org.sonde.solver.internal.LocalLauncherType;

/** A user's files, and one run of a solver on the local launcher. */
record SolverFolder(Path folder) {
    /** In a folder whose name has characters that are special to a shell. */
    static SolverFolder in(Path temporary) throws IOException {
        return new SolverFolder(Files.createDirectory(temporary.resolve("l'essai (2) $x")));
    }

    Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    Path script(String body) throws IOException {
        Path script = write("solve", "#!/bin/sh\n" + body + "\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    Path runFolder() {
        return folder.resolve("run");
    }

    double[] run(Solver solver, double... inputs) throws IOException, RunFailedException, InterruptedException {
        LocalLauncherType local = new LocalLauncherType();
        local.create(Settings.of(local, Map.of()))
                .execute(solver.prepare(1, inputs, runFolder()).orElseThrow(), note -> {});
        return solver.collect(inputs, runFolder());
    }
}
