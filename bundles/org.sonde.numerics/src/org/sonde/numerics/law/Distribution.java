package org.sonde.numerics.law;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** What a {@link Law} needs of a distribution. Each tail is computed from its own end. */
interface Distribution {
    double lower();

    double upper();

    double density(double x);

    /** P(X ≤ x). */
    double cdf(double x);

    /** P(X > x). */
    double survival(double x);

    double quantile(double p);

    double upperQuantile(double q);

    static Distribution of(ContinuousDistribution library) {
        return new Affine(library, 0, 1);
    }
}
