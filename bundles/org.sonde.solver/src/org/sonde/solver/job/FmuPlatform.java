package org.sonde.solver.job;

/**
 * Where an FMU keeps its binary for a system.
 *
 * @param inFmi2 the folder under {@code binaries}, by the standard 2
 * @param inFmi3 the same by the standard 3
 * @param ending of a shared library
 */
public record FmuPlatform(String inFmi2, String inFmi3, String ending) {
    public static FmuPlatform here() {
        String system = System.getProperty("os.name", "");
        String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
        if (system.startsWith("Windows")) {
            return new FmuPlatform("win64", processor + "-windows", ".dll");
        }
        return system.startsWith("Mac")
                ? new FmuPlatform("darwin64", processor + "-darwin", ".dylib")
                : new FmuPlatform("linux64", processor + "-linux", ".so");
    }

    /** The path within an FMU of the standard 2 or 3. */
    public String binary(int version, String identifier) {
        return "binaries/" + (version == 2 ? inFmi2 : inFmi3) + "/" + identifier + ending;
    }
}
