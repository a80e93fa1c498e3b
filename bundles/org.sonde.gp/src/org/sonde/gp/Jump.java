package org.sonde.gp;

import java.util.List;
import java.util.Set;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Join;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.pieces.PieceData;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * A switch in the solver's behaviour at a value of one input, which lies between two bounds. The output follows one
 * process below it, and an independent one above.
 *
 * @deprecated a {@link ModelSelector} finds jumps along any boundary, as pieces
 */
@Deprecated
public record Jump(int input, double from, double to) {
    /** The point, moved along the input to the nearest place that is surely on one side. */
    public double[] moved(double[] point, boolean above) {
        double[] moved = point.clone();
        moved[input] = above ? to : from;
        return moved;
    }

    /** Two pieces with the same hyperparameters, whose boundary depends on the input alone. */
    LatentProcess condition(GaussianProcess prior, Hyperparameters parameters, Dataset runs) {
        List<Integer> labels = Lists.of(runs.size(), run -> runs.points().get(run, input) > 0.5 * (from + to) ? 0 : 1);
        if (Set.copyOf(labels).size() < 2) {
            return prior.given(parameters, runs);
        }
        PieceData data = new PieceData(new Layout(List.of(), List.of(Join.JUMP), labels), runs, runs);
        double[] any = runs.points().row(0);
        Frame frame = new Frame(runs.points());
        // At each bound the boundary's process is two standard deviations from 0.
        KrigedProcess boundary = new GaussianProcess(Kernels.matern(2.5), new Monomials(0, List.of(List.of(input))))
                .given(
                        new Hyperparameters(1e-6, Rows.boxed(Rows.of(any.length, frame::span)), 0),
                        Dataset.of(Points.of(moved(any, false), moved(any, true)), new double[] {-2, 2})
                                .withMoreNoise(run -> 1));
        return data.join(List.of(
                prior.given(parameters, data.parts.get(0).observations()),
                prior.given(parameters, data.parts.get(1).observations()),
                boundary));
    }
}
