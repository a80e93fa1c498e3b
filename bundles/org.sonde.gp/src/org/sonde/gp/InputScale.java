package org.sonde.gp;

import java.util.List;
import org.sonde.numerics.Points;

/**
 * The scale on which a process sees each input: as it is, or as its logarithm. A logarithm is multiplied by a typical value of
 * the input, so that length scales keep the input's units there.
 *
 * @param typical for each input, that value; or 0 if the input is taken as it is. Empty if all are
 * @param least for each input, a value far below all the runs. Below it the logarithm is mirrored, and so exists everywhere
 * @param ridges further coordinates for the kernel. Each is a weighted sum of the inputs on this scale, with one weight for each
 * @param terms further terms of the trend, on this scale: see {@link TermsCandidate}
 */
record InputScale(List<Double> typical, List<Double> least, List<List<Double>> ridges, List<Integer> terms) {
    static final InputScale LINEAR = new InputScale(List.of(), List.of(), List.of(), List.of());

    InputScale withRidges(List<List<Double>> others) {
        return new InputScale(typical, least, others, terms);
    }

    InputScale withTerms(List<Integer> others) {
        return new InputScale(typical, least, ridges, others);
    }

    boolean isLogarithmic(int input) {
        return !typical.isEmpty() && typical.get(input) > 0;
    }

    /** A new array with one input of all the points, on this scale. */
    double[] column(Points points, int input) {
        double[] column = points.column(input);
        if (isLogarithmic(input)) {
            double unit = typical.get(input);
            double knee = least.get(input);
            for (int i = 0; i < column.length; i++) {
                double ratio = column[i] / knee;
                column[i] = unit * (ratio >= 1 ? Math.log(ratio) : -Math.log(2 - ratio));
            }
        }
        return column;
    }

    /** The derivative of the scaled input by the input. */
    double slope(int input, double value) {
        return isLogarithmic(input) ? typical.get(input) / Math.max(value, 2 * least.get(input) - value) : 1;
    }
}
