package org.sonde.criteria.optimization.internal.acquisition;

import java.util.List;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.numerics.dense.Rows;

/**
 * An acquisition function: the value of running a design, given each response's mean and standard deviation there. The
 * objectives come first, then the constraints. Higher is better.
 */
@FunctionalInterface
public interface Acquisition {
    double of(double[] means, double[] sds);

    /** The function's value at each design, given each response's marginals. */
    default double[] at(List<Marginals> responses) {
        return Rows.of(
                responses.get(0).means().length,
                i -> of(Rows.of(responses, each -> each.means()[i]), Rows.of(responses, each -> each.sds()[i])));
    }
}
