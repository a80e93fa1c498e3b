package org.sonde.criteria.optimization.internal.acquisition;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Marginals;

/**
 * An acquisition function: the value of running a design, given each response's mean and standard deviation there. The objectives
 * come first, then the constraints. Higher is better.
 */
@FunctionalInterface
public interface Acquisition {
    double of(double[] means, double[] sds);

    /** The function's value at each design, given each response's marginals. */
    default double[] at(List<Marginals> responses) {
        return IntStream.range(0, responses.get(0).means().length)
                .mapToDouble(i -> of(
                        responses.stream().mapToDouble(each -> each.means()[i]).toArray(),
                        responses.stream().mapToDouble(each -> each.sds()[i]).toArray()))
                .toArray();
    }
}
