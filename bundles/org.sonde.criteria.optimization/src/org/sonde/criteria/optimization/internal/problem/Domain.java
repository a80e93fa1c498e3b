package org.sonde.criteria.optimization.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Condition;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.search.Slope;
import org.sonde.numerics.special.Normal;

/** The designs to choose among. An input that has a law is held at its median. */
public final class Domain {
    /** Distances, as shares of the ranges. Designs this near stand for each other. */
    public static final double SAME = 0.003;

    /** A small change of a design. */
    public static final double NEAR = 0.02;

    /** The reach of a neighbourhood, along each input. */
    public static final double LOCAL = 0.1;

    /** Designs this far apart may lead to different optima. */
    public static final double APART = 0.15;

    /** With at most this many possible designs, all are scored and no search is needed. */
    private static final int MOST_LISTED = 4096;

    /** The half-widths of the boxes around a centre, as shares of the inputs' ranges. */
    private static final double[] BOXES = {0.2, 0.05, 0.01, 0.002};

    /** A range whose ends differ by this factor is searched by its logarithm, so that each decade is tried. */
    private static final double DECADES = 1000;

    private final InputSpace space;
    private final double[] lower;
    private final double[] upper;

    private final int[] free;

    private final List<Condition> conditions;

    /** {@code noCrash} holds where the solver is likely enough to give a result. */
    public Domain(InputSpace space, Optional<Condition> noCrash) {
        this.space = space;
        conditions = Lists.concat(space.conditions(), noCrash.stream().toList());
        List<Input> inputs = space.inputs();
        free = Ranks.where(
                inputs.size(),
                j -> space.sample().isPresent()
                        ? !inputs.get(j).isConstant()
                        : inputs.get(j).isFree());
        lower = space.nominal();
        upper = space.nominal();
        for (int j : free) {
            lower[j] = inputs.get(j).spread(0);
            upper[j] = inputs.get(j).spread(1);
        }
    }

    public InputSpace space() {
        return space;
    }

    public double lower(int input) {
        return lower[input];
    }

    public double upper(int input) {
        return upper[input];
    }

    /** The inputs to choose. */
    public int[] free() {
        return free;
    }

    public double width(int input) {
        return upper[input] - lower[input];
    }

    /** Whether an input has only separate values: whole numbers, listed values or named choices. */
    public boolean isDiscrete(int input) {
        return space.inputs().get(input).isDiscrete();
    }

    public boolean isUnordered(int input) {
        return !space.inputs().get(input).choices().isEmpty();
    }

    /** Whether an input is searched by its ratios. */
    public boolean isLogarithmic(int input) {
        return space.inputs().get(input).isLogarithmic()
                || !isDiscrete(input) && lower[input] > 0 && upper[input] >= DECADES * lower[input];
    }

    /** Where a value lies in its range, from 0 to 1. The value may lie between two listed ones. */
    public double share(int input, double value) {
        return isLogarithmic(input)
                ? Math.log(Math.max(lower[input], value) / lower[input]) / span(input)
                : (value - lower[input]) / width(input);
    }

    /** The inverse of {@link #share}. */
    public double atShare(int input, double share) {
        return within(
                input,
                isLogarithmic(input)
                        ? lower[input] * Math.exp(share * span(input))
                        : lower[input] + share * width(input));
    }

    /** The nearest value that an input can take, from one value on in a direction, which is 1 or −1. */
    public double rounded(int input, double value, int direction) {
        List<Double> levels = space.inputs().get(input).kind().levels();
        double nearest = space.inputs().get(input).snapped(value);
        return direction * (nearest - value) >= 0
                ? nearest
                : levels.isEmpty() ? nearest + direction : value(input, levels.indexOf(nearest) + direction);
    }

    /** The distance between two designs, in shares of the ranges. Any two named choices are 1 apart. */
    public double distance(double[] first, double[] second) {
        double sum = 0;
        for (int j : free) {
            double difference =
                    first[j] == second[j] ? 0 : isUnordered(j) ? 1 : share(j, first[j]) - share(j, second[j]);
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** A value on the scale on which designs are spread: its logarithm, its place in the list, or itself. */
    private double coordinate(int input, double value) {
        Input kind = space.inputs().get(input);
        if (!kind.kind().levels().isEmpty()) {
            return kind.kind().levels().indexOf(kind.snapped(value));
        }
        return isLogarithmic(input) ? Math.log(Math.max(lower[input], value)) : value;
    }

    private double value(int input, double coordinate) {
        List<Double> levels = space.inputs().get(input).kind().levels();
        if (!levels.isEmpty()) {
            return levels.get((int) Math.max(0, Math.min(levels.size() - 1, Math.rint(coordinate))));
        }
        return isLogarithmic(input) ? Math.exp(coordinate) : coordinate;
    }

    private double span(int input) {
        return coordinate(input, upper[input]) - coordinate(input, lower[input]);
    }

    /** The change in an input, near a value, that a step across its whole range would make at that rate. */
    public double widthNear(int input, double value) {
        return isLogarithmic(input) ? span(input) * value : width(input);
    }

    /** A value after a step of {@code normal} times a share of the range, or times {@code least} listed places. */
    public double stepped(int input, double value, double share, double least, double normal) {
        if (isUnordered(input)) {
            return Math.abs(normal) * Math.max(share * span(input), least) < 0.5
                    ? value
                    : (value + 1 + Math.floor(Normal.cdf(normal) * 1e6) % span(input)) % (span(input) + 1);
        }
        return value(
                input,
                coordinate(input, value) + normal * Math.max(share * span(input), isDiscrete(input) ? least : 0));
    }

    /** A value plus a share of the difference of two others, on the input's scale. */
    public double shifted(int input, double value, double share, double first, double second) {
        return value(input, coordinate(input, value) + share * (coordinate(input, first) - coordinate(input, second)));
    }

    /** Whether a gradient search can end anywhere: no input is discrete, and there is no condition. */
    public boolean isSmooth() {
        return Arrays.stream(free).noneMatch(this::isDiscrete) && conditions.isEmpty();
    }

    /** Whether a point meets the conditions, and the solver is likely enough to give a result there. */
    public boolean isRunnable(double[] point) {
        return conditions.stream().allMatch(condition -> condition.holds(point));
    }

    /** The study's conditions, and that of the crashes. */
    public List<Condition> conditions() {
        return conditions;
    }

    /** A gradient by the {@linkplain #share shares} of some inputs. */
    public double[] byShares(Slope slope, int[] inputs) {
        double[] gradient = slope.gradient();
        return Rows.at(inputs, j -> gradient[j] * widthNear(j, slope.point()[j]));
    }

    /** Whether a run, such as one from the user's table, is a design that may be chosen. */
    public boolean holds(double[] point) {
        return space.allows(point) && (space.sample().isPresent() || space.distance(point, snapped(point)) < 1e-4);
    }

    /** The nearest value in an input's range. A value within rounding error of a bound becomes that bound. */
    public double within(int input, double value) {
        double slack = 1e-12 * widthNear(input, Math.max(lower[input], value));
        return value < lower[input] + slack ? lower[input] : value > upper[input] - slack ? upper[input] : value;
    }

    /** The nearest design. */
    public double[] snapped(double[] point) {
        double[] design =
                Rows.of(point.length, j -> within(j, space.inputs().get(j).snapped(point[j])));
        return design;
    }

    /** The nearest point that the solver may be given. Inputs that have a law keep their values. */
    public double[] withinRanges(double[] point) {
        double[] within = point.clone();
        double[] design = snapped(point);
        Arrays.stream(free).forEach(j -> within[j] = design[j]);
        return within;
    }

    /** All the designs, if the goal's sample lists them or if there are few. Otherwise empty. */
    public Optional<WeightedPoints> listed() {
        double count = Arrays.stream(free)
                .mapToDouble(j -> isDiscrete(j) ? span(j) + 1 : Double.POSITIVE_INFINITY)
                .reduce(1, (a, b) -> a * b);
        if (space.sample().isPresent() || count > MOST_LISTED) {
            return space.sample();
        }
        return Optional.of(WeightedPoints.equal(Points.of(
                lower.length,
                IntStream.range(0, (int) count)
                        .mapToObj(index -> {
                            double[] design = lower.clone();
                            int digits = index;
                            for (int j : free) {
                                design[j] = value(j, coordinate(j, lower[j]) + digits % (span(j) + 1));
                                digits /= (int) span(j) + 1;
                            }
                            return design;
                        })
                        .filter(space::allows)
                        .toList())));
    }

    /**
     * An integration rule for averages over the designs, which is dense around some centres: a mixture of uniform laws
     * on boxes.
     */
    public WeightedPoints about(List<double[]> centres, int everywhere, int inEachBox, RandomStream random) {
        List<Box> boxes = new ArrayList<>(List.of(box(lower, 2, everywhere)));
        centres.forEach(centre -> Arrays.stream(BOXES).forEach(half -> boxes.add(box(centre, half, inEachBox))));
        Sobol few = new Sobol(inEachBox, free.length);
        List<double[]> drawn = new ArrayList<>();
        for (Box box : boxes) {
            Points cube = (box.count == inEachBox ? few : new Sobol(box.count, free.length)).uniform(random);
            for (int i = 0; i < box.count; i++) {
                double[] point = lower.clone();
                for (int k = 0; k < free.length; k++) {
                    point[free[k]] = box.from[k] + cube.get(i, k) * (box.to[k] - box.from[k]);
                }
                drawn.add(point);
            }
        }
        // Few of those may meet the conditions.
        if (!space.conditions().isEmpty()) {
            space.allowedPoints(everywhere / 4, random)
                    .rows()
                    .forEach(point -> drawn.add(mapped(point, this::coordinate)));
        }
        List<double[]> kept = Lists.filter(drawn, point -> space.allows(snapped(mapped(point, this::value))));
        return WeightedPoints.normalised(
                Points.of(lower.length, Lists.map(kept, point -> snapped(mapped(point, this::value)))),
                Rows.of(kept, point -> 1 / density(boxes, point)));
    }

    private double[] mapped(double[] point, BiFunction<Integer, Double, Double> map) {
        double[] mapped = point.clone();
        Arrays.stream(free).forEach(j -> mapped[j] = map.apply(j, point[j]));
        return mapped;
    }

    private record Box(double[] from, double[] to, int count, double density) {}

    /** In coordinates. Each value of a discrete input covers ±0.5, and a box reaches into its neighbours. */
    private Box box(double[] centre, double half, int count) {
        double[] from = new double[free.length];
        double[] to = new double[free.length];
        double density = count;
        for (int k = 0; k < free.length; k++) {
            int j = free[k];
            double rim = isDiscrete(j) ? 0.5 : 0;
            double middle = coordinate(j, centre[j]);
            from[k] = Math.max(coordinate(j, lower[j]) - rim, middle - half * span(j) - 1.4 * rim);
            to[k] = Math.min(coordinate(j, upper[j]) + rim, middle + half * span(j) + 1.4 * rim);
            density = Math.min(1e250, density * span(j) / (to[k] - from[k]));
        }
        return new Box(from, to, count, density);
    }

    private double density(List<Box> boxes, double[] point) {
        double density = 0;
        for (Box box : boxes) {
            int k = 0;
            while (k < free.length && point[free[k]] >= box.from[k] && point[free[k]] <= box.to[k]) {
                k++;
            }
            density += k == free.length ? box.density : 0;
        }
        return density;
    }

    /** The first {@code count} points that are not closer than {@code distance} to one taken before. */
    public List<double[]> apart(Stream<double[]> points, double distance, int count) {
        return Points.apart(points, this::distance, distance, count);
    }
}
