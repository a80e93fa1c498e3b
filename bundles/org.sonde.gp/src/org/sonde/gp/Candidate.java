package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.sonde.numerics.Points;

/**
 * One change to a model that the selector may try. A candidate states its decision as a list of numbers, from which it
 * can make the change again. Journals hold those numbers, so their meaning must never change.
 *
 * <p>Candidates read the kriging equations, which are not API, and so are in this package.
 */
interface Candidate {
    /** All the candidates, in the order in which they are tried and applied. */
    List<Candidate> ALL = List.of(
            new DigitsCandidate(),
            new FloorCandidate(),
            new ScaleCandidate(),
            new WarpCandidate(),
            new KernelCandidate(),
            new AdditiveCandidate(),
            new TermsCandidate(),
            new NoiseCandidate(),
            new JumpCandidate(),
            new RidgeCandidate(),
            new PiecesCandidate());

    /** The name in study files and journals. */
    String name();

    /** Tries its decisions on the selection's best model, and keeps one that raises the likelihood enough. */
    void tryOn(Selection selection);

    /** The form, changed by a decision. */
    ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning);

    /** One sentence on what the decision means. */
    String describe(List<Double> decision, OutputModel chosen, List<String> inputs);

    /** The fewest runs on which it is tried. */
    default int fewestRuns(int dimension, ValueRange values) {
        return 0;
    }

    default Stage stage() {
        return Stage.SHAPE;
    }

    /** Called once all have been tried, for a decision that depends on those of later candidates. */
    default void revise(Selection selection) {}

    /** A warning, if the decision says something about the solver that the user should check. */
    default Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        return Optional.empty();
    }

    /** See {@link OutputModel#nextCheck}. */
    default Optional<double[]> nextCheck(
            Posterior chosen, Points places, ToDoubleBiFunction<double[], double[]> distance) {
        return Optional.empty();
    }
}
