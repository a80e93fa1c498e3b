package org.sonde.design.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

class PathIntervalTest {
    private static final Posterior POSTERIOR = new Prior(
                    Kernels.matern(2.5), Trend.CONSTANT, new Parameters(1, List.of(0.3), 0))
            .given(new Observations(
                    Points.ofColumns(new double[] {0, 0.2, 0.4, 0.6, 0.8, 1}), new double[] {1, 0, 2, 1, 3, 0}));

    /** For the value at one point, the interval is Student's with four degrees of freedom, inflated. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void exactAndLowRankPathsGiveStudentsInterval(boolean exact) {
        PathInterval method = exact ? new PathInterval(80_000, 3, 0) : new PathInterval(80_000, 1, 0.002);
        Points points = Points.ofColumns(new double[] {0.1, 0.5, 0.53});
        JointPrediction joint = POSTERIOR.predictJointly(points);
        RandomStream random = new Seed(1).stream();
        Estimate found = PathInterval.interval(
                joint.mean(1),
                Rows.column(method.paths(OutputModel.of(POSTERIOR, Student.NORMAL), 1.5, points, random), 1, 1),
                0,
                random);
        double halfWidth = 1.5 * 2.7764 * joint.sd(1);
        assertEquals(joint.mean(1) - halfWidth, found.lower(), 0.03 * halfWidth);
        assertEquals(joint.mean(1) + halfWidth, found.upper(), 0.03 * halfWidth);
    }

    @Test
    void theSamplingErrorWidensAnIntervalWhosePathsAgree() {
        assertEquals(
                1.96 * 3,
                PathInterval.interval(0, new double[40_000], 3, new Seed(1).stream())
                        .errorBound(),
                0.15);
    }
}
