package org.sonde.gp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.text.Decimals;

/**
 * A fine level of fidelity, given its own runs and those of a coarser level.
 *
 * @param main a process with the discrepancy's hyperparameters, which are the ones shown
 */
record JoinedProcess(JoinedSystem system, KrigedProcess main) implements LatentProcess {
    static JoinedProcess of(JoinedSystem system) {
        return new JoinedProcess(
                system,
                new KrigedProcess(KrigingSystem.of(
                        new Prior(JoinedSystem.KERNEL, Trend.CONSTANT, system.parameters),
                        system.runs.fine().on(system.runs.coarse().scale()),
                        Posterior.LEAST_JITTER)));
    }

    @Override
    public Observations observations() {
        return system.runs.fine();
    }

    @Override
    public int degreesOfFreedom() {
        return observations().size() - system.trend.size();
    }

    @Override
    public JointPrediction predictJointly(Points points) {
        return JoinedCovariance.predict(system, points);
    }

    @Override
    public double[] means(Points points) {
        return predict(points).means();
    }

    @Override
    public double[] trendAt(Points points) {
        double[][] basis = system.runs.basis(system.runs.coarse().at(points));
        system.trend.solveTransposedInPlace(basis);
        double[] values = new double[points.size()];
        Arrays.fill(values, observations().value(0));
        Rows.addCombination(values, system.trendCoordinates, basis);
        return values;
    }

    /** The fine runs are few already. */
    @Override
    public LatentProcess thinnedTo(int count) {
        return this;
    }

    @Override
    public Tangent tangent(double[] point) {
        return Tangent.byDifferences(this, point);
    }

    @Override
    public Prediction leaveOneOut() {
        return system.leaveOneOut();
    }

    @Override
    public double[] standardisedResiduals() {
        Prediction leftOut = leaveOneOut();
        return IntStream.range(0, leftOut.size())
                .mapToDouble(i -> (observations().value(i) - leftOut.mean(i))
                        / Math.sqrt(leftOut.variance(i) + system.noiseVariance(i)))
                .toArray();
    }

    @Override
    public LatentProcess with(double[] point, double value) {
        return new JoinedProcess(
                new JoinedSystem(
                        JoinedSystem.Runs.of(
                                system.runs.coarse(), observations().with(point, value)),
                        system.parameters,
                        system.ratio),
                main);
    }

    @Override
    public LatentProcess believing(double[] point) {
        return with(point, predictJointly(Points.of(point)).mean(0));
    }

    /** One sentence for the report. */
    String describe() {
        CoarseLevel coarse = system.runs.coarse();
        return "The output is " + Decimals.rounded(system.estimatedRatio(), 3)
                + " times that of the coarser level at place "
                + (coarse.index() + 1) + " in the list, which has "
                + coarse.model().observations().size() + " runs, plus a smooth difference."
                + (coarse.warp().isNone()
                        ? ""
                        : " That holds on a warped scale, which compresses values far from those that matter.");
    }
}
