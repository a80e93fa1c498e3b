package org.sonde.criteria.optimization.internal.belief;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Optimum;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.acquisition.Acquisitions;
import org.sonde.criteria.optimization.internal.acquisition.RobustRuns;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.design.CrashRegion;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.NoiseLimit;
import org.sonde.design.goal.Offer;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.Verifier;
import org.sonde.design.goal.Zone;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;

/** What the models say about the best designs. */
public final class OptimumBelief implements Optimum {
    /** If the error bound is over this many times the noise, it is unexplored designs that keep it so. */
    private static final double NEAR_THE_NOISE = 10;

    /** With fewer runs, a noise that was found may only be detail that the runs do not resolve yet. */
    private static final int RUNS_PER_INPUT = 20;

    /** The default tolerance with noise or scatter, where each further digit of accuracy costs many runs. */
    public static final double STATISTICAL_TOLERANCE = 0.01;

    /** The search ignores improvements below this share of the allowed error, and so leaves a settled optimum. */
    static final double WORTHWHILE = 0.1;

    private final Problem problem;
    private final Models models;
    private final Incumbents incumbents;
    private final ResponseSurface surface;
    final double tolerance;
    private final Seed seed;

    private final Lazy<Acquisition> searched = new Lazy<>(() -> improvement(true));
    private final Lazy<List<double[]>> peaks =
            new Lazy<>(() -> incumbents().search().candidates(searched.get()));
    private final Lazy<Findings> bounds = new Lazy<>(() -> new OptimumBounds(this).findings());
    private final Lazy<List<double[]>> lastRuns = new Lazy<>(this::findLastRuns);
    private final Lazy<Optional<Estimate>> atTheEdge = new Lazy<>(this::estimateAtTheEdge);
    private final Lazy<Tolerance> scale;
    private final Lazy<Reliabilities> reliabilities = new Lazy<>(() -> new Reliabilities(this, focus().orElseThrow()));
    private final Lazy<PossibleOptima> possibleOptima = new Lazy<>(() -> new PossibleOptima(this));
    private final Lazy<OptimumTables> tables = new Lazy<>(() -> new OptimumTables(this));

    public OptimumBelief(Problem problem, Models models, double tolerance, Seed seed) {
        this(problem, models, CrashRegion.RISK_TAKEN, tolerance, seed);
    }

    /** Only the designs count whose chance of a crash is below {@code risk}. */
    private OptimumBelief(Problem problem, Models models, double risk, double tolerance, Seed seed) {
        this.problem = problem;
        this.models = models;
        this.tolerance = tolerance;
        this.seed = seed;
        incumbents = new Incumbents(problem, models, risk, seed);
        surface = incumbents.surface();
        scale = new Lazy<>(() -> Tolerance.of(incumbents, tolerance));
    }

    /** The interval over all the designs that may give a result, also those that are too risky to run. */
    private Optional<Estimate> estimateAtTheEdge() {
        return models.crashes()
                .flatMap(any -> new OptimumBelief(problem, models, 0.975, tolerance, seed)
                        .bounds
                        .get()
                        .estimate());
    }

    public Problem problem() {
        return problem;
    }

    public Models models() {
        return models;
    }

    public Incumbents incumbents() {
        return incumbents;
    }

    public ResponseSurface surface() {
        return surface;
    }

    public Seed seed() {
        return seed;
    }

    /** The belief as if the points had been run and had returned their means. */
    OptimumBelief after(List<double[]> points) {
        return points.isEmpty() ? this : new OptimumBelief(problem, models.believing(points), tolerance, seed);
    }

    /** The belief without the runs that have no result. */
    public OptimumBelief known() {
        return models.believed().isEmpty() ? this : new OptimumBelief(problem, models.known(), tolerance, seed);
    }

    /** The first objective. */
    public Response response() {
        return surface.responses().get(0);
    }

    /** The first objective's best value so far, on its response's scale; infinite while no design is feasible. */
    public double threshold() {
        return incumbents.front().isEmpty()
                ? Double.POSITIVE_INFINITY
                : incumbents.front().get(0).values()[0];
    }

    /** The value that a design must improve on to be worth a run. */
    public double aim() {
        double best = threshold();
        return Double.isInfinite(best)
                ? best
                : response()
                        .onScale(response().inUnits(best)
                                - problem.objectives().get(0).sign() * WORTHWHILE * allowed());
    }

    /** How far a value on the first objective's scale is from the best so far, in that objective's units. */
    double distanceFromBest(double value) {
        return Math.abs(response().inUnits(value) - response().inUnits(threshold()));
    }

    /** The tolerance in the first objective's units. */
    double allowed() {
        return scale.get().allowed();
    }

    @Override
    public OptionalDouble allowedError() {
        return OptionalDouble.of(
                problem.isFront()
                        ? tolerance * bounds.get().estimate().orElseThrow().value()
                        : allowed());
    }

    boolean isNearZero() {
        return scale.get().nearZero();
    }

    /** The failure probabilities at the {@link #focus}. */
    Reliabilities reliabilities() {
        return reliabilities.get();
    }

    /**
     * The logarithm of the expected improvement, or of the expected hypervolume improvement. With {@code forSearch},
     * the threshold is the {@link #aim}, and the reference point also allows for the predicted front.
     */
    public Acquisition improvement(boolean forSearch) {
        if (incumbents.front().isEmpty()) {
            return Acquisitions.towardsFeasibility(
                    surface,
                    incumbents.known().isEmpty()
                            ? surface.predicted(List.of(candidates().row(0)), 0, 0)
                            : incumbents.known(),
                    incumbents.scales());
        }
        if (!problem.isFront()) {
            return Acquisitions.improvement(surface, forSearch ? aim() : threshold());
        }
        // Early on, the ends of the front are poorly known. So the search also covers the predicted front.
        List<Design> predicted =
                forSearch ? Design.front(surface.predicted(candidates().rows(), 0, 0)) : List.of();
        return Acquisitions.hypervolume(
                surface, front(), new FrontVolume(this).referenceOnScale(Lists.concat(incumbents.front(), predicted)));
    }

    /** The local maxima of the acquisition function that the search uses, the best first. */
    public List<double[]> peaks() {
        return peaks.get();
    }

    public Shortlist improvements() {
        return runsFor(
                surface.points(peaks()),
                new AcquisitionScorer(
                        this, belief -> belief == this ? searched.get() : belief.improvement(true), true));
    }

    public PossibleOptima possibleOptima() {
        return possibleOptima.get();
    }

    @Override
    public List<Response> objectives() {
        return surface.objectives();
    }

    @Override
    public List<Response> constraints() {
        return surface.constraints();
    }

    @Override
    public List<double[]> front() {
        return Lists.map(incumbents.front(), Design::objectives);
    }

    @Override
    public Points candidates() {
        return incumbents.search().pool();
    }

    @Override
    public Shortlist runsFor(Points designs, Scorer scorer) {

        Shortlist list = new Shortlist(designs, scorer);
        return surface.isRobust()
                ? RobustRuns.shortlist(surface, list, !incumbents.front().isEmpty())
                : list;
    }

    @Override
    public Findings findings() {
        Findings found = bounds.get();
        return new Findings(
                found.estimate()
                        .map(estimate -> atTheEdge
                                .get()
                                .map(edge -> new Estimate(
                                        estimate.value(),
                                        Math.min(estimate.lower(), edge.lower()),
                                        Math.max(estimate.upper(), edge.upper())))
                                .orElse(estimate)),
                found.precise()
                        && lastRuns.get().isEmpty()
                        && (!problem.isReliabilityBased() || reliabilities().areSettled()),
                found.figures(),
                found.warnings());
    }

    /** Whatever the criterion, the next best valleys must be searched, and an optimum's failure probabilities known. */
    @Override
    public List<Offer> offers(Offer criterion) {
        return incumbents.isUninformed()
                ? List.of()
                : List.of(
                        criterion,
                        Offer.before(criterion, lastRuns),
                        Offer.check(() -> problem.isFront() ? List.of() : new DesignChecks(this).points()));
    }

    @Override
    public boolean isLimited() {
        return findings()
                .estimate()
                .filter(any -> !problem.isFront() && crashError() > allowed())
                .isPresent();
    }

    @Override
    public List<ErrorTerm> errors() {
        double whole = findings().estimate().orElseThrow().errorBound();
        return List.of(ErrorTerm.Source.MODEL.of(whole - crashError()), ErrorTerm.Source.CRASHES.of(crashError()));
    }

    /** How far the designs that are too likely to crash widen the interval. */
    private double crashError() {
        return findings().estimate().orElseThrow().errorBound()
                - bounds.get().estimate().orElseThrow().errorBound();
    }

    private List<double[]> findLastRuns() {
        if (!bounds.get().precise()) {
            return List.of();
        }
        return problem.isReliabilityBased()
                ? reliabilities().probes()
                : new Descent(this).fromRival().stream().toList();
    }

    @Override
    public Optional<Zone> zone() {
        return problem.limits().isEmpty() ? Optional.empty() : Optional.of(new InfeasibleZone(problem, surface));
    }

    @Override
    public Optional<NoiseLimit> noiseLimit() {
        OutputModel model = surface.output(0).model();
        if (surface.isRobust()
                || problem.isFront()
                || incumbents.front().isEmpty()
                || model.foundNoise().isPresent()
                        && model.observations().size()
                                < RUNS_PER_INPUT * surface.domain().free().length) {
            return Optional.empty();
        }

        return findings()
                .estimate()
                .flatMap(estimate -> NoiseLimit.of(
                        problem.name(problem.objectives().get(0).output()),
                        model,
                        estimate.value(),
                        estimate.errorBound() / NEAR_THE_NOISE,
                        allowed()))
                .map(limit -> limit.accepting(scale.get().spread() * STATISTICAL_TOLERANCE));
    }

    @Override
    public Scope scope() {
        int[] outputs = problem.outputs();
        Map<Integer, Posterior> posteriors = new LinkedHashMap<>();
        IntStream.range(0, outputs.length)
                .forEach(k ->
                        posteriors.put(outputs[k], surface.output(k).model().latent()));
        problem.thresholds()
                .forEach(limit -> posteriors.putIfAbsent(
                        limit.output(), models.model(limit.output()).latent()));
        return new Scope(problem.variables().space(), posteriors, seed);
    }

    @Override
    public Optional<double[]> focus() {
        List<Design> front = incumbents.front();
        return (front.isEmpty() ? incumbents.nearestMiss() : Optional.of(front.get(front.size() / 2)))
                .map(Design::point);
    }

    @Override
    public List<Detail> details() {
        return tables.get().details();
    }

    @Override
    public Map<String, Object> keys() {
        Map<String, Object> keys = tables.get().keys();
        if (isLimited()) {
            keys.put("limited-by", "crashes");
        }
        return keys;
    }

    @Override
    public Optional<Verifier> verifier(int count, Seed drawing) {
        if (incumbents.front().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                surface.isRobust() ? new RobustDesignCheck(this, count, drawing) : new RerunCheck(this, count));
    }

    @Override
    public List<Plot> plots() {
        return new OptimumPlots(this, tables.get()).all();
    }
}
