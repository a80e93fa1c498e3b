package org.sonde.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.ConditionalLaw;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.SampleTree;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** The inputs together: how they are distributed, and where runs may go. */
public final class InputSpace {
    /** In normal scores. */
    private static final double RARE_DISTANCE = 5.5;

    private static final int NOMINAL_CANDIDATES = 1024;

    private final List<Input> inputs;
    private final Optional<DMatrixRMaj> correlation;
    private final List<FittedCorrelation> fitted;
    private final Optional<JointLaw> law;
    private final Optional<WeightedPoints> sample;
    private final Optional<SampledInputs> sampled;
    private final Optional<InputSpace> whole;
    private final InputWidths widths;
    private final List<Condition> conditions;

    /** Points of the unit cube whose free inputs meet the conditions. */
    private final Lazy<List<double[]>> allowed;

    private InputSpace(
            List<Input> inputs,
            Optional<DMatrixRMaj> correlation,
            List<FittedCorrelation> fitted,
            Optional<WeightedPoints> sample,
            Optional<SampledInputs> sampled,
            List<Condition> conditions,
            Optional<InputSpace> whole) {
        this.whole = whole;
        this.sampled = sampled;
        this.conditions = List.copyOf(conditions);
        allowed = new Lazy<>(() -> new AllowedPoints(this.conditions, this::spread, inputs.size()).find());
        this.inputs = List.copyOf(inputs);
        this.correlation = correlation;
        this.fitted = List.copyOf(fitted);
        this.sample = sample;
        List<Law> laws = inputs.stream().flatMap(input -> input.law().stream()).toList();
        law = laws.isEmpty()
                ? Optional.empty()
                : Optional.of(correlation
                                .map(matrix -> JointLaw.of(laws, matrix.get2DData()))
                                .orElseGet(() -> JointLaw.independent(laws)))
                        .map(joint -> completed(joint, uncertain()));
        widths = whole.map(study -> study.widths).orElseGet(() -> new InputWidths(List.copyOf(inputs)));
    }

    /** Independent inputs. */
    public static InputSpace of(List<Input> inputs) {
        return new InputSpace(
                inputs, Optional.empty(), List.of(), Optional.empty(), Optional.empty(), List.of(), Optional.empty());
    }

    /**
     * These inputs under a Gaussian copula.
     *
     * @param matrix one row for each input that has a law
     * @throws IllegalArgumentException if it is not positive definite
     */
    public InputSpace correlated(double[][] matrix) {
        return correlated(matrix, List.of());
    }

    /** The same, where some of the matrix's entries are estimates from data. */
    public InputSpace correlated(double[][] matrix, List<FittedCorrelation> estimates) {
        return new InputSpace(
                inputs, Optional.of(new DMatrixRMaj(matrix)), estimates, sample, sampled, conditions, whole);
    }

    /** The correlations that are estimates from data. */
    public List<FittedCorrelation> fittedCorrelations() {
        return fitted;
    }

    /** These inputs with a sample in place of their laws, for integrals and as the candidates. */
    public InputSpace sampledBy(WeightedPoints points) {
        return new InputSpace(inputs, correlation, List.of(), Optional.of(points), sampled, conditions, whole);
    }

    /**
     * These inputs, where some together follow a sample and the others keep their laws. Call it before
     * {@link #correlated}, and correlate none of those.
     *
     * @param indices of the inputs that the sample has, in rising order
     */
    public InputSpace partlySampledBy(int[] indices, WeightedPoints points) {
        List<Input> changed = new ArrayList<>(inputs);
        for (int k = 0; k < indices.length; k++) {
            changed.set(
                    indices[k],
                    SampledInputs.marginal(
                            inputs.get(indices[k]), points.points().column(k), points.weights()));
        }
        return new InputSpace(
                changed,
                Optional.empty(),
                List.of(),
                sample,
                Optional.of(new SampledInputs(indices.clone(), points, new SampleTree(points))),
                conditions,
                whole);
    }

    /** The names of the inputs that {@linkplain #partlySampledBy follow a sample} beside others. */
    public List<String> sampledInputs() {
        return sampled.stream()
                .flatMapToInt(some -> Arrays.stream(some.indices()))
                .mapToObj(names()::get)
                .toList();
    }

    /** The points that those inputs follow, if there are any. */
    public Optional<WeightedPoints> partialSample() {
        return sampled.map(SampledInputs::points);
    }

    /** A law of some of the inputs, given in rising order, with their sample and their conditional laws. */
    private JointLaw completed(JointLaw joint, int[] ofInputs) {
        JointLaw full = sampled.map(some -> some.within(joint, ofInputs)).orElse(joint);
        List<String> names = Lists.at(ofInputs, j -> inputs.get(j).name());
        for (int k : Ranks.where(
                ofInputs.length, own -> inputs.get(ofInputs[own]).given().isPresent())) {
            ConditionalLaw given = inputs.get(ofInputs[k]).given().orElseThrow();
            full = full.conditional(
                    k, given.parents().stream().mapToInt(names::indexOf).toArray(), given);
        }
        return full;
    }

    /** The same, where each input has another {@link Input#use}. */
    public InputSpace usedAs(Function<Input, Input.Use> use) {
        return new InputSpace(
                Lists.map(inputs, input -> input.usedBy(use.apply(input))),
                correlation,
                fitted,
                sample,
                sampled,
                conditions,
                whole);
    }

    /** These inputs under conditions, which may use only those that have no law. */
    public InputSpace restrictedBy(List<Condition> rules) {
        return new InputSpace(inputs, correlation, fitted, sample, sampled, rules, whole);
    }

    /**
     * These inputs, as one question sees those of a study. It may hold some that other runs vary, or give them a law.
     */
    public InputSpace within(InputSpace study) {
        return new InputSpace(inputs, correlation, fitted, sample, sampled, conditions, Optional.of(study));
    }

    /** The inputs as the runs vary them. The models and the distances between points are of those. */
    public InputSpace whole() {
        return whole.orElse(this);
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** Whether a point meets all the conditions. */
    public boolean allows(double[] point) {
        for (Condition condition : conditions) {
            if (!condition.holds(point)) {
                return false;
            }
        }
        return true;
    }

    /** At most {@code count} points, {@link #spread} over those that meet the conditions; none if none is found. */
    public Points allowedPoints(int count, RandomStream random) {
        return spread(
                conditions.isEmpty() ? new Sobol(count, dimension()).uniform(random) : allowedCube(count, random));
    }

    private Points allowedCube(int count, RandomStream random) {
        List<double[]> all = allowed.get();
        int start = all.isEmpty() ? 0 : random.below(all.size());
        return Points.of(dimension(), Lists.of(Math.min(count, all.size()), k -> all.get((start + k) % all.size())));
    }

    /** The point, with each listed input at its nearest value. */
    public double[] snapped(double[] point) {
        double[] snapped = point.clone();
        Arrays.setAll(
                snapped,
                j -> inputs.get(j).kind().levels().isEmpty()
                        ? point[j]
                        : inputs.get(j).snapped(point[j]));
        return snapped;
    }

    /** A point as people see it, by the names of the {@link #settable} inputs. A choice is its name. */
    public Map<String, Object> shown(double[] point) {
        Map<String, Object> shown = new LinkedHashMap<>();
        IntStream.range(0, Math.min(point.length, settable().size()))
                .forEach(j -> shown.put(inputs.get(j).name(), inputs.get(j).shown(point[j])));
        return shown;
    }

    /**
     * The inputs that a run can set. They are the first: only the {@linkplain Variables#withDraws draws} follow them.
     */
    public List<Input> settable() {
        return Lists.filter(inputs, input -> input.use() != Input.Use.DRAW);
    }

    public List<Input> inputs() {
        return inputs;
    }

    public List<String> names() {
        return Lists.map(inputs, Input::name);
    }

    /** The {@link Input#nominal} values. If they break a condition, the free inputs move to an allowed point. */
    public double[] nominal() {
        double[] middle = Rows.of(inputs, Input::nominal);
        return allows(middle)
                ? middle
                : allowedPoints(NOMINAL_CANDIDATES, new Seed(1).stream()).rows().stream()
                        .map(point -> Rows.of(point.length, j -> inputs.get(j).isFree() ? point[j] : middle[j]))
                        .min(Comparator.comparingDouble(point -> distance(point, middle)))
                        .orElse(middle);
    }

    public int dimension() {
        return inputs.size();
    }

    /** The law of the inputs that have one, in their order. */
    public Optional<JointLaw> law() {
        return law;
    }

    /** The law of all the inputs, with those that have only a range uniform on it. */
    public JointLaw measure() {
        int[] uncertain = uncertain();
        DMatrixRMaj matrix = CommonOps_DDRM.identity(dimension());
        correlation.ifPresent(given ->
                CommonOps_DDRM.insert(given, matrix, uncertain, uncertain.length, uncertain, uncertain.length));
        return completed(
                JointLaw.of(Lists.map(inputs, Input::lawOrUniform), matrix.get2DData()),
                IntStream.range(0, dimension()).toArray());
    }

    private int[] uncertain() {
        return Ranks.where(dimension(), j -> inputs.get(j).law().isPresent());
    }

    /** Shifted Sobol points under the {@link #measure}, whole where they must be. Conditions may leave fewer. */
    public Points draw(int count, RandomStream random) {
        if (conditions.isEmpty()) {
            return fromStandardNormal(new Sobol(count, dimension()).normal(random));
        }
        Points cube = allowedCube(count, random);
        return fromStandardNormal(
                Points.ofColumns(Rows.matrix(dimension(), j -> Rows.map(cube.column(j), Normal::quantile))));
    }

    /** Equally likely points: of the sample if there is one, and otherwise as {@link #draw} gives them. */
    public Points drawLikely(int count, RandomStream random) {
        return sample.map(given -> {
                    int[] chosen = Resampling.systematic(given.weights(), count, random);
                    // In a random order, so that any part of them is an unbiased sample too.
                    return given.points().select(chosen).select(Ranks.rising(random.normals(count)));
                })
                .orElseGet(() -> draw(count, random));
    }

    /** Maps independent standard normal variables to inputs under the {@link #measure}. */
    public Points fromStandardNormal(Points normals) {
        Points drawn = measure().fromStandardNormal(normals);
        return Points.ofColumns(Rows.matrix(
                dimension(),
                j -> inputs.get(j).kind() instanceof InputKind.Whole
                        ? Arrays.stream(normals.column(j))
                                .map(Normal::cdf)
                                .map(inputs.get(j)::spread)
                                .toArray()
                        : drawn.column(j)));
    }

    /** Whether some inputs are correlated. */
    public boolean isCorrelated() {
        return correlation
                .filter(matrix -> CommonOps_DDRM.elementSumAbs(matrix) > matrix.numRows)
                .isPresent();
    }

    private boolean hasConditionalLaws() {
        return inputs.stream().anyMatch(input -> input.given().isPresent());
    }

    public Optional<WeightedPoints> sample() {
        return sample;
    }

    /** Maps the unit cube onto the region worth exploring. Dependent inputs stay out of their unlikely corners. */
    public Points spread(Points cube) {
        double[][] columns = new double[dimension()][];
        Arrays.setAll(columns, j -> Rows.map(cube.column(j), inputs.get(j)::spread));
        if (correlation.isPresent() || hasConditionalLaws()) {
            int[] uncertain = uncertain();
            double[][] scores = new double[uncertain.length][];
            Arrays.setAll(
                    scores,
                    k -> Rows.map(
                            columns[uncertain[k]],
                            inputs.get(uncertain[k]).law().orElseThrow()::normalScore));
            Points joined = law.orElseThrow().fromStandardNormal(Points.ofColumns(scores), Input.DESIGN_SCORE);
            for (int k = 0; k < uncertain.length; k++) {
                columns[uncertain[k]] = joined.column(k);
            }
        }
        return Points.ofColumns(columns);
    }

    /**
     * Maps a design in the unit cube onto the region worth exploring. From six inputs on, most of that region is
     * corners in which all of them are extreme at once. The normal scores are then drawn in, to about the distance from
     * the medians at which rare events lie.
     */
    public Points initialDesign(Points cube) {
        long uncertain = inputs.stream()
                .filter(input -> input.law().isPresent() && input.reachesOutputs())
                .count();
        if (uncertain <= RARE_DISTANCE) {
            return spread(cube);
        }
        double sd = Math.sqrt(1 + RARE_DISTANCE * RARE_DISTANCE / uncertain);
        return spread(Points.ofColumns(Rows.matrix(
                dimension(),
                j -> inputs.get(j).law().isEmpty()
                                || Double.isFinite(
                                        inputs.get(j).upper() - inputs.get(j).lower())
                        ? cube.column(j)
                        : Rows.map(
                                cube.column(j),
                                share -> Math.max(
                                        0,
                                        Math.min(1, 0.5 + 0.5 * sd * Normal.quantile(share) / Input.DESIGN_SCORE))))));
    }

    /** Each input on its scale, divided by the width worth exploring. It is 0 for an input with no effect. */
    public double[] inWidths(double[] point) {
        return widths.scaled(point);
    }

    /** The distance between two points, scaled as by {@link #inWidths}. Any two named choices are 1 apart. */
    public double distance(double[] first, double[] second) {
        return widths.distance(first, second);
    }

    /** The distance to the nearest of some points; infinite if there are none. */
    public double gap(double[] point, List<double[]> others) {
        return others.stream()
                .mapToDouble(other -> distance(point, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether two points are at one level of fidelity, and so close that a model cannot tell them apart. */
    public boolean coincide(double[] first, double[] second) {
        return distance(first, second) < 1e-8
                && IntStream.range(0, first.length)
                        .noneMatch(j -> inputs.get(j).kind() instanceof InputKind.Fidelity && first[j] != second[j]);
    }
}
