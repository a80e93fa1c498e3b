package org.sonde.numerics.law;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** What a {@link Law} needs of a distribution. Each tail is computed from its own end. */
interface Distribution {
    double lower();

    double upper();

    /** Whether it has only separate values. */
    default boolean isDiscrete() {
        return false;
    }

    /** P(X = x). */
    default double atom(double x) {
        return 0;
    }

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
