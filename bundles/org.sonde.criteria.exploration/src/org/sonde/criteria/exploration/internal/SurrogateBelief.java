package org.sonde.criteria.exploration.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.text.Decimals;

/** How well a model predicts, and what it says of the output's distribution and of the inputs that matter. */
final class SurrogateBelief implements Belief {
    private static final int RESAMPLES = 400;

    /** More runs gain little once the error is within this factor of a noise that is well known. */
    private static final double NEAR_THE_NOISE = 1.3;

    private static final int RUNS_PER_INPUT = 15;

    private final Surrogate goal;
    private final Posterior model;
    private final double tolerance;

    /** The share of the variance that is noise or rounding. */
    private final double unpredictable;

    private final Seed seed;
    private final Lazy<Estimate> predictivity = new Lazy<>(this::predictivity);
    private final Lazy<Optional<SobolIndices>> indices;
    private final Lazy<Optional<ShapleyEffects>> effects;
    private final Lazy<Distribution> distribution;

    SurrogateBelief(Surrogate goal, Models models, double tolerance, Seed seed) {
        OutputModel output = models.model(goal.output());
        OutputFigures method = new OutputFigures(output, models.inflation(goal.output()));
        this.goal = goal;
        model = output.latent();
        double[] values = model.observations().values();
        unpredictable = Rows.sum(Rows.map(
                        values, value -> Math.pow(output.noiseAt(value), 2) + Math.pow(output.stepAt(value), 2) / 12))
                / Moments.squares(values);
        this.tolerance = tolerance;
        this.seed = seed;
        InputSpace space = goal.variables().space();
        indices = new Lazy<>(() -> isFlat() || whyNoIndices().isPresent() || space.isCorrelated()
                ? Optional.empty()
                : Optional.of(new SobolIndices(method, space, seed.derive("indices"))));
        effects = new Lazy<>(() -> isFlat() || whyNoIndices().isPresent()
                ? Optional.empty()
                : Optional.of(new ShapleyEffects(method, space, seed.derive("effects"))));
        distribution = new Lazy<>(() -> new Distribution(method, space, goal.named(), seed.derive("distribution")));
    }

    private boolean isFlat() {
        return model.observations().spread() == 0;
    }

    private Estimate predictivity() {
        double[] values = model.observations().values();
        double total = Moments.squares(values);
        Prediction leftOut = model.leaveOneOut();
        return predictivity(Rows.of(values.length, i -> Math.pow(values[i] - leftOut.mean(i), 2) / total), seed);
    }

    /**
     * Q², with an interval from resampling the runs. {@code shares} are their squared errors, as shares of the
     * variation.
     */
    static Estimate predictivity(double[] shares, Seed seed) {
        RandomStream random = seed.derive("resamples").stream();
        return Estimate.among(
                1 - Rows.sum(shares),
                DoubleStream.generate(() -> 1 - Rows.sum(Rows.map(shares, any -> shares[random.below(shares.length)])))
                        .limit(RESAMPLES)
                        .toArray());
    }

    /** Present if the inputs depend on each other by more than a Gaussian copula. */
    private Optional<String> whyNoIndices() {
        InputSpace space = goal.variables().space();
        if (!space.conditions().isEmpty()
                || space.inputs().stream().anyMatch(input -> input.given().isPresent())) {
            return Optional.of((space.conditions().isEmpty() ? "The laws" : "The conditions")
                    + " make the inputs depend on each other, so Sobol indices do not apply.");
        }
        return space.sample()
                .or(() -> space.partialSample().filter(some -> some.points().dimension() > 1))
                .map(
                        any ->
                                "The inputs of a sample may be correlated, so Sobol indices do not apply. To get them, give each input a law in place of the sample.");
    }

    @Override
    public Findings findings() {
        List<String> warnings = new ArrayList<>(whyNoIndices().stream().toList());
        if (warnings.isEmpty() && goal.variables().space().isCorrelated()) {
            warnings.add("The inputs are correlated, so Sobol indices do not apply. Read the Shapley effects.");
        }
        if (isFlat() || !Double.isFinite(predictivity.get().errorBound())) {
            return new Findings(Optional.empty(), false, List.of(), warnings);
        }
        if (isLimited()) {
            warnings.add("Noise or rounding is " + Decimals.rounded(100 * unpredictable, 2) + "% of the variance of '"
                    + goal.named().name()
                    + "', and no model can predict that. Reduce it in the solver, or accept this Q².");
        } else if (predictivity.get().value() < 0.8) {
            warnings.add(
                    "The model predicts the runs poorly, so its distribution and indices are rough. More runs would help.");
        }
        return new Findings(
                predictivity.get(), 1 - predictivity.get().value() <= tolerance || isLimited(), List.of(), warnings);
    }

    /** No model can predict a run's noise, so that share of the variance is always left. */
    @Override
    public boolean isLimited() {
        double left = 1 - predictivity.get().value();
        return !isFlat()
                && left > tolerance
                && unpredictable > tolerance
                && left < NEAR_THE_NOISE * unpredictable
                && model.degreesOfFreedom()
                        > RUNS_PER_INPUT * goal.variables().space().dimension();
    }

    @Override
    public Scope scope() {
        return new Scope(goal.variables().space(), Map.of(goal.output(), model), seed);
    }

    @Override
    public List<Detail> details() {
        return shown(known -> known.table(goal.named()), known -> known.table(goal.named()), Distribution::table);
    }

    @Override
    public List<Plot> plots() {
        return shown(known -> known.plot(goal.named()), known -> known.plot(goal.named()), Distribution::plot);
    }

    private <T> List<T> shown(
            Function<SobolIndices, T> ofIndices,
            Function<ShapleyEffects, T> ofEffects,
            Function<Distribution, T> ofDistribution) {
        return isFlat()
                ? List.of()
                : Lists.concat(
                        indices.get().map(ofIndices).stream().toList(),
                        effects.get().map(ofEffects).stream().toList(),
                        List.of(ofDistribution.apply(distribution.get())));
    }

    @Override
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        findings().estimate().ifPresent(estimate -> keys.put("q2", estimate.value()));
        indices.get().ifPresent(known -> keys.put("sobol", known.byInput()));
        effects.get().ifPresent(known -> keys.put("shapley", known.byInput()));
        if (isLimited()) {
            keys.put("limited-by", "noise");
        }
        return keys;
    }
}
