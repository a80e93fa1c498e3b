package org.sonde.criteria.reliability.internal.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.reliability.Boundary;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.criteria.reliability.internal.explanation.Drivers;
import org.sonde.criteria.reliability.internal.explanation.Explanation;
import org.sonde.criteria.reliability.internal.explanation.LimitCurves;
import org.sonde.criteria.reliability.internal.explanation.OutputHistograms;
import org.sonde.criteria.reliability.internal.pointwise.PointwiseCriterion;
import org.sonde.design.Variables;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.HiddenRegion;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.goal.Offer;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Threshold;
import org.sonde.design.goal.Zone;
import org.sonde.design.verification.StratifiedSample;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/** The base of this bundle's beliefs: an event, its models, and the integral of its probability. */
public abstract class EventBelief implements Excursion, Zone {
    private static final int PLACES_TO_JUDGE_NOISE = 64;

    /** With so many of a sample's points in an event, its probability is known within a factor of about 1.5. */
    private static final int FEWEST_IN_EVENT = 20;

    protected final Variables variables;
    final InputMeasure measure;
    protected final EventModel model;
    protected final Integral integral;
    protected final Optional<DataUncertainty> data;

    protected final Models models;
    protected final Explanation explanation;
    private final Event event;
    private final Seed seed;

    private final Lazy<Map<ErrorTerm.Source, List<Double>>> dataIntervals = new Lazy<>(this::findDataIntervals);

    protected EventBelief(
            Variables variables, Event event, EventModel model, Integral integral, Models models, Seed seed) {
        this.variables = variables;
        this.event = event;
        this.model = model;
        this.integral = integral;
        this.seed = seed;
        measure = InputMeasure.of(variables.space());
        this.models = models;
        explanation = new Explanation(variables.space(), measure, model, integral, seed);
        data = DataUncertainty.of(variables.space()).filter(any -> !model.isFlat());
    }

    @Override
    public final List<Boundary> boundaries() {
        return Lists.map(model.limits(), each -> {
            Posterior posterior = model.posterior(each.output());
            double spread = posterior.observations().spread();
            return new Boundary(
                    posterior,
                    each.limit(),
                    model.limits().size() > 1 && spread > 0 ? spread : 1,
                    points -> model.relevance(each, points));
        });
    }

    @Override
    public final WeightedPoints integrationPoints() {
        return integral.points();
    }

    @Override
    public final WeightedPoints mostUncertain(int count) {
        return integral.mostUncertain(count, inflation(), seed.derive("pruning"));
    }

    @Override
    public final Points drawFromMargin(int count) {
        return integral.thin(count, Normal::bernoulliVariance, seed.derive("margin"))
                .points();
    }

    @Override
    public final double vorobevLevel() {
        return Vorobev.level(integral);
    }

    @Override
    public final Scope scope() {
        Map<Integer, Posterior> models = new LinkedHashMap<>();
        event.outputs().forEach(output -> models.put(output, model.posterior(output)));
        return new Scope(variables.space(), models, seed);
    }

    @Override
    public final Seed seed() {
        return seed;
    }

    @Override
    public final double inflation() {
        return model.inflation();
    }

    /** If an output has had one value in all the runs, the runs fill the space; or every second one, if others vary. */
    @Override
    public final List<Offer> offers(Offer criterion) {
        List<Offer> offers = new ArrayList<>();
        unsettledCrashes().ifPresent(crash -> offers.add(crash.offer(criterion)));
        if (model.isFlat() || model.flatOutputs() > 0 && model.runs().size() % 2 == 1) {
            return offers;
        }
        boolean drawn = measure.sample().isEmpty();
        boolean movable = drawn
                && variables.space().inputs().stream().noneMatch(input -> input.isDiscrete() && !input.isConstant());
        offers.add(movable ? criterion.moving(this::atARoundingEdge) : criterion);
        for (int output : drawn ? event.outputs() : List.<Integer>of()) {
            offers.add(
                    Offer.check(() -> NoiseCheck.next(model.model(output), measure.law(), seed.derive("noise check"))));
        }
        return offers;
    }

    private double[] atARoundingEdge(double[] point) {
        return RoundingEdge.near(
                point, model.model(leastCertain(Points.of(point)).output()), measure.law());
    }

    /** Present while runs should be spent on the probability of a crash. */
    protected abstract Optional<CrashUncertainty> unsettledCrashes();

    @Override
    public final Optional<HiddenRegion> hidden() {
        return Optional.of(measure)
                .filter(laws -> laws.sample().isEmpty())
                .map(laws -> EmptyHalfSpaces.find(
                        variables.space().inputs(), laws.law(), model, integral, seed.derive("hidden")));
    }

    /** The 95% interval of the answer under the laws that the data allow. */
    protected abstract List<Double> overLaws(DataUncertainty laws);

    /** The answer if the probability that the {@link #integral} is of had another value. */
    protected abstract double answerAt(double probability);

    private Map<ErrorTerm.Source, List<Double>> findDataIntervals() {
        Map<ErrorTerm.Source, List<Double>> intervals = new EnumMap<>(ErrorTerm.Source.class);
        data.ifPresent(laws -> intervals.put(ErrorTerm.Source.DATA, overLaws(laws)));
        if (!model.isFlat()) {
            SampleUncertainty.of(variables.space())
                    .map(sample -> sample.interval(integral, seed.derive("sample")))
                    .ifPresent(ends -> intervals.put(ErrorTerm.Source.SAMPLE, Rows.boxed(Ranks.sorted(new double[] {
                        answerAt(ends.lower()), answerAt(ends.upper())
                    }))));
        }
        return intervals;
    }

    /** The errors from few measurements and from a short sample. */
    protected final List<ErrorTerm> dataErrors(double answer) {
        List<ErrorTerm> terms = new ArrayList<>();
        dataIntervals
                .get()
                .forEach((source, ends) -> terms.add(source.of(Math.max(answer - ends.get(0), ends.get(1) - answer))));
        return terms;
    }

    /** The figures of the data, given the answer under the likeliest laws. */
    protected final List<Figure> dataFigures(ToDoubleFunction<InputMeasure> answer, Estimate estimate) {
        return data.map(laws -> DataUncertainty.figures(
                        answer.applyAsDouble(laws.likeliest()),
                        Objects.requireNonNull(dataIntervals.get().get(ErrorTerm.Source.DATA)),
                        estimate))
                .orElse(List.of());
    }

    /** The key {@code data-interval}, and {@code fixable} for a relative change in the probability below a share. */
    protected final Map<String, Object> keys(double share) {
        Map<String, Object> keys = new LinkedHashMap<>();
        List<String> fixable = !isTheAnswer() && findings().precise() ? explanation.fixable(share) : List.of();
        if (!fixable.isEmpty()) {
            keys.put("fixable", fixable);
        }
        DoubleSummaryStatistics ends = dataIntervals.get().values().stream()
                .flatMap(List::stream)
                .mapToDouble(end -> end)
                .summaryStatistics();
        if (ends.getCount() > 0) {
            keys.put("data-interval", List.of(ends.getMin(), ends.getMax()));
        }
        if (isLimited()) {
            keys.put("limited-by", "crashes");
        }
        return keys;
    }

    /** The limit about which the models are least certain at some points. */
    private Threshold leastCertain(Points points) {
        return model.limits().stream()
                .max(Comparator.comparingDouble(each -> Rows.sum(Rows.map(
                        each.limit().zScores(model.posterior(each.output()).predict(points)),
                        Normal::bernoulliVariance))))
                .orElseThrow();
    }

    /** Compares the model's standard deviation with the noise of one run, where the event is uncertain. */
    @Override
    public Optional<NoiseLimit> noiseLimit() {
        if (!model.isBracketed()) {
            return Optional.empty();
        }
        Points places = integral.mostUncertain(PLACES_TO_JUDGE_NOISE, model.inflation(), seed.derive("noise"))
                .points();
        if (places.size() == 0) {
            return Optional.empty();
        }
        Threshold limit = leastCertain(places);
        if (!event.outputs().contains(limit.output())) {
            return Optional.empty();
        }
        OutputModel output = model.model(limit.output());
        Prediction there = output.latent().predict(places);
        double sd = Ranks.quantile(
                IntStream.range(0, places.size())
                        .mapToDouble(there::sd)
                        .sorted()
                        .toArray(),
                0.75);
        double level = limit.limit().threshold();
        return NoiseLimit.of(
                variables.outputNames().get(limit.output()),
                output,
                output.toOutput(level),
                0.5 * (output.toOutput(level + sd) - output.toOutput(level - sd)),
                allowedError().orElseThrow());
    }

    @Override
    public List<Plot> plots() {
        if (model.isFlat()) {
            return List.of();
        }
        List<Plot> plots = new ArrayList<>();
        if (integral.value() > EventProbability.RESOLUTION) {
            plots.addAll(new LimitCurves(variables, event, models).plots(integral, seed.derive("curves")));
        }
        plots.addAll(new OutputHistograms(variables, event, models).plots(seed.derive("histograms")));
        explanation.drivers(described()).map(Drivers::plot).ifPresent(plots::add);
        return plots;
    }

    @Override
    public List<Detail> details() {
        return Stream.concat(explanation.regions(described()).stream(), explanation.drivers(described()).stream())
                .toList();
    }

    @Override
    public final Optional<double[]> focus() {
        return explanation.designPoint();
    }

    /** A warning if the user's sample has too few points in the event for its probability to be known. */
    protected final Optional<String> aboutSample() {
        return variables
                .space()
                .sample()
                .filter(sample -> !model.isFlat()
                        && integral.value() * Resampling.effectiveSize(sample.weights()) < FEWEST_IN_EVENT)
                .map(
                        sample -> "The sample is too small for this answer: of its " + sample.size() + " points, about "
                                + Math.round(integral.value() * sample.size())
                                + (integral.opposite() ? " do not have " : " have ") + described()
                                + ". The interval is for this sample alone. Give more points. For measurements, give each input a law with 'data'.");
    }

    /** Where to check the event's probability. */
    protected final StratifiedSample freshRuns(int count, Seed drawing) {
        return new StratifiedSample(model, RandomInputs.of(variables.space()), models.runs(), count, drawing);
    }

    /** The event in words. */
    protected final String described() {
        return model.describe(event.describe(variables.outputs()));
    }

    @Override
    public final Optional<Zone> zone() {
        return Optional.of(this);
    }

    @Override
    public final Event event() {
        return event;
    }

    @Override
    public final double[] coverage(Points points) {
        return Rows.map(model.zScores(points), Normal::cdf);
    }

    @Override
    public final Scorer doubt(boolean timesDeviation) {
        return PointwiseCriterion.summed(this, (z, sd) -> (timesDeviation ? sd : 1) * Normal.bernoulliVariance(z));
    }
}
