package org.sonde.gp.internal.candidate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonde.gp.internal.selection.Candidate;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.dense.Lists;

/** All the candidates. A new kind of model is one class, and one entry here. */
public final class Candidates {
    private Candidates() {}

    /** In the order in which they are tried and applied. {@code kernels} are those to try, the smoothest first. */
    public static List<Candidate> all(List<Kernel> kernels) {
        return List.of(
                new DigitsCandidate(),
                new FloorCandidate(),
                new ScaleCandidate(),
                new WarpCandidate(),
                new KernelCandidate(kernels),
                new AdditiveCandidate(),
                new TermsCandidate(),
                new NoiseCandidate(),
                new JumpCandidate(),
                new RidgeCandidate(),
                new PiecesCandidate());
    }

    /** Those of the stage {@link Candidate.Stage#CHECK}, which every model has. */
    public static List<Candidate> checks() {
        return List.of(new DerivativesCheck(), new MonotonicityCheck());
    }

    /** The candidates that a correlation function can have which several numbers share. */
    public static boolean canBeShared(Candidate candidate) {
        return candidate instanceof ScaleCandidate
                || candidate instanceof KernelCandidate
                || candidate instanceof NoiseCandidate;
    }

    /** The value of the output at which the noise that was found is stated, if one was. */
    public static Optional<Double> levelOfNoise(Map<String, List<Double>> decisions) {
        return Optional.ofNullable(decisions.get(new NoiseCandidate().name())).map(decision -> decision.get(0));
    }

    /** For each coordinate whose claim is dropped, the indices of the one or two runs that contradict it. */
    public static Map<Integer, List<Integer>> contradictions(Map<String, List<Double>> decisions) {
        List<Integer> all =
                Lists.map(decisions.getOrDefault(new MonotonicityCheck().name(), List.of()), Double::intValue);
        Map<Integer, List<Integer>> runs = new TreeMap<>();
        for (int k = 0; k < all.size(); k += 3) {
            runs.put(
                    all.get(k),
                    all.subList(k + 1, k + 3).stream().distinct().sorted().toList());
        }
        return runs;
    }
}
