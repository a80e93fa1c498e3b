package org.sonde.gp;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;

/**
 * What a {@link ModelSelector} may try after the first fit.
 *
 * @param kernels those that the candidate {@code kernel} tries, the smoothest first
 * @param candidates the names of those that are switched on
 */
public record Tuning(List<Kernel> kernels, Set<String> candidates) {
    public static final Tuning NONE = new Tuning(List.of(), Set.of());

    /**
     * Every candidate, for a model whose first kernel is Matérn 5/2. Journals record a kernel by its index, so their
     * order must stay.
     */
    public static final Tuning FULL =
            new Tuning(List.of(Kernels.matern(4.5), Kernels.matern(1.5)), Set.copyOf(ModelSelector.candidates()));

    public Tuning {
        kernels = List.copyOf(kernels);
        candidates = Set.copyOf(candidates);
        requireKnown(candidates);
    }

    /**
     * Additive terms are tried if there are kernels.
     *
     * @deprecated use {@link #FULL} and {@link #without}
     */
    @Deprecated
    public Tuning(List<Kernel> kernels, boolean warps, boolean jumps) {
        this(
                kernels,
                Map.of("warp", warps, "kernel", !kernels.isEmpty(), "additive", !kernels.isEmpty(), "jump", jumps)
                        .entrySet()
                        .stream()
                        .filter(Map.Entry::getValue)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    /** The same with some of the {@linkplain ModelSelector#candidates candidates} switched off. */
    public Tuning without(Collection<String> names) {
        requireKnown(names);
        return new Tuning(
                kernels,
                candidates.stream().filter(name -> !names.contains(name)).collect(Collectors.toSet()));
    }

    private static void requireKnown(Collection<String> names) {
        if (!ModelSelector.candidates().containsAll(names)) {
            throw new IllegalArgumentException(
                    names + " are not all among the candidates " + ModelSelector.candidates());
        }
    }

    /**
     * Whether the candidate {@code warp} is on.
     *
     * @deprecated use {@link #candidates}
     */
    @Deprecated
    public boolean warps() {
        return candidates.contains("warp");
    }

    /**
     * Whether the candidate {@code jump} is on.
     *
     * @deprecated use {@link #candidates}
     */
    @Deprecated
    public boolean jumps() {
        return candidates.contains("jump");
    }
}
