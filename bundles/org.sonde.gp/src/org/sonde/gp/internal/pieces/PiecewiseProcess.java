package org.sonde.gp.internal.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sonde.gp.internal.kriging.JointNormal;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.kriging.WrittenLaw;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/**
 * An output that is made of {@linkplain Piece pieces}, each a constant or a smooth process. Its law is not normal, and
 * a {@link Blend} gives the normal law that goals and criteria use in its place.
 *
 * @param ownRuns for each process, the indices of the runs that it was fitted to, in its order
 * @param runs all the runs, on the latent scale
 */
record PiecewiseProcess(
        List<Piece> pieces, List<KrigedProcess> processes, List<int[]> ownRuns, Dataset runs, Blend blend)
        implements LatentProcess {
    @Override
    public LatentProcess near(double limit, boolean above) {
        return new PiecewiseProcess(pieces, processes, ownRuns, runs, new LimitBlend(pieces, limit, above));
    }

    @Override
    public List<KrigedProcess> parts() {
        return processes;
    }

    @Override
    public KrigingSystem system() {
        return processes.get(0).system();
    }

    /** The mean over the smooth pieces, each with its own runs. A boundary has no variance to estimate. */
    @Override
    public int degreesOfFreedom() {
        OptionalDouble mean = pieces.stream()
                .filter(piece -> !piece.isConstant())
                .map(piece -> processes.get(piece.process()).runs())
                .mapToInt(own -> own.where(run -> !own.isOneSided(run)).length)
                .average();
        return (int) Math.max(3, mean.orElse(runs.size()) - 1);
    }

    @Override
    public JointNormal jointly(Points points) {
        return new PiecewiseJoint(blend, processes, points);
    }

    @Override
    public double[] medians(Points points) {
        double[] none = new double[points.size()];
        Marginals.Quantiles joined =
                joined(0, Lists.map(processes, process -> new Marginals(process.means(points), none)));
        return Rows.of(none.length, i -> joined.at(i, 0));
    }

    @Override
    public Marginals.Quantiles quantiles(Points points) {
        return joined(0, Lists.map(processes, process -> process.predict(points)));
    }

    @Override
    public Marginals.Quantiles leftOutQuantiles() {
        return joined(0, leftOut());
    }

    /** Those of the pieces from one on. They are exact for a floor, a ceiling and a flag, and otherwise approximate. */
    private Marginals.Quantiles joined(int first, List<Marginals> parts) {
        Piece piece = pieces.get(first);
        Marginals.Quantiles own = piece.isConstant()
                ? (point, z) -> piece.constant()
                : parts.get(piece.process()).quantiles();
        if (first == pieces.size() - 1) {
            return own;
        }
        Marginals.Quantiles rest = joined(first + 1, parts);
        if (piece.join() == Join.JUMP) {
            Marginals.Quantiles boundary = parts.get(piece.boundary()).quantiles();
            return (point, z) ->
                    (boundary.at(point, own.at(point, 0) > rest.at(point, 0) ? z : -z) > 0 ? own : rest).at(point, z);
        }
        double sign = piece.join().sign();
        return (point, z) -> sign * Math.max(sign * own.at(point, z), sign * rest.at(point, z));
    }

    @Override
    public WrittenLaw write(List<Term> point) {
        List<WrittenLaw> parts = Lists.map(processes, process -> process.write(point));

        return new MomentBlend(pieces).write(parts);
    }

    @Override
    public DoubleFunction<Term> writeQuantiles(List<Term> point) {
        List<DoubleFunction<Term>> parts = Lists.map(processes, process -> process.writeQuantiles(point));
        return z -> joined(0, parts, z);
    }

    private Term joined(int first, List<DoubleFunction<Term>> parts, double z) {
        Piece piece = pieces.get(first);
        DoubleFunction<Term> own = piece.isConstant() ? any -> Term.of(piece.constant()) : parts.get(piece.process());
        if (first == pieces.size() - 1) {
            return own.apply(z);
        }
        Term rest = joined(first + 1, parts, z);
        if (piece.join() != Join.JUMP) {
            return Term.call(piece.join() == Join.LEAST ? "fmin" : "fmax", own.apply(z), rest)
                    .named("piece");
        }
        DoubleFunction<Term> boundary = parts.get(piece.boundary());
        Term side = z == 0
                ? boundary.apply(0)
                : Term.call(">", own.apply(0), joined(first + 1, parts, 0))
                        .choose(boundary.apply(z), boundary.apply(-z));
        return side.is(">", 0).choose(own.apply(z), rest).named("piece");
    }

    @Override
    public Marginals leaveOneOut() {
        return blend.of(leftOut(), new double[processes.size()][runs.size()]);
    }

    /** Each process's prediction of every run, without that run. A piece with one value of its own keeps that value. */
    private List<Marginals> leftOut() {
        List<Marginals> all = Lists.map(processes, process -> process.predict(runs.points()));
        for (int k = 0; k < all.size(); k++) {
            Marginals own = processes.get(k).leaveOneOut();
            for (int i = 0; i < own.size(); i++) {
                if (Double.isFinite(own.mean(i) + own.variance(i))) {
                    all.get(k).means()[ownRuns.get(k)[i]] = own.mean(i);
                    all.get(k).variances()[ownRuns.get(k)[i]] = own.variance(i);
                }
            }
        }
        return all;
    }

    /** For each run, the greatest of its residuals in the processes that were fitted to it. */
    @Override
    public double[] standardisedResiduals() {
        double[] greatest = new double[runs.size()];
        for (int k = 0; k < processes.size(); k++) {
            double[] own = processes.get(k).standardisedResiduals();
            for (int i = 0; i < own.length; i++) {
                int run = ownRuns.get(k)[i];
                greatest[run] = Math.abs(own[i]) > Math.abs(greatest[run]) ? own[i] : greatest[run];
            }
        }
        return greatest;
    }

    /** The piece that is predicted to give the output there takes the value. The others believe their means. */
    @Override
    public LatentProcess with(double[] point, double value) {
        Points here = Points.of(point);
        double median = medians(here)[0];
        List<KrigedProcess> more = new ArrayList<>(Lists.map(processes, process -> process.believing(point)));
        pieces.stream()
                .filter(piece ->
                        !piece.isConstant() && processes.get(piece.process()).means(here)[0] == median)
                .findFirst()
                .ifPresent(piece ->
                        more.set(piece.process(), processes.get(piece.process()).with(point, value)));
        List<int[]> moreRuns = Lists.map(
                ownRuns,
                own -> IntStream.concat(Arrays.stream(own), IntStream.of(runs.size()))
                        .toArray());
        return new PiecewiseProcess(pieces, more, moreRuns, runs.with(point, value), blend);
    }
}
