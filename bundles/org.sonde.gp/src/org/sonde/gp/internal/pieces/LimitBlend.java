package org.sonde.gp.internal.pieces;

import java.util.List;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.observation.TruncatedNormal;
import org.sonde.numerics.Points;
import org.sonde.numerics.special.Normal;

/**
 * The normal law that has the joined pieces' own probability of passing a limit. Its error is that of the one process
 * on which this probability depends most, as in the equivalent hyperplane of Gollwitzer and Rackwitz (1983). Its mean
 * is the pieces' median wherever that is possible.
 *
 * @param limit on the latent scale
 * @param above the side that counts as passing. A constant piece that equals the limit does not pass it
 */
record LimitBlend(List<Piece> pieces, double limit, boolean above) implements Blend {
    private static final double SUREST_PROCESS = 1e8;
    private static final double CERTAIN = 1e9;

    /**
     * Some pieces, joined, at one point.
     *
     * @param z the probability of being above the limit is Φ(z)
     * @param process the one that decides that; −1 for none
     * @param widest the greatest standard deviation that the law may have; negative if it falls as that process rises
     * @param revealed see {@link Blend#revealed}
     */
    private record Local(double median, double z, int process, double widest, double revealed) {}

    @Override
    public double at(List<Marginals> parts, int point, double[][] weights) {
        Local all = join(parts, point, false);
        double own = all.process < 0 ? 0 : parts.get(all.process).sd(point);
        if (own == 0) {
            return all.median;
        }
        double fitting = (all.median - limit) / all.z;
        double widest = Math.abs(all.widest);
        double sd = fitting > 1e-9 * widest ? Math.min(fitting, widest) : widest;
        weights[all.process][point] = Math.copySign(sd / own, all.widest);
        return limit + all.z * sd;
    }

    @Override
    public double revealed(List<Marginals> parts, int point) {
        return join(parts, point, true).revealed;
    }

    @Override
    public Marginals seen(int index, KrigedProcess process, Marginals predicted, Points points) {
        return BoundedTails.towards(
                pieces.stream().anyMatch(piece -> piece.boundary() == index) ? 0 : threshold(),
                predicted,
                process,
                points);
    }

    private Local join(List<Marginals> parts, int point, boolean withRevealed) {
        double threshold = threshold();
        Local rest = alone(pieces.get(pieces.size() - 1), parts, point, threshold);
        for (int k = pieces.size() - 2; k >= 0; k--) {
            Piece piece = pieces.get(k);
            Local own = alone(piece, parts, point, threshold);
            rest = piece.join() == Join.JUMP
                    ? jump(own, rest, piece.boundary(), parts.get(piece.boundary()), point)
                    : extreme(own, rest, piece.join().sign(), withRevealed);
        }
        return rest;
    }

    /**
     * No run can tell a value that is printed as a floor or a ceiling from that floor or ceiling. So such a value is
     * taken to be it.
     */
    private double threshold() {
        for (Piece piece : pieces) {
            if (piece.isConstant() && (limit - piece.constant()) * (limit - piece.edge()) <= 0) {
                return piece.edge();
            }
        }
        return limit;
    }

    private Local alone(Piece piece, List<Marginals> parts, int point, double threshold) {
        if (piece.isConstant()) {
            boolean over = piece.constant() == limit ? !above : piece.constant() > limit;
            return new Local(piece.constant(), over ? CERTAIN : -CERTAIN, -1, 0, 1);
        }
        Marginals own = parts.get(piece.process());
        return new Local(
                own.mean(point), zScore(own.mean(point) - threshold, own.sd(point)), piece.process(), own.sd(point), 1);
    }

    private static double zScore(double excess, double sd) {
        return excess == 0 ? 0 : Math.max(-SUREST_PROCESS, Math.min(SUREST_PROCESS, excess / sd));
    }

    /** The greater of two if the sign is 1, and the lesser if it is −1. */
    private static Local extreme(Local first, Local second, double sign, boolean withRevealed) {
        Local deciding = sign * first.z > sign * second.z ? first : second;
        Local other = deciding == first ? second : first;
        double nearer = sign * deciding.z;
        double farther = sign * other.z;
        double z = farther < Math.min(-7, nearer - 3)
                ? nearer
                : fromLogs(
                        logSum(Normal.logCdf(nearer), Normal.logCdf(-nearer) + Normal.logCdf(farther)),
                        Normal.logCdf(-nearer) + Normal.logCdf(-farther));
        double revealed = deciding.revealed;
        if (withRevealed && deciding.process >= 0) {
            // Where the other piece wins, the run gives only a bound on this one.
            double lead = zScore(sign * (deciding.median - other.median), Math.abs(deciding.widest));
            revealed *= 1
                    - Normal.cdf(-lead)
                            * TruncatedNormal.between(Double.NEGATIVE_INFINITY, -lead)
                                    .variance();
        }
        return new Local(
                sign * Math.max(sign * first.median, sign * second.median),
                sign * z,
                deciding.process,
                deciding.widest,
                revealed);
    }

    private static Local jump(Local inside, Local outside, int process, Marginals boundary, int point) {
        double side = zScore(boundary.mean(point), boundary.sd(point));
        double logInside = Normal.logCdf(side);
        double logOutside = Normal.logCdf(-side);
        double z = fromLogs(
                logSum(logInside + Normal.logCdf(inside.z), logOutside + Normal.logCdf(outside.z)),
                logSum(logInside + Normal.logCdf(-inside.z), logOutside + Normal.logCdf(-outside.z)));
        double median = side > 0 ? inside.median : outside.median;
        // The logarithm of the probability's slope by each standardised process.
        double byBoundary = TruncatedNormal.logDensity(side)
                + logBetween(Math.min(inside.z, outside.z), Math.max(inside.z, outside.z));
        double byInside = logInside + TruncatedNormal.logDensity(inside.z);
        double byOutside = logOutside + TruncatedNormal.logDensity(outside.z);
        if (byBoundary > Math.max(byInside, byOutside)) {
            // A run gives only the sign of the boundary's process.
            double revealed = Math.exp(2 * TruncatedNormal.logDensity(side) - logInside - logOutside);
            double gap = Math.abs(inside.median - outside.median) + Math.abs(inside.widest) + Math.abs(outside.widest);
            return new Local(median, z, process, Math.copySign(gap, inside.z - outside.z), revealed);
        }
        Local deciding = byInside > byOutside ? inside : outside;
        return new Local(
                median,
                z,
                deciding.process,
                deciding.widest,
                deciding.revealed * Math.exp(deciding == inside ? logInside : logOutside));
    }

    /** log(Φ(to) − Φ(from)). */
    private static double logBetween(double from, double to) {
        if (from + to > 0) {
            return logBetween(-to, -from);
        }
        double logTo = Normal.logCdf(to);
        return logTo + Math.log(-Math.expm1(Math.min(0, Normal.logCdf(from) - logTo)));
    }

    private static double logSum(double first, double second) {
        return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
    }

    /** The z-score of a probability, from the smaller of its logarithm and that of its complement. */
    private static double fromLogs(double logProbability, double logComplement) {
        double smaller = Math.min(logProbability, logComplement);
        double size = smaller > -600
                ? -Normal.quantile(Math.exp(smaller))
                : Math.sqrt(-2 * smaller - Math.log(-4 * Math.PI * smaller));
        return logProbability < logComplement ? -size : size;
    }
}
