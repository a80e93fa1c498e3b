package org.sonde.gp;

import java.util.List;

/** A prediction whose law need not be normal. */
@FunctionalInterface
interface Quantiles {
    /** At a point, the quantile whose level is Φ(z). */
    double at(int point, double z);

    static Quantiles of(Prediction normal) {
        return (point, z) -> normal.mean(point) + z * normal.sd(point);
    }

    /**
     * Those of joined pieces, from the prediction of each process. They are exact for a floor, a ceiling and a flag.
     * Otherwise the same quantile of each piece is joined.
     */
    static Quantiles of(List<Piece> pieces, List<Prediction> parts) {
        Piece piece = pieces.get(0);
        Quantiles own = piece.isConstant() ? (point, z) -> piece.constant() : of(parts.get(piece.process()));
        if (pieces.size() == 1) {
            return own;
        }
        Quantiles rest = of(pieces.subList(1, pieces.size()), parts);
        if (piece.join() == Join.JUMP) {
            Quantiles boundary = of(parts.get(piece.boundary()));
            return (point, z) ->
                    (boundary.at(point, own.at(point, 0) > rest.at(point, 0) ? z : -z) > 0 ? own : rest).at(point, z);
        }
        double sign = piece.join().sign();
        return (point, z) -> sign * Math.max(sign * own.at(point, z), sign * rest.at(point, z));
    }
}
