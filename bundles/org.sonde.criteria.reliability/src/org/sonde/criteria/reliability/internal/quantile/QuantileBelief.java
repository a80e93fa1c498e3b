package org.sonde.criteria.reliability.internal.quantile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.criteria.reliability.internal.event.CrashUncertainty;
import org.sonde.criteria.reliability.internal.event.DataUncertainty;
import org.sonde.criteria.reliability.internal.event.EventBelief;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.goal.Verifier;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.options.text.Decimals;

/** What a model says about a quantile. */
final class QuantileBelief extends EventBelief implements QuantileExcursion {
    /** A crash probability above this share of the tail's probability can move the quantile noticeably. */
    private static final double SHARE_THAT_MATTERS = 0.05;

    private static final int LAWS = 400;

    private final Quantile goal;
    private final QuantileSample sample;
    private final Estimate estimate;
    private final double allowedError;
    private final double tail;
    private final double level;
    private final double tolerance;
    private final Optional<DataUncertainty> data;
    private final Lazy<List<Double>> dataInterval = new Lazy<>(this::dataInterval);

    QuantileBelief(
            Quantile goal,
            QuantileSample sample,
            Estimate estimate,
            double tolerance,
            double allowedError,
            Models models,
            Seed seed) {
        super(
                goal.variables(),
                // This event is shown to the user, so its threshold is rounded like the estimate.
                goal.beyond(Double.parseDouble(Decimals.rounded(estimate.value(), estimate.digits()))),
                goal.passing(sample.model(), estimate.value()),
                sample.integral(goal.passing(sample.model(), estimate.value())),
                models,
                seed);
        this.goal = goal;
        tail = Math.min(goal.level(), 1 - goal.level());
        this.sample = sample;
        level = goal.level();
        this.tolerance = tolerance;
        data = DataUncertainty.of(goal.variables().space()).filter(any -> !model.isFlat());
        this.estimate = estimate;
        this.allowedError = allowedError;
    }

    @Override
    public Contenders contenders(int count) {
        return sample.contenders(count);
    }

    @Override
    public Findings findings() {
        if (model.isFlat()) {
            double only = sample.model().latent().observations().values()[0];
            return new Findings(new Estimate(only, only, only), false, List.of(), List.of());
        }
        List<String> warnings = new ArrayList<>();
        crashes.filter(any -> isLimited())
                .map(crash -> crash.warning(
                        "The quantile and its interval use the predicted output there, which no run confirms."))
                .ifPresent(warnings::add);
        aboutSample().ifPresent(warnings::add);
        if (!isBracketed()) {
            warnings.add("Every run lies on one side of the quantile, so the answer is an extrapolation.");
        }
        return new Findings(
                estimate,
                isPrecise() && probes().isEmpty(),
                crashes.map(CrashUncertainty::figure).stream().toList(),
                warnings);
    }

    @Override
    public List<Figure> furtherFigures() {
        return data.map(known ->
                        DataUncertainty.figures(quantileUnder(known.likeliest()), dataInterval.get(), estimate))
                .orElse(List.of());
    }

    @Override
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>(fixable(tolerance));
        data.ifPresent(any -> keys.put("data-interval", dataInterval.get()));
        return keys;
    }

    private List<Double> dataInterval() {
        List<Map<Integer, Law>> draws = data.orElseThrow().draws(LAWS, seed().derive("data"));
        return DataUncertainty.central(
                Parallel.doubles(LAWS, k -> quantileUnder(data.orElseThrow().under(draws.get(k)))));
    }

    private double quantileUnder(InputMeasure laws) {
        return new RoughQuantile(laws, sample.model(), seed().derive("data")).at(level);
    }

    @Override
    public Optional<Verifier> verifier(int count, Seed seed) {
        return Optional.of(
                new QuantileCheck(goal, goal.reaching(sample.model(), estimate.value()), freshRuns(count, seed)));
    }

    @Override
    public Optional<NoiseLimit> noiseLimit() {
        return noiseLimit(allowedError);
    }

    private boolean isPrecise() {
        return isBracketed() && estimate.errorBound() <= allowedError;
    }

    @Override
    public List<double[]> probes() {
        return crashes.filter(any -> isPrecise() && isLimited())
                .map(CrashUncertainty::probes)
                .orElse(List.of());
    }

    @Override
    public boolean isLimited() {
        return crashes.filter(crash -> crash.mass().upper() > SHARE_THAT_MATTERS * tail)
                .isPresent();
    }
}
