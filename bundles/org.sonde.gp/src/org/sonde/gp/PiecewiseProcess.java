package org.sonde.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/**
 * An output that is made of {@linkplain Piece pieces}, each a constant or a smooth process. Its law is not normal, and a
 * {@link Blend} gives the normal law that goals and criteria use in its place.
 *
 * @param runs for each process, the indices of the runs that it was fitted to, in its order
 * @param observations all the runs, on the latent scale
 */
record PiecewiseProcess(
        List<Piece> pieces, List<KrigedProcess> processes, List<int[]> runs, Observations observations, Blend blend)
        implements LatentProcess {
    /** The same pieces, with a normal law that is right for the probability of passing one limit. */
    PiecewiseProcess near(double limit, boolean above) {
        return new PiecewiseProcess(pieces, processes, runs, observations, new LimitBlend(pieces, limit, above));
    }

    @Override
    public KrigedProcess main() {
        return processes.get(0);
    }

    /** The mean over the smooth pieces, each with its own runs. A boundary has no variance to estimate. */
    @Override
    public int degreesOfFreedom() {
        return (int) Math.max(
                3,
                pieces.stream()
                        .filter(piece -> !piece.isConstant())
                        .map(piece -> processes.get(piece.process()).observations())
                        .mapToInt(own -> own.where(run -> !own.isOneSided(run)).length - 1)
                        .average()
                        .orElse(observations.size() - 1));
    }

    @Override
    public JointPrediction predictJointly(Points points) {
        List<JointPrediction> parts = processes.stream()
                .map(process -> process.predictJointly(points))
                .toList();
        double[][] weights = new double[parts.size()][points.size()];
        List<Prediction> seen = IntStream.range(0, parts.size())
                .mapToObj(k -> blend.seen(k, processes.get(k), parts.get(k), points))
                .toList();
        Prediction blended = blended(seen, weights);
        for (int k = 0; k < weights.length; k++) {
            for (int i = 0; i < points.size() && seen.get(k) != parts.get(k); i++) {
                weights[k][i] *= weights[k][i] == 0
                        ? 0
                        : seen.get(k).sd(i) / parts.get(k).sd(i);
            }
        }
        return new JointPrediction(
                blended.means(),
                blended.variances(),
                new PiecewiseCovariance(parts, weights, point -> blend.revealed(seen, point)));
    }

    private Prediction blended(List<? extends Prediction> parts, double[][] weights) {
        double[] means = new double[weights[0].length];
        double[] variances = new double[means.length];
        for (int i = 0; i < means.length; i++) {
            means[i] = blend.at(parts, i, weights);
            for (int k = 0; k < weights.length; k++) {
                variances[i] += weights[k][i] * weights[k][i] * parts.get(k).variance(i);
            }
        }
        return new Prediction(means, variances);
    }

    @Override
    public double[] means(Points points) {
        return predict(points).means();
    }

    double[] medians(Points points) {
        double[] none = new double[points.size()];
        Quantiles joined = Quantiles.of(
                pieces,
                processes.stream()
                        .map(process -> new Prediction(process.means(points), none))
                        .toList());
        return IntStream.range(0, none.length).mapToDouble(i -> joined.at(i, 0)).toArray();
    }

    Quantiles quantiles(Points points) {
        return Quantiles.of(
                pieces,
                processes.stream().map(process -> process.predict(points)).toList());
    }

    @Override
    public Tangent tangent(double[] point) {
        return Tangent.byDifferences(this, point);
    }

    @Override
    public Prediction leaveOneOut() {
        return blended(leftOut(), new double[processes.size()][observations.size()]);
    }

    Quantiles leftOutQuantiles() {
        return Quantiles.of(pieces, leftOut());
    }

    /** Each process's prediction of every run, without that run. A piece with only one value of its own keeps that value. */
    private List<Prediction> leftOut() {
        return IntStream.range(0, processes.size())
                .mapToObj(k -> {
                    Prediction all = processes.get(k).predict(observations.points());
                    double[] means = all.means();
                    double[] variances = all.variances();
                    Prediction own = processes.get(k).leaveOneOut();
                    for (int i = 0; i < own.size(); i++) {
                        if (Double.isFinite(own.mean(i) + own.variance(i))) {
                            means[runs.get(k)[i]] = own.mean(i);
                            variances[runs.get(k)[i]] = own.variance(i);
                        }
                    }
                    return new Prediction(means, variances);
                })
                .toList();
    }

    /** For each run, the greatest of its residuals in the processes that were fitted to it. */
    @Override
    public double[] standardisedResiduals() {
        double[] greatest = new double[observations.size()];
        for (int k = 0; k < processes.size(); k++) {
            double[] own = processes.get(k).standardisedResiduals();
            for (int i = 0; i < own.length; i++) {
                int run = runs.get(k)[i];
                greatest[run] = Math.abs(own[i]) > Math.abs(greatest[run]) ? own[i] : greatest[run];
            }
        }
        return greatest;
    }

    /** The piece that is predicted to give the output there takes the value. The other processes believe their means. */
    @Override
    public PiecewiseProcess with(double[] point, double value) {
        Points here = Points.of(point);
        double median = medians(here)[0];
        List<KrigedProcess> more = new ArrayList<>(
                processes.stream().map(process -> process.believing(point)).toList());
        pieces.stream()
                .filter(piece ->
                        !piece.isConstant() && processes.get(piece.process()).means(here)[0] == median)
                .findFirst()
                .ifPresent(piece ->
                        more.set(piece.process(), processes.get(piece.process()).with(point, value)));
        List<int[]> moreRuns = runs.stream()
                .map(own -> IntStream.concat(Arrays.stream(own), IntStream.of(observations.size()))
                        .toArray())
                .toList();
        return new PiecewiseProcess(pieces, more, moreRuns, observations.with(point, value), blend);
    }

    @Override
    public PiecewiseProcess believing(double[] point) {
        return with(point, medians(Points.of(point))[0]);
    }
}
