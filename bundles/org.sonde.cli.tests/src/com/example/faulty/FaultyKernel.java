package com.example.faulty;

import java.util.Arrays;
import java.util.List;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.KernelType;
import org.sonde.options.Settings;

/** Cauchy's kernel of one input, or a mistake. */
public final class FaultyKernel extends Faulty implements KernelType {
    @Override
    public List<Kernel> create(Settings settings) {
        String fault = settings.get(FAULT);
        double peak = fault.equals("nan") ? Double.NaN : 1;
        Kernel kernel = (point, columns, count) -> Arrays.stream(columns[0], 0, fault.equals("short") ? 0 : count)
                .map(x -> peak / (1 + Math.pow(x - point[0], 2)))
                .toArray();
        return fault.equals("empty") ? List.of() : List.of(kernel);
    }
}
