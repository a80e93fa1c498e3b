package org.sonde.gp.internal.candidate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.gp.internal.selection.Candidate;
import org.sonde.gp.kernel.Kernel;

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
}
