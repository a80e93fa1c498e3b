package org.sonde.solver.job;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;

/** Paths that a user gives within a run's folder. */
public final class RunPaths {
    private RunPaths() {}

    /** Refuses one that leaves the folder. */
    public static Path inFolder(String name, Place place) {
        return inFolder(name, name, place);
    }

    static Path inFolder(String name, String shown, Place place) {
        BadInputException refusal = place.refuse(
                "'" + shown + "' is not a file inside the run's folder.", "Give a relative path without '..'.");
        try {
            return Optional.of(Path.of(name).normalize())
                    .filter(RunPaths::staysInside)
                    .orElseThrow(() -> refusal);
        } catch (InvalidPathException invalid) {
            throw refusal;
        }
    }

    private static boolean staysInside(Path path) {
        return path.getRoot() == null
                && !path.startsWith("..")
                && !path.toString().isEmpty();
    }
}
