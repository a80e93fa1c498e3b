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

/** Where an optimisation stands: the best designs so far, and the best that the models leave room for. */
public final class Incumbents {
    private static final int CENTRES = 5;
    private static final double CENTRES_APART = 0.15;
    private static final int MOST_PREDICTED = 40;

    /** The bound is on every design at once, and the parameters are fitted, so it lies well beyond a pointwise 97.5%. */
    private static final double CONFIDENCE = 0.999;

    /** A predicted design counts as feasible if its limits are met by this many deviations. */
    private static final double CAUTION = 2;

    private final ResponseSurface surface;
    private final AcquisitionSearch search;

    private final double[] scales;

    private final double deviations;

    private final List<Design> known;

    private final List<Design> front;

    private final Seed seed;
    private final boolean listed;
    private final Lazy<List<Design>> hoped;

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
        hoped = new Lazy<>(() -> evolve(pool, runs, -deviations, -deviations));
        search = new AcquisitionSearch(
                surface,
                surface.points(
                        problem.isSimple() || listed
                                ? pool
                                : Stream.concat(
                                                pool.stream(),
                                                hoped.get().stream().map(Design::point))
                                        .toList()),
                listed,
                seed.derive("search"));
        known = surface.isExact()
                ? runs.stream().filter(run -> domain.holds(run.point())).toList()
                : problem.isSimple()
                        ? surface.predicted(search.peaks(bound(0)), 0, 0)
                        : evolve(search.pool().rows(), runs, 0, CAUTION);
        front = surface.isExact() ? Design.front(known) : Design.thinned(Design.front(known), MOST_PREDICTED);
    }

    public ResponseSurface surface() {
        return surface;
    }

    public AcquisitionSearch search() {
        return search;
    }

    /** Of each response, on its own scale: its spread over the runs. */
    public double[] scales() {
        return scales;
    }

    /** How many deviations a response may be from its mean. */
    public double deviations() {
        return deviations;
    }

    /** The runs that may be chosen, believed ones too; or else the model's best designs. */
    public List<Design> known() {
        return known;
    }

    /** The best of those that are feasible. */
    public List<Design> front() {
        return front;
    }

    /** If the solver seems to crash everywhere, the engine has the last word. */
    private List<double[]> runnable(List<double[]> designs) {
        List<double[]> runnable =
                designs.stream().filter(surface.domain()::isRunnable).toList();
        return runnable.isEmpty() ? designs : runnable;
    }

    /** A rule for averages over the designs, which is dense about some. */
    public WeightedPoints about(List<double[]> centres, String purpose) {
        boolean costly = surface.isRobust();
        return surface.domain()
                .listed()
                .orElseGet(() -> surface.domain()
                        .about(centres, costly ? 128 : 1024, costly ? 4 : 16, seed.derive(purpose).stream()));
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
                                                        .onScale(run.outputs()[outputs[k]]))
                                                .toArray(),
                                        surface.objectiveCount(),
                                        Optional.of(run))),
                        surface.predicted(models.believed(), 0, 0).stream())
                .toList();
    }

    private List<Design> evolve(List<double[]> pool, List<Design> runs, double ofObjectives, double ofConstraints) {
        Domain domain = surface.domain();
        boolean costly = surface.isRobust();
        return new DifferentialEvolution(
                        domain,
                        designs -> surface.predicted(designs, ofObjectives, ofConstraints),
                        scales,
                        (costly ? 20 : 50) * Math.min(2, surface.objectiveCount()))
                .breed(
                        listed
                                ? pool
                                : runnable(Stream.concat(
                                                runs.stream().map(run -> domain.snapped(run.point())), pool.stream())
                                        .toList()),
                        listed ? 0 : costly ? 25 : 80,
                        seed.derive("evolution").stream());
    }

    /** The gain that is highest where the first objective, moved so many deviations to the good side, is lowest. */
    public Acquisition bound(double count) {
        double origin = surface.output(0)
                .fromLatent(surface.output(0).model().latent().observations().values()[0]);
        return (means, sds) -> 1e3 * (origin - means[0] + count * sds[0]) / scales[0];
    }

    /** The front that the models leave room for, which is never worse than the known one. {@code more} are designs to try too. */
    public List<Design> hopedFront(List<double[]> more) {
        List<Design> hopes = new ArrayList<>(front);
        hopes.addAll(surface.predicted(more, -deviations, -deviations));
        hopes.addAll(
                surface.responses().size() == 1
                        ? surface.predicted(search.peaks(bound(deviations)), -deviations, 0)
                        : hoped.get());
        return Design.front(hopes);
    }

    /** The design that misses the limits least. */
    public Optional<Design> nearestMiss() {
        return known.stream().min(Comparator.comparingDouble(design -> design.violation(scales)));
    }

    /** Whether an output that has not moved leaves the models with no hint of where to go. */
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
