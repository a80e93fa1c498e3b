package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sonde.gp.internal.candidate.Candidates;
import org.sonde.gp.internal.kriging.KnownFunction;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.MappedProcess;
import org.sonde.gp.internal.kriging.RandomProcess;
import org.sonde.gp.internal.levels.CoarseLevel;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

/**
 * The fitted model of one output. It takes and gives values in the output's own units. Inside it, a Gaussian process
 * models the output on a latent scale, which is an increasing function of the output. Immutable, and safe to share
 * between threads.
 */
public final class OutputModel {

    final FittedModel chosen;
    private final View view;
    private final Posterior latent;
    private final Student law;
    private final Fit fit;
    private final List<OutputModel> members;
    private final List<OutputModel> rivals;

    /**
     * The process as the model's users see it.
     *
     * @param features those that it was fitted in, unless they are the inputs as they are
     * @param limit a function of the inputs, in the output's units, for which the {@link #latent} process is shifted
     * @param usual the fixed limit that stands for it
     */
    private record View(
            LatentProcess process,
            Optional<Features> features,
            Optional<ToDoubleFunction<double[]>> limit,
            double usual) {
        View with(LatentProcess other) {
            return new View(other, features, limit, usual);
        }
    }

    OutputModel(FittedModel chosen, Fit fit, List<OutputModel> members, List<OutputModel> rivals) {
        this(
                chosen,
                new View(chosen.ofInputs(), Optional.empty(), Optional.empty(), 0),
                Student.NORMAL,
                fit,
                members,
                rivals);
    }

    private OutputModel(
            FittedModel chosen, View view, Student law, Fit fit, List<OutputModel> members, List<OutputModel> rivals) {
        this.chosen = chosen;
        this.view = view;
        this.law = law;
        this.fit = fit;
        this.members = members;
        this.rivals = rivals;
        latent = new Posterior(view.limit.isEmpty() ? view.process : MappedProcess.minus(view.process, this::shiftAt));
    }

    private double shiftAt(double[] point) {
        return view.limit
                .map(known -> toLatent(known.applyAsDouble(point)) - toLatent(view.usual))
                .orElse(0.0);
    }

    /** Changes the view of this model, of its members and of its rivals. */
    private OutputModel changed(Function<OutputModel, View> change) {
        UnaryOperator<List<OutputModel>> each = models -> Lists.map(models, model -> model.changed(change));
        return new OutputModel(chosen, change.apply(this), law, fit, each.apply(members), each.apply(rivals));
    }

    /** A model whose latent scale is the output's own. */
    public static OutputModel of(Posterior posterior, Student law) {
        View view = new View(posterior.process, Optional.empty(), Optional.empty(), 0);
        return new OutputModel(
                FittedModel.plain(posterior.process),
                view,
                law,
                new Fit(posterior.prior().parameters(), List.of()),
                List.of(),
                List.of());
    }

    /**
     * The model of an output that is a known function of the inputs. It predicts that function, with a negligible
     * variance. Where the function is not finite, the mean of the runs stands for it.
     *
     * @param runs at least one, at which the function is finite
     */
    public static OutputModel ofFormula(ToDoubleFunction<double[]> formula, Points runs) {
        return of(new Posterior(KnownFunction.process(formula, runs)), Student.NORMAL);
    }

    /** Whether the output comes from {@linkplain #ofFormula a formula}, and so has no hyperparameters. */
    public boolean isKnown() {
        return chosen.process() instanceof MappedProcess mapped
                && mapped.shift().isPresent();
    }

    /**
     * This model, which was fitted in the coordinates of some features, as a model of the inputs themselves.
     *
     * @param runs the inputs of its runs
     */
    public OutputModel ofInputs(Features features, Points runs) {
        return features.arePlain()
                ? this
                : changed(model -> new View(
                        MappedProcess.of(model.view.process, features.map(), runs),
                        Optional.of(features),
                        Optional.empty(),
                        0));
    }

    /**
     * This model, for a question about a limit that varies with the inputs. Its {@link #latent} process is shifted, so
     * that it passes the fixed limit {@code usual} just where the output passes the varying one.
     */
    public OutputModel against(ToDoubleFunction<double[]> limit, double usual) {
        return changed(model -> new View(model.view.process, model.view.features, Optional.of(limit), usual));
    }

    /**
     * This model of a {@linkplain Observations#random random} output, where one input is the solver's own draw: a
     * standard normal variable that no {@link Features feature} uses. At a draw of 0, the output has its median.
     */
    public OutputModel drawnBy(int input) {
        return changed(model -> model.logVariance()
                .map(log -> model.view.with(new RandomProcess(model.view.process, log, input)))
                .orElse(model.view));
    }

    private Optional<LatentProcess> logVariance() {
        return chosen.logVariance()
                .map(chosen::ofInputs)
                .map(log -> view.features
                        .map(features -> MappedProcess.of(
                                log, features.map(), view.process.runs().points()))
                        .orElse(log));
    }

    /** Half the width of the central 68% of a random output's results at a point; 0 if it is not random. */
    public double scatter(double[] point) {
        Points here = Points.of(point);
        return logVariance()
                .map(log -> {
                    double sd = Math.exp(0.5 * log.means(here)[0]);
                    double median = view.process.medians(here)[0];
                    return 0.5 * (toOutput(median + sd) - toOutput(median - sd));
                })
                .orElse(0.0);
    }

    /** What it uses of the derivatives and of the claims that it was given. */
    public PriorKnowledge knowledge() {
        return PriorKnowledge.of(
                chosen,
                fit,
                coordinate -> view.features
                        .map(features -> features.all().get(coordinate).input())
                        .orElse(coordinate));
    }

    /** The name of each coordinate that has a length scale. {@code inputs} are the inputs' names. */
    public List<String> coordinates(List<String> inputs) {
        return view.features.map(Features::names).orElse(inputs);
    }

    /** The output at some points. A fully Bayesian model averages over its ensemble. */
    public OutputPrediction predict(Points points) {
        List<Prediction> parts = Lists.map(members, member -> new Prediction(member.view.process.predict(points)));
        return new OutputPrediction(
                points.size(),
                chosen.specification(),
                parts.isEmpty()
                        ? view.process.quantiles(points)
                        : Prediction.mixing(parts).marginals.quantiles());
    }

    /** The medians alone. With n runs, each point costs O(n) in place of O(n²). */
    public double[] medians(Points points) {
        return members.isEmpty()
                ? Rows.map(view.process.medians(points), this::toOutput)
                : Rows.of(points.size(), predict(points)::median);
    }

    /** The prediction of each run from all the other runs. */
    public OutputPrediction leaveOneOut() {
        return new OutputPrediction(
                view.process.runs().size(), chosen.specification(), view.process.leftOutQuantiles());
    }

    /** Each run's error in {@link #leaveOneOut}, divided by that error's standard deviation. */
    public double[] standardisedResiduals() {
        return latent.standardisedResiduals();
    }

    /** The runs that the model is conditioned on. */
    public Observations observations() {
        Dataset runs = view.process.runs();
        return new Observations(chosen.specification().warp().isNone() ? runs : runs.mapped(this::toOutput));
    }

    /** Whether several runs all gave one value, so that the model knows nothing of how the output varies. */
    public boolean isFlat() {
        return view.process.runs().isFlat();
    }

    /**
     * The process on the latent scale, for formulas that need a normal law. A fully Bayesian model gives the one at its
     * posterior mode.
     */
    public Posterior latent() {
        return latent;
    }

    /** Where a value of the output, such as a limit, lies on the latent scale. */
    public double toLatent(double output) {
        return chosen.specification().warp().apply(output);
    }

    /** The inverse of {@link #toLatent}, kept within the output's {@link #range}. */
    public double toOutput(double value) {
        return chosen.specification().toOutput(value);
    }

    /** From the output's floor to its ceiling. An end is infinite if the runs show none. */
    public ValueRange range() {
        Layout layout = chosen.specification().layout();
        return new ValueRange(layout.limit(true), layout.limit(false));
    }

    /** Whether the output is modelled in pieces, because it has a floor, a ceiling, a kink or a jump. */
    public boolean hasPieces() {
        return !chosen.specification().layout().isSmooth();
    }

    /**
     * This model, for a question about one limit. If it {@linkplain #hasPieces has pieces}, its law is not normal. Its
     * {@link #latent} process then has the right mean and variance; that of the model returned has the right
     * probability of passing the limit.
     *
     * @param above the side that counts as passing. A floor or a ceiling that equals the limit does not pass it
     */
    public OutputModel near(double limit, boolean above) {
        return changed(model -> model.view.with(model.view.process.near(model.toLatent(limit), above)));
    }

    /** The standard deviation of a run's noise where the output has some value, whether it was given or estimated. */
    public double noiseAt(double output) {
        return chosen.noiseAt(output);
    }

    /** The standard deviation of the noise that the selector found by itself, at the values that matter. */
    public OptionalDouble foundNoise() {
        return Candidates.levelOfNoise(fit.decisions()).stream()
                .mapToDouble(this::noiseAt)
                .findFirst();
    }

    /** The distance between neighbouring printed values near some value; 0 if the output has enough digits. */
    public double stepAt(double output) {
        return chosen.specification()
                .rounding()
                .map(digits -> digits.step(output))
                .orElse(0.0);
    }

    /** Whether the solver prints so few digits that the model treats each run as an interval. */
    public boolean isRounded() {
        return chosen.specification().rounding().isPresent();
    }

    /** The map to the latent scale. */
    public Warp warp() {
        OutputWarp warp = chosen.specification().warp();
        return new Warp(warp.centre(), warp.scale(), warp.unit(), warp.power());
    }

    /** The law of a standardised latent value. It is Student's for a member of a fully Bayesian ensemble. */
    public Student law() {
        return law;
    }

    /** Equally likely models: this one alone, or those of some particles if it is fully Bayesian. */
    public List<OutputModel> ensemble() {
        return members.isEmpty() ? List.of(this) : members;
    }

    /** Models of another kind that explain the runs nearly as well. Their differences from this one are a doubt too. */
    public List<OutputModel> rivals() {
        return rivals;
    }

    /** The model with the same hyperparameters and one more run, whose result is given on the latent scale. */
    public OutputModel withLatent(double[] point, double value) {
        double unshifted = value + shiftAt(point);
        return changed(model -> model.view.with(new Posterior(model.view.process)
                .with(point, model.warp().equals(warp()) ? unshifted : model.toLatent(toOutput(unshifted)))
                .process));
    }

    /** The model as if the points had been run and had returned their medians: the kriging believer. */
    public OutputModel believing(List<double[]> points) {
        return changed(model -> model.view.with(new Posterior(model.view.process).believing(points).process));
    }

    /** This model, with the fits of its levels of fidelity. */
    OutputModel withLevels(List<Fit.OfLevel> levels) {
        return new OutputModel(
                chosen,
                view,
                law,
                new Fit(fit.parameters(), fit.particles(), fit.choice(), levels, fit.rivals()),
                members,
                rivals);
    }

    /** The coarser levels of fidelity whose runs it uses, counted from 0 for the coarsest. */
    public List<Integer> coarseLevels() {
        return CoarseLevel.of(view.process).map(CoarseLevel::indices).orElse(List.of());
    }

    /**
     * The share of the variance at each place that a run at a point would remove.
     *
     * @param level that of the run, if it is one of the {@link #coarseLevels}; any other stands for the finest
     */
    public double[] sharesExplained(Points places, double[] point, int level) {
        double[] effect = CoarseLevel.effect(view.process, places, point, level);
        Prediction now = latent.predict(places);
        double variance = effect[places.size()];
        return Rows.of(
                places.size(),
                i -> now.variance(i) > 0 && variance > 0
                        ? Math.min(1, effect[i] * effect[i] / (variance * now.variance(i)))
                        : 0);
    }

    /** The numbers from which {@link ModelSelector#restore} makes this model again. */
    public Fit fit() {
        return fit;
    }

    /** One sentence for each candidate that the selector took. {@code inputs} are the inputs' names. */
    public List<String> describe(List<String> inputs) {
        return new ChoiceText(chosen, fit, coordinates(inputs)).describe(view.process);
    }

    /** What the selector found that the user should check, as whole sentences. */
    public List<String> warnings(String output, List<String> inputs) {
        return new ChoiceText(chosen, fit, coordinates(inputs)).warnings(output);
    }

    /**
     * Always empty.
     *
     * @deprecated no model now has an assumption that needs a run of its own
     */
    @Deprecated
    public Optional<double[]> nextCheck(Points places, ToDoubleBiFunction<double[], double[]> distance) {
        return Optional.empty();
    }
}
