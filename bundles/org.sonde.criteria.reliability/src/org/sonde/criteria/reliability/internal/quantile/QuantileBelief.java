package org.sonde.criteria.reliability.internal.quantile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.criteria.reliability.internal.event.CrashUncertainty;
import org.sonde.criteria.reliability.internal.event.DataUncertainty;
import org.sonde.criteria.reliability.internal.event.EventBelief;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Verifier;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** What a model says about a quantile. */
final class QuantileBelief extends EventBelief implements QuantileExcursion {

    private static final int LAWS = 400;

    private final Quantile goal;
    private final QuantileSample sample;
    private final Estimate estimate;
    private final double allowedError;
    private final double tolerance;
    private final Optional<CrashUncertainty> crashes;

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
                goal.passing(models, estimate.value()),
                sample.integral(goal.passing(models, estimate.value())),
                models,
                seed);
        this.goal = goal;

        this.sample = sample;

        this.tolerance = tolerance;
        crashes = CrashUncertainty.of(goal.variables().space(), models, seed);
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
                .map(crash -> crash.warning("The interval covers any output there."))
                .ifPresent(warnings::add);
        aboutSample().ifPresent(warnings::add);
        if (!model.isBracketed()) {
            warnings.add("Every run lies on one side of the quantile, so the answer is an extrapolation.");
        }
        return new Findings(
                withCrashes(),
                isPrecise() && unsettledCrashes().isEmpty(),
                crashes.map(CrashUncertainty::figure).stream().toList(),
                warnings);
    }

    @Override
    public List<Figure> furtherFigures() {
        return dataFigures(this::quantileUnder, estimate);
    }

    @Override
    public Map<String, Object> keys() {
        return keys(tolerance);
    }

    @Override
    public List<ErrorTerm> errors() {
        double sampling = 2 * sample.samplingError();
        List<ErrorTerm> own = List.of(
                ErrorTerm.Source.MODEL.of(
                        Math.sqrt(Math.max(0, Math.pow(estimate.errorBound(), 2) - sampling * sampling))),
                ErrorTerm.Source.SAMPLING.of(sampling),
                ErrorTerm.Source.CRASHES.of(withCrashes().errorBound() - estimate.errorBound()));
        return Lists.concat(own, dataErrors(estimate.value()));
    }

    /** Of the inputs that crash, those predicted to be in the tail may not be, and the others may be. */
    private Estimate withCrashes() {
        return crashes.map(crash -> {
                    double inTail = crash.within(model);
                    double[] shifts = Ranks.sorted(new double[] {
                        sample.shift(-inTail),
                        sample.shift(Math.max(0, crash.mass().upper() - inTail))
                    });
                    return new Estimate(estimate.value(), estimate.lower() + shifts[0], estimate.upper() + shifts[1]);
                })
                .orElse(estimate);
    }

    private boolean isPrecise() {
        return model.isBracketed() && estimate.errorBound() <= allowedError;
    }

    @Override
    protected final Optional<CrashUncertainty> unsettledCrashes() {
        return crashes.filter(crash -> isPrecise() && isLimited() && !crash.isSettled());
    }

    @Override
    protected double answerAt(double probability) {
        return estimate.value() + sample.shift(probability - integral.value());
    }

    @Override
    protected List<Double> overLaws(DataUncertainty laws) {
        List<InputMeasure> draws = laws.draws(LAWS, seed().derive("data"));
        return DataUncertainty.central(Parallel.doubles(LAWS, k -> quantileUnder(draws.get(k))));
    }

    private double quantileUnder(InputMeasure laws) {
        return new RoughQuantile(laws, sample.model(), seed().derive("data")).at(goal.level());
    }

    @Override
    public Optional<Verifier> verifier(int count, Seed seed) {
        return Optional.of(
                new QuantileCheck(goal, goal.reaching(sample.model(), estimate.value()), freshRuns(count, seed)));
    }

    @Override
    public OptionalDouble allowedError() {
        return OptionalDouble.of(allowedError);
    }

    @Override
    public boolean isLimited() {
        return withCrashes().errorBound() - estimate.errorBound() > allowedError;
    }
}
