package org.sonde.criteria.reliability.internal.probability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sonde.criteria.reliability.internal.event.CrashUncertainty;
import org.sonde.criteria.reliability.internal.event.DataUncertainty;
import org.sonde.criteria.reliability.internal.event.EventBelief;
import org.sonde.criteria.reliability.internal.explanation.OwnProbabilities;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.goal.Verifier;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.special.Normal;

/**
 * What the models say about the probability of an event. If crashes have no meaning, its integral is over the inputs
 * that give a result, and the interval's upper end has all those that crash too.
 */
class FailureBelief extends EventBelief {
    private static final String CRASH_REMEDY =
            "Say what a crash means, with 'crashes: failure' or 'crashes: safe' in the goal.";

    final FailureProbability goal;
    final double tolerance;
    private final EventProbability probability;
    private final Optional<CrashUncertainty> crashes;
    private final Estimate estimate;

    /** {@code event} is the goal's, unless that cannot happen. */
    FailureBelief(FailureProbability goal, Event event, Models models, double tolerance, Seed seed) {
        this(
                goal,
                event,
                probability(
                        InputMeasure.of(goal.variables().space()),
                        new EventModel(event, models, goal.crashes().or(() -> Optional.of(CrashMeaning.SAFE))),
                        tolerance,
                        seed),
                models,
                tolerance,
                seed);
    }

    private FailureBelief(
            FailureProbability goal,
            Event event,
            EventProbability probability,
            Models models,
            double tolerance,
            Seed seed) {
        super(goal.variables(), event, probability.model(), probability.integral(), models, seed);
        this.goal = goal;
        this.probability = probability;
        this.tolerance = tolerance;
        crashes = goal.crashes().isPresent() ? Optional.empty() : CrashUncertainty.of(variables.space(), models, seed);
        Estimate own = probability.estimate();
        estimate = crashes.map(crash -> new Estimate(
                        Math.min(1, own.value() + crash.within(EventModel.of(event, models))),
                        own.lower(),
                        Math.min(1, own.upper() + crash.mass().upper())))
                .orElse(own);
    }

    private static EventProbability probability(InputMeasure measure, EventModel model, double tolerance, Seed seed) {
        return measure.probability(model, tolerance, seed.derive("integral"));
    }

    @Override
    public Findings findings() {
        Findings volume = volume();
        if (model.isFlat()) {
            return volume;
        }
        List<String> warnings = new ArrayList<>(volume.warnings());
        aboutSample().ifPresent(warnings::add);
        if (estimate.value() > 0.5) {
            warnings.add(
                    "Failure is more likely than not. Check the inequality: failure is set as " + described() + ".");
        }
        List<Figure> figures = new ArrayList<>();
        if (integral.value() > EventProbability.RESOLUTION && !isLimited()) {
            if (estimate.value() < 0.1) {
                figures.add(new Figure("one-in", "That is about 1 in", 1 / estimate.value(), 2));
            }
            double index = (integral.opposite() ? 1 : -1) * Normal.quantile(Math.min(rarer(), Math.nextDown(1.0)));
            figures.add(new Figure("reliability-index", "Reliability index:", index, 3));
        }
        figures.addAll(volume.figures());
        return new Findings(volume.estimate(), volume.precise(), figures, warnings);
    }

    /** The event's probability. The only figure is the probability of a crash. */
    final Findings volume() {
        boolean seen = model.hasOccurred();
        if (model.isFlat()) {
            return new Findings(new Estimate(seen ? 1 : 0, 0, 1), false, List.of(), List.of());
        }
        List<String> warnings = new ArrayList<>();
        crashes.filter(any -> isLimited())
                .ifPresent(crash ->
                        warnings.add(crash.warning("The interval covers both cases: that none of these inputs gives "
                                + described() + ", and that all do. " + CRASH_REMEDY)));
        if (!model.isBracketed()) {
            warnings.add(
                    (seen ? "Every" : "No") + " run has had " + described() + ", so the answer is an extrapolation."
                            + (seen ? "" : " Read the interval's upper end as a bound."));
        }
        return new Findings(
                estimate,
                isPreciseApartFromCrashes() && unsettledCrashes().isEmpty(),
                crashes.map(CrashUncertainty::figure).stream().toList(),
                warnings);
    }

    /** The estimate, or its complement if that is less. */
    private double rarer() {
        return crashes.isEmpty() ? integral.value() : Math.min(estimate.value(), 1 - estimate.value());
    }

    /** No run is spent on an error that is small beside that of the crashes, which no run removes. */
    private boolean isPreciseApartFromCrashes() {
        double ofCrashes = crashes.map(crash -> crash.mass().lower() / 4).orElse(0.0);
        double allowed = model.isBracketed()
                ? Math.max(tolerance * rarer(), Math.min(ofCrashes, integral.value() / 4))
                : ofCrashes;
        return (model.flatOutputs() == 0
                        || model.isBracketed() && event().outputs().size() == 1)
                && allowed > 0
                && probability.rarer().errorBound() <= allowed;
    }

    /** Present while the mass of the crashes matters, and is the greatest error that runs can shrink. */
    @Override
    protected final Optional<CrashUncertainty> unsettledCrashes() {
        return crashes.filter(crash -> isLimited()
                && !crash.isSettled()
                && (isPreciseApartFromCrashes()
                        || crash.mass().errorBound() > probability.rarer().errorBound()));
    }

    @Override
    public boolean isLimited() {
        return crashes.filter(crash -> !model.isFlat()
                        && estimate.errorBound() > tolerance * rarer()
                        && (isPreciseApartFromCrashes() || crash.mass().upper() > tolerance * rarer()))
                .isPresent();
    }

    @Override
    public List<ErrorTerm> errors() {
        ErrorTerm ofCrashes = new ErrorTerm(
                ErrorTerm.Source.CRASHES,
                crashes.map(crash -> crash.mass().upper()).orElse(0.0),
                CRASH_REMEDY);
        return model.isFlat()
                ? List.of()
                : Lists.concat(probability.errors(), List.of(ofCrashes), dataErrors(estimate.value()));
    }

    @Override
    protected final List<Double> overLaws(DataUncertainty laws) {
        return laws.interval(integral, model, seed().derive("data"));
    }

    @Override
    protected final double answerAt(double rarer) {
        return integral.opposite() ? 1 - rarer : rarer;
    }

    @Override
    public List<Figure> furtherFigures() {
        return dataFigures(
                laws -> probability(laws, model, tolerance, seed().derive("fitted"))
                        .estimate()
                        .value(),
                estimate);
    }

    @Override
    public List<Detail> details() {
        boolean system = event().thresholds().size() > 1 && !model.isFlat();
        return Lists.concat(
                super.details(),
                system
                        ? List.of(
                                OwnProbabilities.table(variables, event(), models, tolerance, seed().derive("limits")))
                        : List.of(),
                probability
                        .sampler()
                        .filter(any -> !isTheAnswer())
                        .map(sampler ->
                                explanation.sensitivities(sampler, findings().precise()))
                        .orElse(List.of()));
    }

    @Override
    public Map<String, Object> keys() {
        return keys(tolerance);
    }

    @Override
    public final OptionalDouble allowedError() {
        return OptionalDouble.of(tolerance * integral.value());
    }

    @Override
    public final Optional<NoiseLimit> noiseLimit() {
        return isLimited() ? Optional.empty() : super.noiseLimit();
    }

    @Override
    public Optional<Verifier> verifier(int count, Seed seed) {
        return Optional.of(new ProbabilityCheck(goal, event(), models, freshRuns(count, seed)));
    }
}
