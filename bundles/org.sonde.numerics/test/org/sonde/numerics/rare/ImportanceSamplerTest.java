package org.sonde.numerics.rare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.special.Normal;

/** Probabilities of half-spaces, whose true value is Φ(−β). */
class ImportanceSamplerTest {
    private static final JointLaw LAW = JointLaw.independent(Collections.nCopies(3, Laws.normal(0, 1)));

    /** A model that is nearly certain of the event x₀ + x₁ > β √2. */
    private static Function<Points, double[]> beyond(double index) {
        return points -> points.rows().stream()
                .mapToDouble(x -> 1e4 * ((x[0] + x[1]) / Math.sqrt(2) - index))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3.8, 6, -4})
    void theRarerSideIsRightToItsSamplingError(double index) {
        Integral integral = new ImportanceSampler(3, LAW::fromStandardNormal, beyond(index), beyond(index), new Seed(1))
                .within(0, 16);
        assertEquals(index < 0, integral.opposite());
        assertEquals(Normal.cdf(-Math.abs(index)), integral.value(), 4 * integral.samplingError());
        assertTrue(integral.samplingError() < 0.01 * integral.value());
    }

    @Test
    void anErrorInTheRoughModelAddsNoBias() {
        Integral integral =
                new ImportanceSampler(3, LAW::fromStandardNormal, beyond(4), beyond(3.4), new Seed(1)).within(0, 16);
        assertEquals(1, integral.value() / Normal.cdf(-4), 0.02);
    }
}
