package org.sonde.gp;

import java.util.List;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;

/**
 * What else a fit may try when the output matters only near some level.
 *
 * @param kernels further candidates, the smoothest first, of which the first that proves likely enough is taken
 * @param warps whether the output may be {@linkplain Warp warped}
 * @param jumps whether it may {@linkplain Jump jump}
 */
public record Tuning(List<Kernel> kernels, boolean warps, boolean jumps) {
    public static final Tuning NONE = new Tuning(List.of(), false, false);

    /** For a model of Matérn 5/2: a smoother kernel, a rougher one, warps and jumps. */
    public static final Tuning FULL = new Tuning(List.of(Kernels.matern(4.5), Kernels.matern(1.5)), true, true);

    public Tuning {
        kernels = List.copyOf(kernels);
    }
}
