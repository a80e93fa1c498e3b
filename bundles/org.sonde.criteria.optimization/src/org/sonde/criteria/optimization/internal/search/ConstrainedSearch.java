package org.sonde.criteria.optimization.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.OutputResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.Condition;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.search.Slope;
import org.sonde.numerics.search.Sqp;

/**
 * Finds the design at which a bound on the one objective is least, while bounds on the constraints are met. Continuous
 * inputs go by {@link Sqp}, which reaches a corner of many constraints exactly. Ordered values go by branch and bound
 * on top of that.
 *
 * @param ofObjective the standard deviations that are added to the objective's mean
 * @param ofConstraints the same for each constraint
 * @param margin a share of each constraint's scale that is added to it too
 * @param scales of the responses
 */
public record ConstrainedSearch(
        ResponseSurface surface, double ofObjective, double ofConstraints, double margin, double[] scales) {
    private static final int NODES_PER_INPUT = 8;
    private static final int MOST_SWAPS = 12;
    private static final int MOST_TRIED = 64;
    private static final double STEP = 1e-7;

    /** A relaxed value that is this near to a listed one, as a share of the range, is that value. */
    private static final double ROUNDING = 1e-6;

    /** Bounds on each input, and where the search within them starts. */
    private record Node(double[] lower, double[] upper, double[] start) {
        Node cut(int input, double least, double most, double[] from) {
            return new Node(Rows.with(lower, input, least), Rows.with(upper, input, most), from);
        }
    }

    /** A search with no further margin. */
    public ConstrainedSearch(ResponseSurface surface, double ofObjective, double ofConstraints) {
        this(surface, ofObjective, ofConstraints, 0, surface.scales());
    }

    /** The local optima from some starts, the best first. The best is also tried with other named choices. */
    public List<Design> from(List<double[]> starts) {
        List<Design> found = new ArrayList<>(Parallel.list(starts.size(), k -> near(starts.get(k), 1)));
        found.sort(order());
        List<double[]> swapped = swaps(found.get(0).point());
        found.addAll(Parallel.list(swapped.size(), k -> near(swapped.get(k), 1)));
        found.sort(order());
        return found;
    }

    /** The best design within a share of each range, or the next listed values. Named choices are held. */
    public Design near(double[] start, double reach) {
        return within(box(start, reach));
    }

    /** The same, with further starts: the best few of some designs, each moved into that neighbourhood. */
    public Design around(double[] centre, double reach, List<double[]> others) {
        Node box = box(centre, reach);
        List<double[]> inside = others.stream()
                .map(point -> Rows.of(point.length, j -> Math.max(box.lower[j], Math.min(box.upper[j], point[j]))))
                .filter(surface.domain()::isRunnable)
                .limit(MOST_TRIED)
                .toList();
        return Stream.concat(
                        Stream.of(centre),
                        surface.predicted(inside, ofObjective, ofConstraints).stream()
                                .sorted(order())
                                .limit(2)
                                .map(Design::point))
                .map(start -> within(new Node(box.lower, box.upper, start)))
                .min(order())
                .orElseThrow();
    }

    private Node box(double[] centre, double reach) {
        Domain domain = surface.domain();
        Node box = new Node(centre.clone(), centre.clone(), centre);
        Arrays.stream(domain.free()).filter(j -> !domain.isUnordered(j)).forEach(j -> {
            box.lower[j] = domain.rounded(j, domain.atShare(j, domain.share(j, centre[j]) - reach), -1);
            box.upper[j] = domain.rounded(j, domain.atShare(j, domain.share(j, centre[j]) + reach), 1);
        });
        return box;
    }

    private Design within(Node whole) {
        Domain domain = surface.domain();
        Design best = evaluate(whole.start);
        Deque<Node> open = new ArrayDeque<>(List.of(whole));
        long ordered = Arrays.stream(movable(whole)).filter(domain::isDiscrete).count();
        for (int nodes = 0; nodes <= NODES_PER_INPUT * ordered && !open.isEmpty(); nodes++) {
            Node node = open.pop();
            double[] relaxed = relaxed(node);
            if (order().compare(evaluate(relaxed), best) < 0) {
                Design rounded = evaluate(domain.snapped(relaxed));
                best = domain.isRunnable(rounded.point()) && order().compare(rounded, best) < 0 ? rounded : best;
                branches(node, relaxed).forEach(open::push);
            }
        }
        return best;
    }

    /** Feasible designs by their objective, and then the others by their violation. */
    private Comparator<Design> order() {
        return Comparator.<Design>comparingDouble(design -> design.violation(scales))
                .thenComparingDouble(design -> design.values()[0]);
    }

    private Design evaluate(double[] point) {
        Design design =
                surface.predicted(List.of(point), ofObjective, ofConstraints).get(0);
        IntStream.range(1, scales.length).forEach(k -> design.values()[k] += margin * scales[k]);
        return design;
    }

    /** The most promising designs that differ from one in a single named choice. */
    private List<double[]> swaps(double[] design) {
        Domain domain = surface.domain();
        List<double[]> all = Arrays.stream(domain.free())
                .filter(domain::isUnordered)
                .boxed()
                .flatMap(j -> domain.space().inputs().get(j).kind().levels().stream()
                        .filter(level -> level != design[j])
                        .map(level -> Rows.with(design, j, level)))
                .filter(domain::isRunnable)
                .toList();
        return all.stream()
                .map(this::evaluate)
                .sorted(order())
                .limit(MOST_SWAPS)
                .map(Design::point)
                .toList();
    }

    /** The two sides of the input that is farthest from a listed value, the nearer last. None if all are listed. */
    private List<Node> branches(Node node, double[] relaxed) {
        Domain domain = surface.domain();
        double[] snapped = domain.snapped(relaxed);
        ToDoubleFunction<Integer> gap = j -> Math.abs(snapped[j] - relaxed[j]) / domain.width(j);
        return Arrays.stream(movable(node))
                .boxed()
                .max(Comparator.comparingDouble(gap))
                .filter(j -> gap.applyAsDouble(j) > ROUNDING)
                .map(j -> {
                    Node below = node.cut(j, node.lower[j], domain.rounded(j, relaxed[j], -1), relaxed);
                    Node above = node.cut(j, domain.rounded(j, relaxed[j], 1), node.upper[j], relaxed);
                    return snapped[j] < relaxed[j] ? List.of(above, below) : List.of(below, above);
                })
                .orElse(List.of());
    }

    private int[] movable(Node node) {
        return Arrays.stream(surface.domain().free())
                .filter(j -> node.lower[j] < node.upper[j])
                .toArray();
    }

    /** The local optimum within a node, if ordered inputs could take any value. */
    private double[] relaxed(Node node) {
        Domain domain = surface.domain();
        int[] inputs = movable(node);
        UnaryOperator<double[]> shares = point -> Rows.at(inputs, j -> domain.share(j, point[j]));
        UnaryOperator<double[]> design = cube -> {
            double[] point = node.lower.clone();
            IntStream.range(0, inputs.length).forEach(k -> point[inputs[k]] = domain.atShare(inputs[k], cube[k]));
            return point;
        };
        return inputs.length == 0
                ? node.lower
                : design.apply(new Sqp(
                                cube -> functions(design.apply(cube), inputs),
                                shares.apply(node.lower),
                                shares.apply(node.upper))
                        .minimise(shares.apply(node.start)));
    }

    /** The objective, the constraints and the conditions, with their gradients by the shares of some inputs. */
    private List<Slope> functions(double[] point, int[] inputs) {
        Domain domain = surface.domain();
        List<Slope> slopes = new ArrayList<>();
        for (OutputResponse response : surface.responses()) {
            Slope own = response.bound(point, slopes.isEmpty() ? ofObjective : ofConstraints);
            slopes.add(new Slope(
                    point,
                    slopes.isEmpty() ? own.value() : own.value() + margin * scales[slopes.size()],
                    () -> domain.byShares(own, inputs)));
        }
        for (Condition condition : domain.conditions()) {
            double breach = condition.breach().applyAsDouble(point);
            IntFunction<double[]> moved = j -> Rows.with(point, j, point[j] + STEP * domain.widthNear(j, point[j]));
            slopes.add(new Slope(
                    point,
                    breach,
                    () -> Rows.at(inputs, j -> (condition.breach().applyAsDouble(moved.apply(j)) - breach) / STEP)));
        }
        return slopes;
    }
}
