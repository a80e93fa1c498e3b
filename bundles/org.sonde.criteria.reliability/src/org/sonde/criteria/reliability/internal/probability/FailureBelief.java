package org.sonde.criteria.reliability.internal.probability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.criteria.reliability.internal.event.CrashUncertainty;
import org.sonde.criteria.reliability.internal.event.DataUncertainty;
import org.sonde.criteria.reliability.internal.event.EventBelief;
import org.sonde.criteria.reliability.internal.event.ProbabilityInterval;
import org.sonde.design.Variables;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.goal.Verifier;
import org.sonde.design.interval.PathInterval;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.special.Normal;

/** What the models say about the probability of an event. */
class FailureBelief extends EventBelief {
    /** An interval's lower end is near if it is within this share of the estimate. */
    private static final double NEAR = 0.2;

    /** An interval is lopsided if its upper end is this many times as far from the estimate as its lower end. */
    private static final double LOPSIDED = 2;

    final double tolerance;
    private @Nullable Estimate runnableInterval;
    private final Optional<DataUncertainty> data;
    private final Lazy<List<Double>> dataInterval;

    FailureBelief(Variables variables, Event event, Models models, double tolerance, Seed seed) {
        this(variables, event, EventModel.of(event, models), models, tolerance, seed);
    }

    private FailureBelief(
            Variables variables, Event event, EventModel model, Models models, double tolerance, Seed seed) {
        super(
                variables,
                event,
                model,
                InputMeasure.of(variables.space()).integrate(model, tolerance, seed.derive("integral")),
                models,
                seed);
        this.tolerance = tolerance;
        data = DataUncertainty.of(variables.space()).filter(any -> !model.isFlat());
        dataInterval = new Lazy<>(() -> data.orElseThrow().interval(integral, model, seed.derive("data")));
    }

    @Override
    public Findings findings() {
        Findings volume = volume();
        double probability = volume.estimate().orElseThrow().value();
        if (model.isFlat()) {
            return volume;
        }
        List<String> warnings = new ArrayList<>(volume.warnings());
        aboutSample().ifPresent(warnings::add);
        if (probability > 0.5) {
            warnings.add(
                    "Failure is more likely than not. Check the inequality: failure is set as " + described() + ".");
        }
        List<Figure> figures = new ArrayList<>();
        if (integral.value() > ProbabilityInterval.RESOLUTION) {
            if (probability < 0.1) {
                figures.add(new Figure("one-in", "That is about 1 in", 1 / probability, 2));
            }
            double index =
                    (integral.opposite() ? 1 : -1) * Normal.quantile(Math.min(integral.value(), Math.nextDown(1.0)));
            figures.add(new Figure("reliability-index", "Reliability index:", index, 3));
        }
        figures.addAll(volume.figures());
        return new Findings(volume.estimate(), volume.precise(), figures, warnings);
    }

    @Override
    public List<Figure> furtherFigures() {
        return data.map(known -> {
                    Integral fitted = known.likeliest().integrate(model, tolerance, seed().derive("fitted"));
                    return DataUncertainty.figures(
                            fitted.opposite() ? 1 - fitted.value() : fitted.value(),
                            dataInterval.get(),
                            volume().estimate().orElseThrow());
                })
                .orElse(List.of());
    }

    @Override
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>(isTheAnswer() ? Map.of() : fixable(tolerance));
        data.ifPresent(any -> keys.put("data-interval", dataInterval.get()));
        return keys;
    }

    @Override
    public Optional<Verifier> verifier(int count, Seed seed) {
        return Optional.of(new ProbabilityCheck(quantity(), asked(), event(), models, freshRuns(count, seed)));
    }

    String quantity() {
        return new FailureProbability(variables, asked()).quantity();
    }

    /** The event as the user gave it. */
    Event asked() {
        return event();
    }

    /** The event's probability. The only extra figure is the probability of a crash. */
    final Findings volume() {
        boolean seen = model.occurrences() > 0;
        if (model.isFlat()) {
            return new Findings(new Estimate(seen ? 1 : 0, 0, 1), false, List.of(), List.of());
        }
        Estimate rarer = rarer();
        return new Findings(
                integral.opposite() ? new Estimate(1 - rarer.value(), 1 - rarer.upper(), 1 - rarer.lower()) : rarer,
                isRunnablePartPrecise() && probes().isEmpty(),
                crashes.map(CrashUncertainty::figure).stream().toList(),
                Stream.concat(
                                crashes
                                        .filter(any -> isLimitedByCrashes())
                                        .map(crash -> crash.warning(
                                                "The interval covers both cases: that none of these inputs gives "
                                                        + described() + ", and that all do."))
                                        .stream(),
                                (isBracketed()
                                                ? List.<String>of()
                                                : List.of((seen ? "Every" : "No") + " run has had " + described()
                                                        + ", so the answer is an extrapolation."
                                                        + (seen ? "" : " Read the interval's upper end as a bound.")))
                                        .stream())
                        .toList());
    }

    private Estimate runnableInterval() {
        if (runnableInterval == null) {
            runnableInterval = ProbabilityInterval.of(runnable, model, seed().derive("interval"));
        }
        return runnableInterval;
    }

    /**
     * Once the limit state is known, the interval's lower end is near. Its upper end may stay far, from the tails over
     * the safe inputs.
     */
    @Override
    public final double inflation() {
        if (!isBracketed() || model.isFlat()) {
            return 1;
        }
        Estimate known = runnableInterval();
        double below = known.value() - known.lower();
        return below < NEAR * known.value() && known.upper() - known.value() > LOPSIDED * below
                ? PathInterval.INFLATION
                : 1;
    }

    /** The probability of the event or of its complement, whichever is rarer. */
    private Estimate rarer() {
        return crashes.map(crash -> crash.bothReadings(runnableInterval())).orElseGet(this::runnableInterval);
    }

    /**
     * If the solver crashes before the limit is reached, no run can exceed it. The tolerance is then relative to the crashes'
     * mass.
     */
    private boolean isRunnablePartPrecise() {
        double scale = isBracketed()
                ? integral.value()
                : crashes.map(crash -> crash.mass().lower()).orElse(0.0);
        return model.flatOutputs() == 0 && scale > 0 && runnableInterval().errorBound() <= tolerance * scale;
    }

    @Override
    public final List<double[]> probes() {
        return crashes.filter(any -> isRunnablePartPrecise() && isLimitedByCrashes())
                .map(CrashUncertainty::probes)
                .orElse(List.of());
    }

    @Override
    public final Optional<NoiseLimit> noiseLimit() {
        return isLimited() ? Optional.empty() : noiseLimit(tolerance * integral.value());
    }

    @Override
    public boolean isLimited() {
        return isLimitedByCrashes();
    }

    private boolean isLimitedByCrashes() {
        return crashes.isPresent()
                && !model.isFlat()
                && (!isBracketed() || rarer().errorBound() > tolerance * integral.value());
    }
}
