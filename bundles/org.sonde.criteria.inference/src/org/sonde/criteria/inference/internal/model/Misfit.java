package org.sonde.criteria.inference.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Models;
import org.sonde.design.posterior.Experiments;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;

/**
 * The likelihood of the measurements, with the model's own error integrated out. It is a function of independent normal
 * scores: one for each input that varies, and then one for each error that is estimated.
 */
public final class Misfit {
    /** The deviation of the normal prior of an estimated error's logarithm. It is flat over what data allow. */
    private static final double LOG_ERROR_SD = 1.5;

    private static final int POINTS_AT_ONCE = 502;

    /** A model of mostly one mode is too sure elsewhere. So it rules out a region only by this margin. */
    private static final double HOPEFUL_INFLATION = 3;

    private final Emulator emulator;
    private final double inflation;
    private final InputSpace space;
    private final Predicate<double[]> possible;
    private final int[] varying;
    private final List<Block> estimated;
    /** The least variance factor among the components whose uncertainty counts in {@link At#hopeful}. */
    private final double leading;

    /** The models say how far the emulator can be trusted, and where the solver gives a result. */
    Misfit(Emulator emulator, InputSpace space, Models models) {
        inflation = models.inflation(OwnModelGoal.OUTPUT);
        this.emulator = emulator;
        this.space = space;
        Experiments tests = emulator.table().experiments();
        possible = point -> space.allows(point)
                && (models.crashes().isEmpty()
                        || IntStream.range(0, tests.size()).allMatch(test -> models.isRunnable(tests.at(point, test))));
        varying = Ranks.where(space.dimension(), j -> !space.inputs().get(j).isConstant());
        estimated = Lists.filter(emulator.blocks(), block -> !block.hasKnownErrors());
        double[] sorted = Ranks.sorted(emulator.variances());
        leading = sorted[Math.max(0, sorted.length - varying.length)];
    }

    public double inflation() {
        return inflation;
    }

    /** How many scores there are. */
    public int dimension() {
        return varying.length + estimated.size();
    }

    /** The indices of the inputs that vary, in the order of their scores. */
    public int[] varying() {
        return varying.clone();
    }

    public Points inputs(Points scores) {
        double[][] columns = new double[space.dimension()][scores.size()];
        IntStream.range(0, varying.length).forEach(k -> columns[varying[k]] = scores.column(k));
        return space.fromStandardNormal(Points.ofColumns(columns));
    }

    /** The scores of the inputs that vary, within plus or minus {@code largest}. */
    Points scoresOf(Points inputs, double largest) {
        Points all = space.measure().toStandardNormal(inputs);
        return Points.ofColumns(Rows.matrix(
                varying.length,
                k -> Rows.map(
                        all.column(varying[k]),
                        score -> Double.isNaN(score) ? 0 : Math.max(-largest, Math.min(largest, score)))));
    }

    /** Whether the conditions allow a point, and the solver is likely to give a result there in every test. */
    boolean isPossible(double[] point) {
        return possible.test(point);
    }

    /** At each point, the ratio of a block's errors to its first estimate. */
    public double[] errorRatios(Block block, Points scores) {
        int index = estimated.indexOf(block);
        double least = index < 0 ? 1 : block.leastRatio();
        return Rows.of(
                scores.size(),
                i -> index < 0 ? 1 : Math.hypot(least, Math.exp(LOG_ERROR_SD * scores.get(i, varying.length + index))));
    }

    /** The score of an estimated error that has some ratio to its first estimate. */
    static double scoreOf(double ratio) {
        return Math.log(ratio) / LOG_ERROR_SD;
    }

    /** The model's predictions at some points, from which all else follows quickly. */
    public At at(Points scores) {
        int size = scores.size();
        return new At(Parallel.list((size + POINTS_AT_ONCE - 1) / POINTS_AT_ONCE, part -> {
            Points some = scores.slice(part * POINTS_AT_ONCE, Math.min(size, (part + 1) * POINTS_AT_ONCE));
            Points inputs = inputs(some);
            return new Part(
                    emulator.predict(inputs),
                    Lists.map(emulator.blocks(), block -> errorRatios(block, some)),
                    Ranks.where(inputs.size(), i -> !possible.test(inputs.row(i))));
        }));
    }

    /** {@code ratios} are of each block's errors. Conditions or crashes rule out the {@code excluded} points. */
    private record Part(VectorModel.Means predicted, List<double[]> ratios, int[] excluded) {}

    /** One block's term in a sum at some points. */
    private interface Term {
        /** Adds it to {@code sums}. The block's components start at {@code first}. */
        void add(double[] sums, Block block, int first, VectorModel.Means predicted, double[] ratios);
    }

    /** The misfit at some points. */
    public final class At {
        private final List<Part> parts;

        private At(List<Part> parts) {
            this.parts = parts;
        }

        /** The logarithm of the likelihood's mean over the model's error. */
        public double[] expected() {
            return sum(logLikelihood(inflation, 0, 1), Double.NEGATIVE_INFINITY);
        }

        /**
         * The same without the penalty for an uncertainty in more directions than there are inputs. The results lie on
         * a surface of that many dimensions, so a region that is not ruled out may fit as well as the best one. The
         * runs are placed by this.
         *
         * @param sharpness from 0 to 1: the measurements' variances are divided by it. That keeps each mode's weight,
         *     while a power of the likelihood would favour the regions where the model is unsure
         */
        public double[] hopeful(double sharpness) {
            return sum(
                    logLikelihood(Math.max(inflation, HOPEFUL_INFLATION), leading, sharpness),
                    sharpness > 0 ? Double.NEGATIVE_INFINITY : 0);
        }

        /** The model's variance, summed over all the measurements, in units of their errors. */
        public double[] modelError() {
            return sum(
                    (sums, block, first, predicted, ratios) -> {
                        double total = Arrays.stream(emulator.variances(), first, first + block.data().length)
                                .sum();
                        Arrays.setAll(sums, i -> sums[i] + total * predicted.variances()[i] / (ratios[i] * ratios[i]));
                    },
                    0);
        }

        /** The sum of squares of the measurements with known errors. The model's error is added to those. */
        public double[] squares() {
            Term halved = logLikelihood(inflation, Double.POSITIVE_INFINITY, 1);
            double[] squares = sum(
                    (sums, block, first, predicted, ratios) -> {
                        if (block.hasKnownErrors()) {
                            halved.add(sums, block, first, predicted, ratios);
                        }
                    },
                    0);
            Rows.scale(squares, -2);
            return squares;
        }

        private double[] sum(Term term, double ofExcluded) {
            return parts.stream()
                    .flatMapToDouble(part -> {
                        double[] sums = new double[part.predicted.variances().length];
                        int first = 0;
                        for (int k = 0; k < part.ratios.size(); k++) {
                            term.add(sums, emulator.blocks().get(k), first, part.predicted, part.ratios.get(k));
                            first += emulator.blocks().get(k).data().length;
                        }
                        Arrays.stream(part.excluded).forEach(i -> sums[i] = ofExcluded);
                        return Arrays.stream(sums);
                    })
                    .toArray();
        }
    }

    /** Only the components whose variance factor is at least {@code penalised} pay for their uncertainty. */
    private Term logLikelihood(double widened, double penalised, double sharpness) {
        return (sums, block, first, predicted, ratios) -> {
            double[] squares = new double[sums.length];
            double[] shared = new double[sums.length];
            double[] widening = new double[sums.length];
            Arrays.setAll(
                    shared, i -> sharpness * widened * widened * predicted.variances()[i] / (ratios[i] * ratios[i]));
            Arrays.fill(widening, 1);
            int count = block.hasKnownErrors() ? 0 : block.count();
            for (int k = 0; k < block.data().length; k++) {
                double factor = emulator.variances()[first + k];
                double counted = factor >= penalised ? factor : 0;
                double datum = block.data()[k];
                double[] means = predicted.rows()[first + k];
                for (int i = 0; i < sums.length; i++) {
                    squares[i] += (datum - means[i]) * (datum - means[i]) / (1 + factor * shared[i]);
                    // One logarithm serves all the components. The product of their roots overflows only where the
                    // likelihood is negligible.
                    widening[i] *= Math.sqrt(1 + counted * shared[i]);
                }
            }
            for (int i = 0; i < sums.length; i++) {
                double ofError = count == 0 ? 0 : count * Math.log(ratios[i]);
                sums[i] -= sharpness * (0.5 * (squares[i] + block.rest()) / (ratios[i] * ratios[i]) + ofError)
                        + Math.log(widening[i]);
            }
        };
    }
}
