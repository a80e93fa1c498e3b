package org.sonde.criteria.inference.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.Track;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Curve;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** The model of one output in one test, at any places and not only the measured ones. */
final class FittedCurve {
    private final InputPosterior posterior;
    private final int test;
    private final Track track;

    /** For each place, the value of each run. */
    private final double[][] values;

    private final Function<Points, VectorModel.Means> predictor;

    private FittedCurve(InputPosterior posterior, Measured output, int test, Track track) {
        this.posterior = posterior;
        this.test = test;
        this.track = track;
        // One run after the other, since long curves are not in memory together.
        List<double[]> runs = Lists.map(
                posterior.runs(),
                run -> output.in(run, track, posterior.emulator().table().isOf(run, test)));
        values = Rows.matrix(track.x().length, k -> Rows.of(runs, run -> run[k]));
        predictor = posterior.emulator().model().predictor(values);
    }

    /** At up to {@code count} places along the curve of the run that is nearest to the best fit. */
    static FittedCurve whole(InputPosterior posterior, Measured output, int test, int count) {
        if (output.curve().isEmpty()) {
            return new FittedCurve(posterior, output, test, Track.plain(new double[1]));
        }
        Curve nearest = posterior.nearestRun(test).curves().get(output.index());
        double[] x = Rows.select(nearest.x(), Ranks.evenly(nearest.size(), count));
        return new FittedCurve(posterior, output, test, output.curve().get().loops() ? Track.loop(x) : Track.plain(x));
    }

    /** The same between the first measurement and the last. A loop is taken whole. */
    static FittedCurve measured(InputPosterior posterior, Measured output, int test, int count) {
        if (output.tracks().get(test).loops()) {
            return whole(posterior, output, test, 2 * count);
        }
        double from = Rows.min(output.tracks().get(test).x());
        double to = Rows.max(output.tracks().get(test).x());
        double[] inner = Arrays.stream(
                        posterior.nearestRun(test).curves().get(output.index()).x())
                .filter(at -> at > from && at < to)
                .toArray();
        return new FittedCurve(
                posterior,
                output,
                test,
                Track.plain(Ranks.sorted(Rows.append(
                        Rows.append(Rows.select(inner, Ranks.evenly(inner.length, count)), from), to))));
    }

    Track track() {
        return track;
    }

    VectorModel.Means at(Points points) {
        return predictor.apply(posterior.tests().at(points, test));
    }

    /** The factor that makes the shared variance that of a place, as far as the model is trusted. */
    double variance(int place) {
        return Math.pow(
                posterior.misfit().inflation()
                        * Rows.length(posterior.emulator().model().contrasts(values[place])),
                2);
    }
}
