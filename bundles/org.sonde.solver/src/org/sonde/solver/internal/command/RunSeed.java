package org.sonde.solver.internal.command;

import java.nio.file.Path;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

/** The placeholder {@code {seed}}: a whole number that differs for each run. Templates see it after the inputs. */
final class RunSeed {
    static final String NAME = "seed";
    /** It fits a 32-bit integer, and a field of nine digits. */
    private static final int COUNT = 999_999_999;

    private RunSeed() {}

    /**
     * The inputs and then the seed. That comes from the run's number, which its folder has also in a further attempt,
     * and from its inputs, so that two studies get different streams.
     */
    static double[] after(double[] inputs, Path folder) {
        Seed seed = new Seed(1).derive(String.valueOf(folder.getFileName()).replaceFirst("-\\d+$", ""));
        for (double input : inputs) {
            seed = seed.derive(Double.toString(input));
        }
        return Rows.append(inputs, 1 + seed.stream().below(COUNT));
    }
}
