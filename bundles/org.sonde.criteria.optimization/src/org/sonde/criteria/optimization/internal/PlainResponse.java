package org.sonde.criteria.optimization.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Response;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.law.Student;

/** An output itself as a response: sign × (warped output − origin). */
record PlainResponse(Warped model, double sign, double origin, Student law) implements Response {

    /** Far below {@link Posterior#ROUNDING}, and only so that no deviation is 0. */
    private static final double FLOOR = 1e-22;

    @Override
    public Marginals at(Points designs) {
        Prediction prediction = model.posterior().predict(designs);
        double[] sds = new double[designs.size()];
        Arrays.setAll(sds, i -> deviation(prediction.variance(i)));
        return new Marginals(means(prediction), sds);
    }

    @Override
    public Joint jointly(Points designs) {
        JointPrediction prediction = model.posterior().predictJointly(designs);
        return new Joint(
                means(prediction),
                prediction.variances(),
                design -> prediction.covarianceWith(prediction, design),
                noise(),
                negligible());
    }

    @Override
    public double onScale(double output) {
        return sign * (model.warp().apply(output) - origin);
    }

    @Override
    public double inUnits(double value) {
        return model.warp().invert(origin + sign * value);
    }

    /** The response had a run at the design given this value. */
    PlainResponse with(double[] design, double value) {
        return new PlainResponse(
                new Warped(model.posterior().with(design, origin + sign * value), model.warp()), sign, origin, law);
    }

    double mean(double modelled) {
        return sign * (modelled - origin);
    }

    /** The jitter is no doubt about the output. Left in, it would draw runs to the very side of the best one. */
    double deviation(double variance) {
        return Math.sqrt(Math.max(variance - model.posterior().jitter() * priorVariance(), FLOOR * priorVariance()));
    }

    double noise() {
        return model.posterior().prior().parameters().noiseVariance();
    }

    double negligible() {
        return Math.max(Posterior.ROUNDING, 2 * model.posterior().jitter()) * priorVariance();
    }

    private double priorVariance() {
        return model.posterior().prior().parameters().variance();
    }

    private double[] means(Prediction prediction) {
        return IntStream.range(0, prediction.size())
                .mapToDouble(i -> mean(prediction.mean(i)))
                .toArray();
    }
}
