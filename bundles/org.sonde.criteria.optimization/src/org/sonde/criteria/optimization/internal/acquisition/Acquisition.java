package org.sonde.criteria.optimization.internal.acquisition;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Marginals;

/** What a design is worth, from each response's mean and deviation there: the objectives', then the constraints'. Higher is better. */
@FunctionalInterface
public interface Acquisition {
    double of(double[] means, double[] sds);

    /** The gain at each design, given each response's marginals. */
    default double[] at(List<Marginals> responses) {
        return IntStream.range(0, responses.get(0).means().length)
                .mapToDouble(i -> of(
                        responses.stream().mapToDouble(each -> each.means()[i]).toArray(),
                        responses.stream().mapToDouble(each -> each.sds()[i]).toArray()))
                .toArray();
    }
}
