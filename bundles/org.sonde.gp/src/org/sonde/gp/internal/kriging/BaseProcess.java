package org.sonde.gp.internal.kriging;

import java.util.List;
import org.sonde.numerics.Points;
import org.sonde.options.code.Term;

/** A process on which another is built. */
public interface BaseProcess {
    JointNormal apply(Points points);

    WrittenLaw write(List<Term> point);
}
