package org.sonde.criteria.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.Run;
import org.sonde.design.goal.Models;
import org.sonde.design.interval.PathInterval;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

/** The state of an optimisation: the best designs so far, and the best that the models still allow. */
public final class Incumbents {
    private static final int CENTRES = 5;
    private static final int MOST_PREDICTED = 40;

    /** The least level of the bounds, which must hold at all designs at once. Bad predictions widen them. */
    private static final double CONFIDENCE = 0.999;

    private static final int MOST_CORRECTIONS = 4;

    /** The acquisition functions peak about this many standard deviations inside the constraints. */
    private static final double[] CLEARANCES = {0, 1, PathInterval.SURE};

    private final ResponseSurface surface;
    private final AcquisitionSearch search;

    private final double[] scales;

    private final double deviations;

    private final List<Design> known;

    private final List<Design> front;

    private final Seed seed;
    private final boolean listed;
    private final Lazy<List<Design>> optimistic;
    private final Lazy<Optional<Design>> nearestMiss;

    /** Only the designs count whose chance of a crash is below {@code risk}. */
    public Incumbents(Problem problem, Models models, double risk, Seed seed) {
        this.seed = seed;
        ResponseSurface first = ResponseSurface.of(problem, models, risk);
        Domain domain = first.domain();
        scales = first.scales();
        int objective = problem.objectives().get(0).output();
        double inflation = Arrays.stream(problem.allOutputs())
                .filter(output -> !models.model(output).isKnown())
                .mapToDouble(models::inflation)
                .max()
                .orElse(1);
        Student law =
                new Student(Math.max(3, models.known().model(objective).latent().degreesOfFreedom()));
        deviations = Math.max(law.quantile(CONFIDENCE), inflation * law.quantile(0.975));
        List<Design> runs = runs(first, problem, models);
        List<double[]> promising = promising(runs, domain);
        listed = domain.listed().isPresent();
        WeightedPoints rule = about(first, promising, "pool");
        List<double[]> pool = runnable(
                domain,
                Lists.concat(listed ? List.of() : promising, rule.points().rows()));
        List<double[]> starts = listed
                ? pool
                : runnable(domain, Lists.concat(Lists.map(runs, run -> domain.snapped(run.point())), pool));
        List<double[]> favourites = listed
                ? List.of()
                : runnable(
                        domain,
                        promising.stream().limit(first.isRobust() ? 1 : 2).toList());
        Predicted predicted =
                predicted(new BestDesigns(first, starts, listed, scales, seed.derive("evolution")), favourites);
        BestDesigns best = predicted.search;
        surface = best.surface();
        optimistic = new Lazy<>(() -> best.find(-deviations, -deviations, predicted.favourites));
        search = new AcquisitionSearch(
                surface,
                surface.points(
                        isPlain() || listed
                                ? pool
                                : Stream.of(
                                                pool.stream(),
                                                optimistic.get().stream().map(Design::point),
                                                nearOptimum(best, predicted.favourites))
                                        .flatMap(Function.identity())
                                        .toList()),
                listed,
                seed.derive("search"));
        known = surface.isExact()
                ? Lists.filter(runs, run -> domain.holds(run.point()))
                : problem.isSimple()
                        ? surface.predicted(search.peaks(bound(-PathInterval.SURE)), 0, 0)
                        : predicted.designs;
        front = surface.isExact() ? Design.front(known) : Design.thinned(Design.front(known), MOST_PREDICTED);
        nearestMiss = new Lazy<>(() -> problem.isReliabilityBased()
                ? Optional.of(surface.predicted(List.of(SafestDesign.among(best, known)), 0, PathInterval.SURE)
                        .get(0))
                : known.stream().min(Comparator.comparingDouble(design -> design.violation(scales))));
    }

    /**
     * The best designs by the models alone.
     *
     * @param search in the surface that they were found in
     * @param favourites designs from which other searches should start
     */
    private record Predicted(BestDesigns search, List<Design> designs, List<double[]> favourites) {}

    /** Correcting the reliabilities moves the best design. So the two take turns until it stays. */
    private static Predicted predicted(BestDesigns first, List<double[]> favourites) {
        if (first.surface().isExact() || first.surface().responses().size() == 1) {
            return new Predicted(first, List.of(), favourites);
        }
        boolean sampled = !first.surface().reliabilities().isEmpty();

        BestDesigns search = first;
        // A predicted design is judged by a pessimistic bound, so that it lies where the models are sure.
        List<Design> designs = search.find(0, PathInterval.SURE, favourites);
        List<double[]> corrected = new ArrayList<>();
        while (sampled && corrected.size() < MOST_CORRECTIONS) {
            Domain domain = search.surface().domain();
            List<Design> front = Design.thinned(Design.front(designs), MOST_CORRECTIONS);
            List<double[]> next = (front.isEmpty() ? List.of(search.bestOf(designs)) : front)
                    .stream()
                            .map(Design::point)
                            .filter(point ->
                                    corrected.stream().noneMatch(other -> domain.distance(point, other) < Domain.SAME))
                            .toList();
            if (next.isEmpty()) {
                break;
            }
            for (double[] point : next) {
                search = search.in(
                        search.surface().correctedAt(point, domain.isSmooth() ? 10 * Domain.SAME : Domain.SAME));
            }
            corrected.addAll(next);
            designs = search.find(0, PathInterval.SURE, next);
        }
        return new Predicted(search, designs, List.of(search.bestOf(designs).point()));
    }

    /** The best runs that lie apart. */
    private List<double[]> promising(List<Design> runs, Domain domain) {
        return domain.apart(
                runs.stream()
                        .sorted(Comparator.<Design>comparingDouble(run -> run.violation(scales))
                                .thenComparingDouble(run -> runs.stream()
                                        .filter(other -> other.isFeasible() && other.covers(run))
                                        .count()))
                        .map(run -> domain.snapped(run.point())),
                Domain.APART,
                CENTRES);
    }

    /** Designs at the predicted optimum. With many constraints, the pool misses the thin region there. */
    private Stream<double[]> nearOptimum(BestDesigns best, List<double[]> favourites) {
        return !best.refines()
                ? Stream.empty()
                : Arrays.stream(CLEARANCES)
                        .mapToObj(clearance -> new ConstrainedSearch(surface, 0, clearance).from(favourites))
                        .flatMap(List::stream)
                        .map(Design::point);
    }

    /** Whether gradients alone find the optimum: there is one objective, and nothing but ranges limits the inputs. */
    private boolean isPlain() {
        return surface.responses().size() == 1 && surface.domain().isSmooth();
    }

    public ResponseSurface surface() {
        return surface;
    }

    public AcquisitionSearch search() {
        return search;
    }

    /** The scale of each response: the spread of its latent values over the runs. */
    public double[] scales() {
        return scales;
    }

    /** The half-width of the confidence bounds on a response, in standard deviations. */
    public double deviations() {
        return deviations;
    }

    /**
     * The runs that are allowed designs, including those with assumed results. With noise or scatter, the model's best
     * designs.
     */
    public List<Design> known() {
        return known;
    }

    /** The feasible designs among the {@link #known} ones that are not dominated. */
    public List<Design> front() {
        return front;
    }

    /** The designs at which a crash is unlikely. If there are none, it gives all, and the engine decides. */
    private static List<double[]> runnable(Domain domain, List<double[]> designs) {
        List<double[]> runnable = Lists.filter(designs, domain::isRunnable);
        return runnable.isEmpty() ? designs : runnable;
    }

    /** An integration rule for averages over the designs, which is dense around the centres. */
    public WeightedPoints about(List<double[]> centres, String purpose) {
        return about(surface, centres, purpose);
    }

    private WeightedPoints about(ResponseSurface over, List<double[]> centres, String purpose) {
        boolean robust = over.isRobust();
        return over.domain()
                .listed()
                .orElseGet(() -> over.domain()
                        .about(centres, robust ? 128 : 1024, robust ? 4 : 16, seed.derive(purpose).stream()));
    }

    public boolean isListed() {
        return listed;
    }

    private static List<Design> runs(ResponseSurface surface, Problem problem, Models models) {

        if (!surface.isExact()) {
            return surface.predicted(
                    Lists.map(models.runs(), run -> surface.domain().snapped(run.inputs())), 0, 0);
        }
        return Lists.concat(
                Lists.map(
                        models.runs(),
                        run -> new Design(
                                run.inputs(),
                                values(surface, problem, run),
                                surface.objectiveCount(),
                                Optional.of(run))),
                surface.predicted(models.believed(), 0, 0));
    }

    /** A limit that is a formula is taken at the run's own inputs. */
    private static double[] values(ResponseSurface surface, Problem problem, Run run) {
        int[] outputs = problem.outputs();
        return Rows.of(
                outputs.length,
                k -> surface.responses().get(k).onScale(run.outputs()[outputs[k]])
                        - (k < surface.objectiveCount()
                                ? 0
                                : surface.responses()
                                        .get(k)
                                        .onScale(problem.limits()
                                                .get(k - surface.objectiveCount())
                                                .at(run.inputs()))));
    }

    /**
     * An acquisition function that is highest where the first objective's mean minus {@code count} standard deviations
     * is lowest.
     */
    public Acquisition bound(double count) {
        double origin = surface.output(0)
                .fromLatent(surface.output(0).model().latent().observations().values()[0]);
        return (means, sds) -> 1e3 * (origin - means[0] + count * sds[0]) / scales[0];
    }

    /** The front of the optimistic bounds, never worse than the known one. It also tries {@code more}. */
    public List<Design> optimisticFront(List<double[]> more) {
        List<Design> designs = new ArrayList<>(front);
        designs.addAll(surface.predicted(more, -deviations, -deviations));
        if (surface.responses().size() == 1) {
            designs.addAll(surface.predicted(search.peaks(bound(deviations)), -deviations, 0));
        }
        if (!isPlain()) {
            designs.addAll(optimistic.get());
        }
        return Design.front(designs);
    }

    /** The design that violates the limits least; with reliability indices, the safest. */
    public Optional<Design> nearestMiss() {
        return nearestMiss.get();
    }

    /**
     * Whether the models cannot guide the search: no design is known, or the outputs that matter were constant in all
     * the runs.
     */
    public boolean isUninformed() {
        IntPredicate flat = response ->
                surface.output(response).model().latent().observations().isFlat();
        return known.isEmpty()
                || (front.isEmpty()
                        ? IntStream.range(surface.objectiveCount(), scales.length)
                                .anyMatch(k -> flat.test(k) && known.get(0).values()[k] > 0)
                        : IntStream.range(0, surface.objectiveCount()).allMatch(flat));
    }
}
