package org.sonde.criteria.optimization.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.goal.Models;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.law.Student;

/** The state of an optimisation: the best designs so far, and the best that are still possible according to the models. */
public final class Incumbents {
    private static final int CENTRES = 5;
    private static final double CENTRES_APART = 0.15;
    private static final int MOST_PREDICTED = 40;

    /**
     * The level of the bounds. It is well above 97.5%, because they must hold at all designs at once, with fitted
     * hyperparameters.
     */
    private static final double CONFIDENCE = 0.999;

    /** A predicted design counts as feasible if its limits are met by this many standard deviations. */
    private static final double FEASIBILITY_DEVIATIONS = 2;

    private final ResponseSurface surface;
    private final AcquisitionSearch search;

    private final double[] scales;

    private final double deviations;

    private final List<Design> known;

    private final List<Design> front;

    private final Seed seed;
    private final boolean listed;
    private final Lazy<List<Design>> optimistic;

    public Incumbents(Problem problem, Models models, Seed seed) {
        this.seed = seed;
        surface = ResponseSurface.of(problem, models);
        Domain domain = surface.domain();
        scales = IntStream.range(0, surface.responses().size())
                .mapToDouble(this::scale)
                .toArray();
        deviations = new Student(Math.max(
                        3,
                        models.known()
                                .model(problem.objectives().get(0).output())
                                .latent()
                                .degreesOfFreedom()))
                .quantile(CONFIDENCE);
        List<Design> runs = runs(problem, models);
        List<double[]> promising = domain.apart(
                runs.stream()
                        .sorted(Comparator.<Design>comparingDouble(run -> run.violation(scales))
                                .thenComparingDouble(run -> runs.stream()
                                        .filter(other -> other.isFeasible() && other.covers(run))
                                        .count()))
                        .map(run -> domain.snapped(run.point())),
                CENTRES_APART,
                CENTRES);
        Optional<WeightedPoints> all = domain.listed();
        listed = all.isPresent();
        List<double[]> pool = runnable(all.map(each -> each.points().rows())
                .orElseGet(() -> Stream.concat(promising.stream(), about(promising, "pool").points().rows().stream())
                        .toList()));
        optimistic = new Lazy<>(() -> evolve(pool, runs, -deviations, -deviations));
        search = new AcquisitionSearch(
                surface,
                surface.points(
                        problem.isSimple() || listed
                                ? pool
                                : Stream.concat(
                                                pool.stream(),
                                                optimistic.get().stream().map(Design::point))
                                        .toList()),
                listed,
                seed.derive("search"));
        known = surface.isExact()
                ? runs.stream().filter(run -> domain.holds(run.point())).toList()
                : problem.isSimple()
                        ? surface.predicted(search.peaks(bound(0)), 0, 0)
                        : evolve(search.pool().rows(), runs, 0, FEASIBILITY_DEVIATIONS);
        front = surface.isExact() ? Design.front(known) : Design.thinned(Design.front(known), MOST_PREDICTED);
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

    /** The designs at which the solver is unlikely to crash. If there are none, all are returned, and the engine decides. */
    private List<double[]> runnable(List<double[]> designs) {
        List<double[]> runnable =
                designs.stream().filter(surface.domain()::isRunnable).toList();
        return runnable.isEmpty() ? designs : runnable;
    }

    /** An integration rule for averages over the designs, which is dense around the centres. */
    public WeightedPoints about(List<double[]> centres, String purpose) {
        boolean robust = surface.isRobust();
        return surface.domain()
                .listed()
                .orElseGet(() -> surface.domain()
                        .about(centres, robust ? 128 : 1024, robust ? 4 : 16, seed.derive(purpose).stream()));
    }

    public boolean isListed() {
        return listed;
    }

    private double scale(int response) {
        double spread = surface.output(response).model().latent().observations().spread();
        return spread > 0 ? spread : 1;
    }

    private List<Design> runs(Problem problem, Models models) {
        int[] outputs = problem.outputs();
        if (!surface.isExact()) {
            return surface.predicted(
                    models.runs().stream()
                            .map(run -> surface.domain().snapped(run.inputs()))
                            .toList(),
                    0,
                    0);
        }
        return Stream.concat(
                        models.runs().stream()
                                .map(run -> new Design(
                                        run.inputs(),
                                        IntStream.range(0, outputs.length)
                                                .mapToDouble(k -> surface.responses()
                                                        .get(k)
                                                        .onScale(problem.value(run, outputs[k])))
                                                .toArray(),
                                        surface.objectiveCount(),
                                        Optional.of(run))),
                        surface.predicted(models.believed(), 0, 0).stream())
                .toList();
    }

    private List<Design> evolve(List<double[]> pool, List<Design> runs, double ofObjectives, double ofConstraints) {
        Domain domain = surface.domain();
        boolean robust = surface.isRobust();
        return new DifferentialEvolution(
                        domain,
                        designs -> surface.predicted(designs, ofObjectives, ofConstraints),
                        scales,
                        (robust ? 20 : 50) * Math.min(2, surface.objectiveCount()))
                .evolve(
                        listed
                                ? pool
                                : runnable(Stream.concat(
                                                runs.stream().map(run -> domain.snapped(run.point())), pool.stream())
                                        .toList()),
                        listed ? 0 : robust ? 25 : 80,
                        seed.derive("evolution").stream());
    }

    /**
     * An acquisition function that is highest where the first objective's mean minus {@code count} standard deviations is lowest.
     */
    public Acquisition bound(double count) {
        double origin = surface.output(0)
                .fromLatent(surface.output(0).model().latent().observations().values()[0]);
        return (means, sds) -> 1e3 * (origin - means[0] + count * sds[0]) / scales[0];
    }

    /** The front of the optimistic bounds, which is never worse than the known front. {@code more} are further designs to try. */
    public List<Design> optimisticFront(List<double[]> more) {
        List<Design> designs = new ArrayList<>(front);
        designs.addAll(surface.predicted(more, -deviations, -deviations));
        designs.addAll(
                surface.responses().size() == 1
                        ? surface.predicted(search.peaks(bound(deviations)), -deviations, 0)
                        : optimistic.get());
        return Design.front(designs);
    }

    /** The design that violates the limits least. */
    public Optional<Design> nearestMiss() {
        return known.stream().min(Comparator.comparingDouble(design -> design.violation(scales)));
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
