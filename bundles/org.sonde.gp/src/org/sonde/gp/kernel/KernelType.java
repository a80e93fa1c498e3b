package org.sonde.gp.kernel;

import java.util.List;
import org.sonde.options.Contribution;
import org.sonde.options.Settings;

/** A contribution to the extension point {@code org.sonde.gp.kernels}. */
public interface KernelType extends Contribution {
    /** The kernels that the settings allow: usually one. Among several, a fit takes the likeliest. */
    List<Kernel> create(Settings settings);
}
