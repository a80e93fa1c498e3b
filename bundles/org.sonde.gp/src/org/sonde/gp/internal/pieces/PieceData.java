package org.sonde.gp.internal.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * What the runs say about each process of a {@link Layout}. A run gives the value of its own piece. It also gives a
 * bound on a piece that it has beaten at a kink, and the sign of a boundary.
 */
public final class PieceData {
    /** A fit's time grows as the cube of the number of bounds. Only so many are kept, the most informative. */
    private static final int MOST_BOUNDS = 300;

    final List<Piece> pieces = new ArrayList<>();

    /** Those of the smooth pieces, and then those of the boundaries. */
    public final List<Part> parts = new ArrayList<>();

    final Dataset latent;
    private final Layout layout;

    /** For each run, the index of the piece that gave its value. */
    private final int[] winners;

    /** The data of one process. {@code runs} are the indices, among all the runs, of its observations. */
    public record Part(Dataset observations, int[] runs, boolean boundary) {}

    /** {@code latent} is the same runs on the latent scale. */
    public PieceData(Layout layout, Dataset observed, Dataset latent) {
        this.layout = layout;
        this.latent = latent;
        int bounds = layout.bounds().size();
        winners = IntStream.range(0, observed.size())
                .map(run -> layout.boundAt(observed.value(run)) >= 0
                        ? layout.boundAt(observed.value(run))
                        : bounds + label(run))
                .toArray();
        int smooth =
                layout.smoothRuns(observed).length == 0 ? 0 : layout.joins().size() + 1;
        int boundary = smooth;
        for (int k = 0; k < bounds + smooth; k++) {
            boolean last = k == bounds + smooth - 1;
            Join join = last
                    ? Join.GREATEST
                    : k < bounds
                            ? layout.bounds().get(k).join()
                            : layout.joins().get(k - bounds);
            int own = join == Join.JUMP ? boundary++ : -1;
            if (k < bounds) {
                int piece = k;
                int run = latent.where(each -> winners[each] == piece)[0];
                pieces.add(new Piece(
                        join,
                        -1,
                        own,
                        latent.value(run),
                        layout.bounds().get(k).floor() ? latent.upper(run) : latent.lower(run)));
            } else {
                pieces.add(new Piece(join, k - bounds, own, 0, 0));
            }
        }
        ImpliedBounds known = new ImpliedBounds(latent, pieces, winners);
        IntStream.range(bounds, pieces.size()).forEach(k -> parts.add(valuesOf(k, known)));
        IntStream.range(0, pieces.size())
                .filter(k -> pieces.get(k).join() == Join.JUMP)
                .forEach(k -> parts.add(sidesOf(k, known)));
    }

    /** The output's law, from a process for each part. */
    public LatentProcess join(List<KrigedProcess> processes) {
        return layout.isSmooth()
                ? processes.get(0)
                : new PiecewiseProcess(
                        pieces, processes, Lists.map(parts, Part::runs), latent, new MomentBlend(pieces));
    }

    private int label(int run) {
        return layout.labels().isEmpty() ? 0 : layout.labels().get(run);
    }

    private Part valuesOf(int piece, ImpliedBounds known) {
        if (pieces.size() == 1) {
            return new Part(affordable(latent), latent.where(run -> true), false);
        }

        Dataset all = latent.within(
                run -> winners[run] == piece || known.beaten(piece, run) < 0
                        ? latent.lower(run)
                        : Double.NEGATIVE_INFINITY,
                run -> winners[run] == piece || known.beaten(piece, run) > 0
                        ? latent.upper(run)
                        : Double.POSITIVE_INFINITY);
        int[] runs = informative(
                latent.where(run -> winners[run] == piece || known.beaten(piece, run) != 0),
                run -> winners[run] == piece,
                all);
        return new Part(affordable(all.select(runs)), runs, false);
    }

    private Part sidesOf(int piece, ImpliedBounds known) {
        double[] signs = Rows.of(winners.length, run -> known.side(piece, run) > 0 ? 1 : -1);
        Dataset all = Dataset.of(latent.points(), signs)
                .within(
                        run -> signs[run] > 0 ? 0 : Double.NEGATIVE_INFINITY,
                        run -> signs[run] > 0 ? Double.POSITIVE_INFINITY : 0)
                // The boundary rises with the output if the piece lies above the others.
                .with(latent.claims().times(meanOn(piece, known, 1) > meanOn(piece, known, -1) ? 1 : -1));
        int[] runs = informative(latent.where(run -> known.side(piece, run) != 0), run -> signs[run] > 0, all);
        return new Part(all.select(runs), runs, true);
    }

    private double meanOn(int piece, ImpliedBounds known, int side) {
        return Arrays.stream(latent.where(run -> known.side(piece, run) == side))
                .mapToDouble(latent::value)
                .average()
                .orElse(0);
    }

    /** Leaves out the bounds that lie farthest from any run on the other side of the piece's edge. */
    private static int[] informative(int[] runs, IntPredicate inside, Dataset all) {
        if (Arrays.stream(runs).filter(all::isOneSided).count() <= MOST_BOUNDS) {
            return runs;
        }
        List<double[]> points =
                Points.ofColumns(new Frame(all.points()).inSpans(all.points())).rows();
        ToDoubleFunction<Integer> gap = run -> Arrays.stream(runs)
                .filter(other -> inside.test(other) != inside.test(run))
                .mapToDouble(other -> Rows.squaredDistance(points.get(run), points.get(other)))
                .min()
                .orElse(0);
        int[] bounds = Arrays.stream(runs).filter(all::isOneSided).toArray();
        int[] nearest =
                Ranks.rising(Arrays.stream(bounds).boxed().mapToDouble(gap).toArray());
        // A third are taken evenly from the rest, so that the process is also held far from the edge.
        int near = 2 * MOST_BOUNDS / 3;
        IntStream kept = IntStream.range(0, MOST_BOUNDS)
                .map(k -> bounds[
                        nearest[k < near ? k : near + (k - near) * (bounds.length - near) / (MOST_BOUNDS - near)]]);
        return IntStream.concat(Arrays.stream(runs).filter(run -> !all.isOneSided(run)), kept)
                .sorted()
                .toArray();
    }

    /** Among very many runs, rounding errors are taken as noise. */
    private static Dataset affordable(Dataset some) {
        return some.where(run -> some.isInterval(run) && !some.isOneSided(run)).length > MOST_BOUNDS
                ? some.withRoundingAsNoise()
                : some;
    }
}
