package org.sonde.criteria.optimization;

import org.sonde.numerics.Points;
import org.sonde.numerics.law.Student;

/** An objective or a constraint as a Gaussian process over the designs, on a scale on which lower is better. */
public interface Response {
    Marginals at(Points designs);

    Joint jointly(Points designs);

    /** The law of a standardised value: (value − mean) / standard deviation. */
    Student law();

    /** Where a value in the output's own units lies on this scale. */
    double onScale(double output);

    /** The inverse of {@link #onScale}. */
    double inUnits(double value);
}
