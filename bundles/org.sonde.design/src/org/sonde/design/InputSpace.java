package org.sonde.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** The inputs together: how they are distributed, and where runs may go. */
public final class InputSpace {
    private final List<Input> inputs;
    private final Optional<DMatrixRMaj> correlation;
    private final Optional<JointLaw> law;
    private final Optional<WeightedPoints> sample;
    private final double[] widths;

    private InputSpace(List<Input> inputs, Optional<DMatrixRMaj> correlation, Optional<WeightedPoints> sample) {
        this.inputs = List.copyOf(inputs);
        this.correlation = correlation;
        this.sample = sample;
        List<Law> laws = inputs.stream().flatMap(input -> input.law().stream()).toList();
        law = laws.isEmpty()
                ? Optional.empty()
                : Optional.of(correlation
                        .map(matrix -> JointLaw.of(laws, matrix.get2DData()))
                        .orElseGet(() -> JointLaw.independent(laws)));
        widths = inputs.stream()
                .mapToDouble(input -> input.spread(1) - input.spread(0))
                .toArray();
    }

    /** Independent inputs. */
    public static InputSpace of(List<Input> inputs) {
        return new InputSpace(inputs, Optional.empty(), Optional.empty());
    }

    /**
     * These inputs under a Gaussian copula.
     *
     * @param matrix one row for each input that has a law
     * @throws IllegalArgumentException if it is not positive definite
     */
    public InputSpace correlated(double[][] matrix) {
        return new InputSpace(inputs, Optional.of(new DMatrixRMaj(matrix)), sample);
    }

    /** These inputs with a sample in place of their laws, for integrals and as the candidates. */
    public InputSpace sampledBy(WeightedPoints points) {
        return new InputSpace(inputs, correlation, Optional.of(points));
    }

    public List<Input> inputs() {
        return inputs;
    }

    public List<String> names() {
        return inputs.stream().map(Input::name).toList();
    }

    /** Each input at its {@link Input#nominal} value. */
    public double[] nominal() {
        return inputs.stream().mapToDouble(Input::nominal).toArray();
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
        return JointLaw.of(inputs.stream().map(Input::lawOrUniform).toList(), matrix.get2DData());
    }

    private int[] uncertain() {
        return IntStream.range(0, dimension())
                .filter(j -> inputs.get(j).law().isPresent())
                .toArray();
    }

    /** Randomly shifted Sobol points under the {@link #measure}, with whole numbers where an input takes only those. */
    public Points draw(int count, RandomStream random) {
        return fromStandardNormal(new Sobol(count, dimension()).normal(random));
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
        return Points.ofColumns(IntStream.range(0, dimension())
                .mapToObj(j -> inputs.get(j).integer()
                        ? Arrays.stream(normals.column(j))
                                .map(Normal::cdf)
                                .map(inputs.get(j)::spread)
                                .toArray()
                        : drawn.column(j))
                .toArray(double[][]::new));
    }

    /** Whether some inputs are correlated. */
    public boolean isCorrelated() {
        return correlation
                .filter(matrix -> CommonOps_DDRM.elementSumAbs(matrix) > matrix.numRows)
                .isPresent();
    }

    public Optional<WeightedPoints> sample() {
        return sample;
    }

    /** Maps the unit cube onto the region worth exploring. Correlated inputs stay out of their unlikely corners. */
    public Points spread(Points cube) {
        double[][] columns = new double[dimension()][];
        Arrays.setAll(
                columns,
                j -> Arrays.stream(cube.column(j)).map(inputs.get(j)::spread).toArray());
        if (correlation.isPresent()) {
            int[] uncertain = uncertain();
            double[][] scores = new double[uncertain.length][];
            Arrays.setAll(
                    scores,
                    k -> Arrays.stream(columns[uncertain[k]])
                            .map(inputs.get(uncertain[k]).law().orElseThrow()::normalScore)
                            .toArray());
            Points joined = law.orElseThrow().fromStandardNormal(Points.ofColumns(scores), Input.DESIGN_SCORE);
            for (int k = 0; k < uncertain.length; k++) {
                columns[uncertain[k]] = joined.column(k);
            }
        }
        return Points.ofColumns(columns);
    }

    /** The point, with each input divided by the width of its range worth exploring. */
    public double[] inWidths(double[] point) {
        double[] scaled = new double[point.length];
        Arrays.setAll(scaled, j -> point[j] / widths[j]);
        return scaled;
    }

    /** The distance between two points, with each input scaled as in {@link #inWidths}. */
    public double distance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < widths.length; j++) {
            double difference = (first[j] - second[j]) / widths[j];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** The distance to the nearest of some points; infinite if there are none. */
    public double gap(double[] point, List<double[]> others) {
        return others.stream()
                .mapToDouble(other -> distance(point, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether two points are so close that a model cannot tell them apart. */
    public boolean coincide(double[] first, double[] second) {
        return distance(first, second) < 1e-8;
    }
}
