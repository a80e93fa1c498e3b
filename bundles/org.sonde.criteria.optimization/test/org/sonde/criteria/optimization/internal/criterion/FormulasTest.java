package org.sonde.criteria.optimization.internal.criterion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.criteria.optimization.internal.criterion.ReferenceModel.numbers;
import static org.sonde.criteria.optimization.internal.criterion.ReferenceModel.rows;
import static org.sonde.criteria.optimization.internal.criterion.ReferenceModel.section;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.acquisition.Acquisitions;
import org.sonde.criteria.optimization.internal.acquisition.MultipointImprovement;
import org.sonde.criteria.optimization.internal.acquisition.NonDominatedRegion;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.PlainResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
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
import org.sonde.numerics.law.Student;

/** The formulas of the criteria, against {@code reference/criteria.json} and brute force. */
class FormulasTest {
    /** With fewer columns than there are, particles stand in. */
    @ParameterizedTest
    @CsvSource({"0, 4096, 1e-12", "1, 4096, 1e-12", "1, 64, 0.1"})
    void theHypervolumeAndItsExpectedGainMatch(int index, int columns, double tolerance) throws IOException {
        JsonNode problem = section("ehvi").get(index);
        NonDominatedRegion open = new NonDominatedRegion(
                List.of(rows(problem.get("observed"))), numbers(problem.get("reference")), columns);
        assertEquals(problem.at("/expected/hypervolume").asDouble(), open.hypervolume(), tolerance);
        double[] expected = numbers(problem.at("/expected/ehvi"));
        for (int k = 0; k < expected.length; k++) {
            double[] means = rows(problem.get("mean"))[k];
            double[] sds = rows(problem.get("sd"))[k];
            assertEquals(
                    expected[k],
                    open.integrate((axis, bound) ->
                            Math.exp(Acquisitions.logImprovement(Student.NORMAL, bound, means[axis], sds[axis]))),
                    tolerance);
        }
    }

    @Test
    void particlesInFiveObjectivesAgreeWithTheExactSum() {
        RandomStream random = new Seed(1).stream();
        List<double[]> front = Stream.generate(
                        () -> DoubleStream.generate(random::uniform).limit(5).toArray())
                .limit(15)
                .toList();
        double[] reference = {1.1, 1.1, 1.1, 1.1, 1.1};
        NonDominatedRegion.Primitive gain =
                (axis, bound) -> Math.exp(Acquisitions.logImprovement(Student.NORMAL, bound, 0.1 * axis + 0.2, 0.2));
        assertEquals(
                1,
                new NonDominatedRegion(front, reference, 4096).integrate(gain)
                        / new NonDominatedRegion(front, reference, 1 << 16).integrate(gain),
                0.05);
    }

    @Test
    void theKnowledgeGradientMatchesUnderNoise() throws IOException {
        JsonNode model = section("models").get(3);
        double noise = model.get("new_noise_variance").asDouble();
        Points runs = Points.of(rows(model.get("X")));
        // The parameter is the noise of a new run, and adds to that of each old one.
        Posterior posterior = new Prior(
                        Kernels.matern(1.5),
                        Trend.CONSTANT,
                        new Parameters(
                                model.get("sigma2").asDouble(),
                                Arrays.stream(numbers(model.get("rho"))).boxed().toList(),
                                noise))
                .given(new Observations(
                        runs,
                        numbers(model.get("y")),
                        Arrays.stream(numbers(model.get("noise_variance")))
                                .map(own -> own - noise)
                                .toArray()));
        assertArrayEquals(
                numbers(model.at("/expected/knowledge_gradient")),
                KnowledgeGradient.over(new PlainResponse(OutputModel.of(posterior, Student.NORMAL), 1, 0), runs)
                        .score(Points.of(rows(model.get("candidates")))),
                1e-9);
    }

    /**
     * One objective and one constraint, in a box from −1.3 to 1.3 and from −0.3 to 1.3, and one run that misses by 1.
     */
    @Test
    void beforeAnyFeasibleRunTheGainIsTheVolumeUnderTheExtendedRule() {
        PlainResponse any = new PlainResponse(
                OutputModel.of(
                        new Prior(Kernels.gaussian(), Trend.ZERO, new Parameters(1, List.of(1.0), 0))
                                .given(new Observations(Points.of(new double[1]), new double[1])),
                        Student.NORMAL),
                1,
                0);
        ResponseSurface surface = new ResponseSurface(
                new Domain(InputSpace.of(List.of(Input.ranged("x", "", 0, 1, false))), Optional.empty()),
                List.of(any, any),
                List.of(0, 1),
                1);
        Acquisition gain = Acquisitions.towardsFeasibility(
                surface,
                List.of(new Design(new double[1], new double[] {0, 1}, 1, Optional.empty())),
                new double[] {1.3 / 0.3, 1});
        double volume = Stream.of(MultipointImprovement.normals(1 << 16, 2))
                .mapToDouble(z -> {
                    double objective = 0.2 + 0.5 * z[0];
                    double miss = 0.4 + 0.7 * z[1];
                    return miss > 0
                            ? 2.6 * Math.max(0, 1 - miss)
                            : 2.6 + 0.3 * Math.max(0, Math.min(2.6, 1.3 - objective));
                })
                .average()
                .orElseThrow();
        assertEquals(volume / (2.6 * 1.6), Math.exp(gain.of(new double[] {0.2, 0.4}, new double[] {0.5, 0.7})), 1e-4);
    }
}
