package org.sonde.criteria.inference.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.design.Run;
import org.sonde.design.posterior.Experiments;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;

/**
 * The runs' results at the measurements, reduced to a few coordinates in each {@link Block}. Each run is seen once for
 * each test: as what it gives at that test's places.
 *
 * @param best for each test, the index of the run that fits it best
 */
record Reduction(List<Block> blocks, List<Integer> best) {
    static Reduction of(MeasurementTable table, List<Errors> errors, List<Run> runs, boolean squashed) {
        List<List<Errors>> groups = Stream.concat(
                        Stream.of(Lists.filter(
                                        errors, each -> !each.output().error().isEstimated()))
                                .filter(known -> !known.isEmpty()),
                        errors.stream()
                                .filter(each -> each.output().error().isEstimated())
                                .map(List::of))
                .toList();
        int count = runs.size();
        int tests = table.experiments().size();
        List<double[][]> misfits = Lists.map(
                groups,
                group -> Parallel.rows(tests * count, k -> misfit(table, group, runs.get(k % count), k / count)));
        List<Integer> best = Lists.of(tests, test -> {
            int[] own = Ranks.where(count, run -> table.isOf(runs.get(run), test));
            int[] among = own.length > 0 ? own : Ranks.where(count, any -> true);
            return among[
                    Ranks.least(Rows.at(
                            among,
                            run -> Rows.sum(
                                    groups.size(),
                                    k -> cost(
                                            groups.get(k).get(0).output(),
                                            test,
                                            misfits.get(k)[test * count + run]))))];
        });
        return new Reduction(
                Lists.of(groups.size(), k -> Block.of(groups.get(k), misfits.get(k), best, squashed)), best);
    }

    /** An unknown error is profiled out, which leaves the logarithm of the sum of squares. */
    private static double cost(Measured output, int test, double[] misfit) {
        double squares = Rows.dot(misfit, misfit);
        return output.error().isEstimated()
                ? output.rows(test).length * Math.log(squares + Double.MIN_NORMAL)
                : squares;
    }

    /** A run's results minus the measurements of some outputs. */
    private static double[] misfit(MeasurementTable table, List<Errors> group, Run run, int test) {
        return group.stream()
                .flatMapToDouble(errors -> Arrays.stream(misfit(errors, test, table.in(run, errors.output(), test))))
                .toArray();
    }

    /** The results of one test minus its measurements, with 0 in the other tests, whitened. */
    static double[] misfit(Errors errors, int test, double[] results) {
        double[] measured = errors.output().values();
        double[] misfit = new double[measured.length];
        int start = errors.output().start(test);
        for (int i = 0; i < results.length; i++) {
            misfit[start + i] = results[i] - measured[start + i];
        }
        return errors.covariance().whitened(misfit);
    }

    /** Each run's distance from the best run of its test, as a share of the greatest. */
    double[] remoteness(Experiments tests, List<Run> runs) {
        double[] distances = new double[runs.size() * tests.size()];
        blocks.stream()
                .flatMap(block -> Stream.of(block.coordinates()))
                .forEach(row -> Rows.addSquares(distances, 1, row));
        double[] own = Rows.of(
                runs.size(), run -> distances[tests.nearest(runs.get(run).inputs()) * runs.size() + run]);
        double most = Rows.max(own);
        return Rows.map(own, square -> most > 0 ? Math.sqrt(square / most) : 0);
    }
}
