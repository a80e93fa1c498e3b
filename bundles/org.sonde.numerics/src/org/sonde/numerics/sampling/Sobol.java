package org.sonde.numerics.sampling;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.random.SobolSequenceGenerator;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.special.Normal;

/** The first points of Sobol's sequence, with Joe and Kuo's direction numbers. Powers of 2 are best balanced. */
public final class Sobol {
    private final long[][] digits;

    public Sobol(int count, int dimension) {
        digits = new long[dimension][count];
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimension);
        for (int i = 0; i < count; i++) {
            double[] point = generator.nextVector();
            for (int j = 0; j < dimension; j++) {
                digits[j][i] = (long) (point[j] * 0x1p52);
            }
        }
    }

    /**
     * The points after a random digital shift. Each is uniform on the open cube and the set stays balanced, so
     * averages are unbiased and independent shifts measure their error.
     */
    public Points uniform(RandomStream random) {
        return shifted(random, DoubleUnaryOperator.identity());
    }

    /** The same, mapped to independent standard normal variables. */
    public Points normal(RandomStream random) {
        return shifted(random, Normal::quantile);
    }

    private Points shifted(RandomStream random, DoubleUnaryOperator quantile) {
        double[][] columns = new double[digits.length][digits[0].length];
        for (int j = 0; j < digits.length; j++) {
            long shift = random.bits() >>> 12;
            for (int i = 0; i < digits[j].length; i++) {
                columns[j][i] = quantile.applyAsDouble(((digits[j][i] ^ shift) + 0.5) * 0x1p-52);
            }
        }
        return Points.ofColumns(columns);
    }
}
