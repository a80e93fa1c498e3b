package org.sonde.gp;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.law.Student;

/**
 * The fitted model of one output. It takes and gives values in the output's own units. Inside it, a Gaussian process models the
 * output on a latent scale, which is an increasing function of the output. Immutable, and safe to share between threads.
 */
public final class OutputModel {
    private final Posterior latent;
    private final ModelForm form;
    private final Warp warp;
    private final Student law;
    private final Fit fit;
    private final List<OutputModel> members;

    /** Empty if the process was fitted to the inputs as they are. If not, {@link #latent} is the process in its own coordinates. */
    private final Optional<View> view;

    OutputModel(Posterior latent, ModelForm form, Student law, Fit fit, List<OutputModel> members) {
        this(latent, form, law, fit, members, Optional.empty());
    }

    private OutputModel(
            Posterior latent, ModelForm form, Student law, Fit fit, List<OutputModel> members, Optional<View> view) {
        this.view = view;
        this.latent = latent;
        this.form = form;
        warp = form.warp();
        this.law = law;
        this.fit = fit;
        this.members = members;
    }

    /** A model whose latent scale is the output's own. */
    public static OutputModel of(Posterior posterior, Student law) {
        return new OutputModel(
                posterior,
                ModelForm.of(posterior.prior().kernel()),
                law,
                new Fit(posterior.prior().parameters(), List.of()),
                List.of());
    }

    /**
     * The model of an output that is a known function of the inputs. It predicts that function, with a negligible variance.
     *
     * @param runs at least one, at which the function is finite
     */
    public static OutputModel ofFormula(ToDoubleFunction<double[]> formula, Points runs) {
        return of(KnownFunction.at(runs, formula), Student.NORMAL);
    }

    /** Whether the output is computed from {@linkplain #ofFormula a formula}, and so has no hyperparameters worth showing. */
    public boolean isKnown() {
        return latent.process() instanceof ViewedProcess;
    }

    /**
     * This model, which was fitted in the coordinates of some features, as a model of the inputs themselves.
     *
     * @param runs the inputs of its runs
     */
    public OutputModel ofInputs(Features features, Points runs) {
        return features.arePlain() ? this : viewed(new View(features, runs, Optional.empty()));
    }

    /**
     * This model, for a question about a limit that varies with the inputs. Its {@link #latent} process is shifted, so that it passes the fixed
     * limit {@code usual} just where the output passes the varying one.
     */
    public OutputModel against(ToDoubleFunction<double[]> limit, double usual) {
        Points runs = observations().points();
        Features features =
                view.map(View::features).orElseGet(() -> Features.plain(Collections.nCopies(runs.dimension(), "")));
        double level = toLatent(usual);
        return viewed(new View(features, runs, Optional.of(point -> toLatent(limit.applyAsDouble(point)) - level)));
    }

    private OutputModel viewed(View other) {
        return new OutputModel(
                latent,
                form,
                law,
                fit,
                members.stream().map(member -> member.viewed(other)).toList(),
                Optional.of(other));
    }

    private Points seen(Points points) {
        return view.map(known -> known.features().of(points)).orElse(points);
    }

    /** The name of each coordinate that has a length scale. {@code inputs} are the inputs' names. */
    public List<String> coordinates(List<String> inputs) {
        return view.map(known -> known.features().names()).orElse(inputs);
    }

    /** The output at some points. A fully Bayesian model averages over its ensemble. */
    public OutputPrediction predict(Points points) {
        if (latent.process() instanceof PiecewiseProcess pieces) {
            return inUnits(points.size(), pieces.quantiles(seen(points)));
        }
        return new OutputPrediction(
                Prediction.mixing(ensemble().stream()
                        .map(member -> member.latent.predict(seen(points)))
                        .toList()),
                warp);
    }

    private OutputPrediction inUnits(int size, Quantiles quantiles) {
        return new OutputPrediction(size, (point, z) -> toOutput(quantiles.at(point, z)));
    }

    /** The medians alone. With n runs, each point costs O(n) in place of O(n²). */
    public double[] medians(Points points) {
        return members.isEmpty()
                ? Arrays.stream(
                                latent.process() instanceof PiecewiseProcess pieces
                                        ? pieces.medians(seen(points))
                                        : latent.means(seen(points)))
                        .map(this::toOutput)
                        .toArray()
                : IntStream.range(0, points.size())
                        .mapToDouble(predict(points)::median)
                        .toArray();
    }

    /** The prediction of each run from all the other runs. */
    public OutputPrediction leaveOneOut() {
        return latent.process() instanceof PiecewiseProcess pieces
                ? inUnits(latent.observations().size(), pieces.leftOutQuantiles())
                : new OutputPrediction(latent.leaveOneOut(), warp);
    }

    /** Each run's error in {@link #leaveOneOut}, divided by that error's standard deviation. */
    public double[] standardisedResiduals() {
        return latent.standardisedResiduals();
    }

    /** The runs that the model is conditioned on. */
    public Observations observations() {
        Observations own =
                warp.isNone() ? latent.observations() : latent.observations().mapped(this::toOutput);
        return view.map(known -> own.at(known.runs(), new double[own.size()])).orElse(own);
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
        return view.map(known -> new Posterior(new ViewedProcess(latent.process(), known)))
                .orElse(latent);
    }

    /** Where a value of the output, such as a limit, lies on the latent scale. */
    public double toLatent(double output) {
        return warp.apply(output);
    }

    /** The inverse of {@link #toLatent}, kept within the output's {@link #range}. */
    public double toOutput(double value) {
        for (Layout.Bound bound : form.layout().bounds()) {
            // The comparison is on the latent scale, since the inverse of a warp is not exact.
            if (bound.floor() ? value <= warp.apply(bound.value()) : value >= warp.apply(bound.value())) {
                return bound.value();
            }
        }
        return warp.invert(value);
    }

    /** From the output's floor to its ceiling. An end is infinite if the runs show none. */
    public ValueRange range() {
        return form.layout().range();
    }

    /** Whether the output is modelled in pieces, because it has a floor, a ceiling, a kink or a jump across several inputs. */
    public boolean hasPieces() {
        return latent.process() instanceof PiecewiseProcess;
    }

    /**
     * This model, for a question about one limit. If it {@linkplain #hasPieces has pieces}, its law is not normal. Its
     * {@link #latent} process then has the right mean and variance; that of the model returned has the right
     * probability of passing the limit.
     *
     * @param above the side that counts as passing. A floor or a ceiling that equals the limit does not pass it
     */
    public OutputModel near(double limit, boolean above) {
        return latent.process() instanceof PiecewiseProcess pieces
                ? new OutputModel(new Posterior(pieces.near(toLatent(limit), above)), form, law, fit, members, view)
                : this;
    }

    /** The standard deviation of a run's noise where the output has some value, whether it was given or estimated. */
    public double noiseAt(double output) {
        double sd = Math.sqrt(latent.noiseVariance());
        return 0.5 * (warp.invert(toLatent(output) + sd) - warp.invert(toLatent(output) - sd));
    }

    /** The standard deviation of the noise that the selector found by itself, at the values that matter. */
    public OptionalDouble foundNoise() {
        return decision(NoiseCandidate.NAME)
                .map(decision -> OptionalDouble.of(noiseAt(decision.get(0))))
                .orElse(OptionalDouble.empty());
    }

    /** The distance between neighbouring printed values near some value; 0 if the output has enough digits. */
    public double stepAt(double output) {
        return form.rounding().map(digits -> digits.step(output)).orElse(0.0);
    }

    /** Whether the solver prints so few digits that the model treats each run as an interval. */
    public boolean isRounded() {
        return form.rounding().isPresent();
    }

    private Optional<List<Double>> decision(String candidate) {
        return fit.choice().map(choice -> choice.candidates().get(candidate));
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
        double[] seen = seen(Points.of(point)).row(0);
        return conditioned(
                posterior -> posterior.with(
                        seen, value + view.map(known -> known.shiftAt(point)).orElse(0.0)),
                List.of(point));
    }

    /** The model as if the points had been run and had returned their medians: the kriging believer. */
    public OutputModel believing(List<double[]> points) {
        return conditioned(
                posterior -> posterior.believing(points.stream()
                        .map(point -> seen(Points.of(point)).row(0))
                        .toList()),
                points);
    }

    private OutputModel conditioned(UnaryOperator<Posterior> change, List<double[]> added) {
        return new OutputModel(
                change.apply(latent),
                form,
                law,
                fit,
                members.stream()
                        .map(member -> member.conditioned(change, added))
                        .toList(),
                view.map(known -> known.with(added)));
    }

    /** This model, with the fits of its levels of fidelity. */
    OutputModel withLevels(List<Fit.OfLevel> levels) {
        return new OutputModel(
                latent, form, law, new Fit(fit.parameters(), fit.particles(), fit.choice(), levels), members, view);
    }

    /** The coarser levels of fidelity whose runs it uses, counted from 0 for the coarsest. */
    public List<Integer> coarseLevels() {
        if (!(latent.process() instanceof JoinedProcess joined)) {
            return List.of();
        }
        CoarseLevel coarse = joined.system().runs.coarse();
        return Stream.concat(coarse.model().coarseLevels().stream(), Stream.of(coarse.index()))
                .toList();
    }

    /**
     * The share of the variance at each place that a run at a point would remove.
     *
     * @param level that of the run, if it is one of the {@link #coarseLevels}; any other stands for the finest
     */
    public double[] sharesExplained(Points places, double[] point, int level) {
        return RunEffect.of(
                        latent,
                        coarseLevels().contains(level) ? -1 : level,
                        seen(places),
                        seen(Points.of(point)).row(0),
                        level)
                .orElseThrow()
                .shares(latent.predict(seen(places)));
    }

    /** The numbers from which {@link ModelSelector#restore} makes this model again. */
    public Fit fit() {
        return fit;
    }

    /** One sentence for each candidate that the selector took. {@code inputs} are the inputs' names. */
    public List<String> describe(List<String> inputs) {
        if (latent.process() instanceof JoinedProcess joined) {
            return Stream.concat(
                            Stream.of(joined.describe()),
                            joined.system().runs.coarse().model().describe(coordinates(inputs)).stream()
                                    .map(sentence -> "At that level: " + sentence))
                    .toList();
        }
        return fromEachCandidate(
                (candidate, decision) -> Optional.of(candidate.describe(decision, unviewed(), coordinates(inputs))));
    }

    /** What the selector found that the user should check, as whole sentences. */
    public List<String> warnings(String output, List<String> inputs) {
        return fromEachCandidate(
                (candidate, decision) -> candidate.warning(decision, unviewed(), output, coordinates(inputs)));
    }

    /**
     * A run that tests an assumption of the selector, such as the place of a jump. Empty if none is left to test.
     *
     * @param places points at which the model matters for the answer
     */
    public Optional<double[]> nextCheck(Points places, ToDoubleBiFunction<double[], double[]> distance) {
        UnaryOperator<double[]> point = seen ->
                view.map(known -> known.features().point(seen, places.row(0))).orElse(seen);
        return fromEachCandidate((candidate, decision) -> candidate.nextCheck(
                        latent,
                        seen(places),
                        (first, second) -> distance.applyAsDouble(point.apply(first), point.apply(second))))
                .stream()
                .findFirst()
                .map(point);
    }

    private OutputModel unviewed() {
        return new OutputModel(latent, form, law, fit, List.of());
    }

    private <T> List<T> fromEachCandidate(BiFunction<Candidate, List<Double>, Optional<T>> question) {
        return Candidate.ALL.stream()
                .flatMap(candidate ->
                        decision(candidate.name()).flatMap(decision -> question.apply(candidate, decision)).stream())
                .toList();
    }
}
