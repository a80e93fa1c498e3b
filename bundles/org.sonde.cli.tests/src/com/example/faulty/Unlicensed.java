package com.example.faulty;

import java.util.List;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.KernelType;
import org.sonde.options.Settings;

/** Fails as soon as it is asked about. */
public final class Unlicensed implements KernelType {
    @Override
    public String summary() {
        throw new IllegalStateException("No licence");
    }

    @Override
    public List<Kernel> create(Settings settings) {
        return List.of();
    }
}
