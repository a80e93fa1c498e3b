package org.sonde.criteria.optimization.internal.response;

import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.Tangent;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.search.Slope;

/** An output itself as a response: sign × (latent value − origin). */
public record PlainResponse(OutputModel model, double sign, double origin) implements OutputResponse {

    /**
     * The least variance, as a share of the prior's. It is far below {@link Posterior#ROUNDING}, and only prevents a
     * variance of 0.
     */
    private static final double FLOOR = 1e-22;

    @Override
    public Marginals at(Points designs) {
        Prediction prediction = model.latent().predict(designs);
        double[] sds = Rows.of(designs.size(), i -> deviation(prediction.variance(i)));
        return new Marginals(means(prediction), sds);
    }

    @Override
    public PlainResponse output() {
        return this;
    }

    /** The means alone, which cost much less. */
    double[] means(Points points) {
        return Rows.map(model.latent().means(points), this::fromLatent);
    }

    @Override
    public Slope bound(double[] design, double deviations) {
        Tangent tangent = model.latent().tangent(design);
        double sd = deviation(tangent.variance());
        double[] gradient = new double[design.length];
        Rows.addScaled(gradient, sign, tangent.meanGradient());
        Rows.addScaled(gradient, sd > deviation(0) ? deviations / (2 * sd) : 0, tangent.varianceGradient());
        return new Slope(design, fromLatent(tangent.mean()) + deviations * sd, gradient);
    }

    @Override
    public Joint jointly(Points designs) {
        JointPrediction prediction = model.latent().predictJointly(designs);
        return new Joint(
                means(prediction),
                prediction.variances(),
                design -> prediction.covarianceWith(prediction, design),
                noise(),
                negligible());
    }

    @Override
    public double onScale(double output) {
        return fromLatent(model.toLatent(output));
    }

    @Override
    public double inUnits(double value) {
        return model.toOutput(latent(value));
    }

    /** The response as if a run at the design had given this value. */
    public PlainResponse with(double[] design, double value) {
        return new PlainResponse(model.withLatent(design, latent(value)), sign, origin);
    }

    @Override
    public Student law() {
        return model.law();
    }

    public double fromLatent(double latent) {
        return sign * (latent - origin);
    }

    double latent(double value) {
        return origin + sign * value;
    }

    /**
     * The standard deviation without the nugget, which is not uncertainty about the output. With the nugget, runs would
     * be chosen right next to the best one.
     */
    public double deviation(double variance) {
        return Math.sqrt(Math.max(variance - model.latent().jitter() * priorVariance(), FLOOR * priorVariance()));
    }

    double noise() {
        return model.latent().noiseVariance();
    }

    /** Whether a run gives the output's value with no noise, and with enough digits. */
    boolean isExact() {
        return noise() == 0 && !model.isRounded();
    }

    double negligible() {
        return Math.max(Posterior.ROUNDING, 2 * model.latent().jitter()) * priorVariance();
    }

    private double priorVariance() {
        return model.latent().prior().parameters().variance();
    }

    private double[] means(Prediction prediction) {
        return Rows.of(prediction.size(), i -> fromLatent(prediction.mean(i)));
    }
}
