package org.sonde.numerics.law;

import org.sonde.numerics.special.Normal;

/** A share of the values is 0, and the others follow a law above 0. */
record WithZeros(double share, Law positive) implements Distribution {
    @Override
    public double lower() {
        return 0;
    }

    @Override
    public double upper() {
        return positive.upper();
    }

    @Override
    public double atom(double x) {
        return x == 0 ? share : 0;
    }

    @Override
    public double density(double x) {
        return (1 - share) * positive.density(x);
    }

    @Override
    public double cdf(double x) {
        return x < 0 ? 0 : share + (1 - share) * positive.cdf(x);
    }

    @Override
    public double survival(double x) {
        return x < 0 ? 1 : (1 - share) * positive.survival(x);
    }

    @Override
    public double quantile(double p) {
        return upperQuantile(1 - p);
    }

    @Override
    public double upperQuantile(double q) {
        return q >= 1 - share ? 0 : positive.fromNormalScore(-Normal.quantile(q / (1 - share)));
    }
}
