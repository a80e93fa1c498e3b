package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.law.Student;

/**
 * The fitted model of one output. It takes and gives values in the output's own units. Inside it, a Gaussian process models the
 * output on a latent scale, which is an increasing function of the output. Immutable, and safe to share between threads.
 */
public final class OutputModel {
    private final Posterior latent;
    private final Warp warp;
    private final Student law;
    private final Fit fit;
    private final List<OutputModel> members;

    OutputModel(Posterior latent, Warp warp, Student law, Fit fit, List<OutputModel> members) {
        this.latent = latent;
        this.warp = warp;
        this.law = law;
        this.fit = fit;
        this.members = members;
    }

    /** A model whose latent scale is the output's own. */
    public static OutputModel of(Posterior posterior, Student law) {
        return new OutputModel(
                posterior, Warp.NONE, law, new Fit(posterior.prior().parameters(), List.of()), List.of());
    }

    /** The output at some points. A fully Bayesian model averages over its ensemble. */
    public OutputPrediction predict(Points points) {
        return new OutputPrediction(
                Prediction.mixing(ensemble().stream()
                        .map(member -> member.latent.predict(points))
                        .toList()),
                warp);
    }

    /** The medians alone. With n runs, each point costs O(n) in place of O(n²). */
    public double[] medians(Points points) {
        return members.isEmpty()
                ? Arrays.stream(latent.means(points)).map(warp::invert).toArray()
                : IntStream.range(0, points.size())
                        .mapToDouble(predict(points)::median)
                        .toArray();
    }

    /** The prediction of each run from all the other runs. */
    public OutputPrediction leaveOneOut() {
        return new OutputPrediction(latent.leaveOneOut(), warp);
    }

    /** Each run's error in {@link #leaveOneOut}, divided by that error's standard deviation. */
    public double[] standardisedResiduals() {
        return latent.standardisedResiduals();
    }

    /** The runs that the model is conditioned on. */
    public Observations observations() {
        return warp.isNone() ? latent.observations() : latent.observations().mapped(warp::invert);
    }

    /** Whether several runs all gave one value, so that the model knows nothing of how the output varies. */
    public boolean isFlat() {
        return latent.observations().isFlat();
    }

    /**
     * The process on the latent scale, for formulas that need a normal law. A fully Bayesian model gives the one at its posterior
     * mode.
     */
    public Posterior latent() {
        return latent;
    }

    /** Where a value of the output, such as a limit, lies on the latent scale. */
    public double toLatent(double output) {
        return warp.apply(output);
    }

    /** The inverse of {@link #toLatent}. */
    public double toOutput(double value) {
        return warp.invert(value);
    }

    /** The map to the latent scale. */
    public Warp warp() {
        return warp;
    }

    /** The law of a standardised latent value. It is Student's for a member of a fully Bayesian ensemble. */
    public Student law() {
        return law;
    }

    /** Equally likely models: this one alone, or those of some particles if it is fully Bayesian. */
    public List<OutputModel> ensemble() {
        return members.isEmpty() ? List.of(this) : members;
    }

    /** The model with the same hyperparameters and one more run, whose result is given on the latent scale. */
    public OutputModel withLatent(double[] point, double value) {
        return conditioned(posterior -> posterior.with(point, value));
    }

    /** The model as if the points had been run and had returned their medians: the kriging believer. */
    public OutputModel believing(List<double[]> points) {
        return conditioned(posterior -> posterior.believing(points));
    }

    private OutputModel conditioned(UnaryOperator<Posterior> change) {
        return new OutputModel(
                change.apply(latent),
                warp,
                law,
                fit,
                members.stream().map(member -> member.conditioned(change)).toList());
    }

    /** The numbers from which {@link ModelSelector#restore} makes this model again. */
    public Fit fit() {
        return fit;
    }

    /** One sentence for each candidate that the selector took. {@code inputs} are the inputs' names. */
    public List<String> describe(List<String> inputs) {
        return fromEachCandidate(
                (candidate, decision) -> Optional.of(candidate.describe(decision, latent.prior(), inputs)));
    }

    /** What the selector found that the user should check, as whole sentences. */
    public List<String> warnings(String output, List<String> inputs) {
        return fromEachCandidate((candidate, decision) -> candidate.warning(decision, output, inputs));
    }

    /**
     * A run that tests an assumption of the selector, such as the place of a jump. Empty if none is left to test.
     *
     * @param places points at which the model matters for the answer
     */
    public Optional<double[]> nextCheck(Points places, ToDoubleBiFunction<double[], double[]> distance) {
        return fromEachCandidate((candidate, decision) -> candidate.nextCheck(latent, places, distance)).stream()
                .findFirst();
    }

    private <T> List<T> fromEachCandidate(BiFunction<Candidate, List<Double>, Optional<T>> question) {
        return Candidate.ALL.stream()
                .flatMap(candidate -> fit
                        .choice()
                        .map(choice -> choice.candidates().get(candidate.name()))
                        .flatMap(decision -> question.apply(candidate, decision))
                        .stream())
                .toList();
    }
}
