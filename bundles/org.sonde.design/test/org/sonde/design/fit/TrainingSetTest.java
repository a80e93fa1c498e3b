package org.sonde.design.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Derived;
import org.sonde.gp.Observations;
import org.sonde.gp.Trend;

class TrainingSetTest {
    private static Variables withError(String error) {
        return new Variables(
                InputSpace.of(List.of(Input.ranged("x", "", 0, 10, false))),
                List.of(new Output("y", "", Optional.of(error)), new Output("se", "")));
    }

    private static List<Double> noise(Observations observations) {
        return IntStream.range(0, observations.size())
                .mapToObj(observations::noiseVariance)
                .toList();
    }

    @Test
    void theNoiseVariancesOfAnOutputAreTheSquaresOfItsStandardErrors() {
        TrainingSet data = new TrainingSet(
                withError("se"),
                List.of(new Derived("position", run -> run.inputs()[0])),
                List.of(
                        Run.pending(1, new double[] {1}).done(7, 0.5),
                        Run.pending(2, new double[] {2}).failed("It diverged."),
                        Run.pending(3, new double[] {3}).done(8, 3)),
                Trend.CONSTANT);
        assertEquals(List.of(0.25, 9.0), noise(data.observations(0, data.runs)));
        assertEquals(List.of(0.0, 0.0), noise(data.observations(1, data.runs)));
        assertEquals(List.of(0.0, 0.0), noise(data.observations(2, data.runs)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y", "x", "absent"})
    void aStandardErrorMustBeAnotherOutput(String error) {
        assertThrows(IllegalArgumentException.class, () -> withError(error));
    }
}
