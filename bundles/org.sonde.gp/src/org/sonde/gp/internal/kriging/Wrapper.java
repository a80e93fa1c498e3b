package org.sonde.gp.internal.kriging;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.options.code.Term;

/** A process that changes another's law at new points, and leaves its fit to the runs as it is. */
public interface Wrapper extends LatentProcess {
    LatentProcess inner();

    @Override
    default KrigingSystem system() {
        return inner().system();
    }

    @Override
    default Dataset runs() {
        return inner().runs();
    }

    @Override
    default List<KrigedProcess> parts() {
        return inner().parts();
    }

    @Override
    default int degreesOfFreedom() {
        return inner().degreesOfFreedom();
    }

    @Override
    default Marginals leaveOneOut() {
        return inner().leaveOneOut();
    }

    @Override
    default Marginals.Quantiles leftOutQuantiles() {
        return inner().leftOutQuantiles();
    }

    @Override
    default double[] standardisedResiduals() {
        return inner().standardisedResiduals();
    }

    @Override
    default double[] trendAt(Points points) {
        return inner().trendAt(points);
    }

    /** An exported model has no limit, and its draws are 0. */
    @Override
    default WrittenLaw write(List<Term> point) {
        return inner().write(point);
    }

    @Override
    default DoubleFunction<Term> writeQuantiles(List<Term> point) {
        return inner().writeQuantiles(point);
    }
}
