package org.sonde.gp;

import java.util.List;
import org.sonde.numerics.Points;

/** A process as a {@link View} shows it. */
record ViewedProcess(LatentProcess inner, View view) implements LatentProcess {
    private static final double STEP = 1e-6;

    @Override
    public KrigedProcess main() {
        return inner.main();
    }

    @Override
    public Observations observations() {
        return inner.observations()
                .at(view.runs(), view.shifted(new double[view.runs().size()], view.runs()));
    }

    @Override
    public int degreesOfFreedom() {
        return inner.degreesOfFreedom();
    }

    @Override
    public JointPrediction predictJointly(Points points) {
        JointPrediction joint = inner.predictJointly(view.features().of(points));
        return view.shift().isEmpty()
                ? joint
                : new JointPrediction(view.shifted(joint.means(), points), joint.variances(), joint.covariance);
    }

    @Override
    public double[] means(Points points) {
        return view.shifted(inner.means(view.features().of(points)), points);
    }

    @Override
    public double[] trendAt(Points points) {
        return view.shifted(inner.trendAt(view.features().of(points)), points);
    }

    @Override
    public Tangent tangent(double[] point) {
        Tangent within = inner.tangent(view.features().of(point));
        double[] ofMean = new double[point.length];
        double[] ofVariance = new double[point.length];
        for (int k = 0; k < view.features().all().size(); k++) {
            Features.Feature feature = view.features().all().get(k);
            ofMean[feature.input()] += feature.slope(point[feature.input()]) * within.meanGradient()[k];
            ofVariance[feature.input()] += feature.slope(point[feature.input()]) * within.varianceGradient()[k];
        }
        double shift = view.shiftAt(point);
        for (int j = 0; j < point.length && view.shift().isPresent(); j++) {
            double[] moved = point.clone();
            moved[j] += STEP * (point[j] == 0 ? 1 : Math.abs(point[j]));
            ofMean[j] -= (view.shiftAt(moved) - shift) / (moved[j] - point[j]);
        }
        return new Tangent(within.mean() - shift, within.variance(), ofMean, ofVariance);
    }

    @Override
    public Prediction leaveOneOut() {
        Prediction within = inner.leaveOneOut();
        return new Prediction(view.shifted(within.means(), view.runs()), within.variances());
    }

    @Override
    public double[] standardisedResiduals() {
        return inner.standardisedResiduals();
    }

    @Override
    public LatentProcess with(double[] point, double value) {
        return new ViewedProcess(
                inner.with(view.features().of(point), value + view.shiftAt(point)), view.with(List.of(point)));
    }

    @Override
    public LatentProcess believing(double[] point) {
        return new ViewedProcess(inner.believing(view.features().of(point)), view.with(List.of(point)));
    }

    @Override
    public LatentProcess thinnedTo(int count) {
        return new ViewedProcess(
                inner.thinnedTo(count),
                new View(view.features(), observations().thinnedTo(count).points(), view.shift()));
    }
}
