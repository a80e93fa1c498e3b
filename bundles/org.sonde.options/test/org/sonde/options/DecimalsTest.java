package org.sonde.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.options.text.Decimals;

class DecimalsTest {
    @Test
    void exactTextParsesBackToTheSameDouble() {
        new SplittableRandom(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(Optional.of(value), Decimals.parse(Decimals.exact(value))));
    }

    @ParameterizedTest
    @CsvSource({
        "3.4649e-4, 3, 3.46e-4",
        "3.4e-4, 3, 3.40e-4",
        "0.02919, 3, 0.0292",
        "2886, 2, 2900",
        "6.9e12, 2, 6.9e12",
        "0, 3, 0"
    })
    void roundsForPeople(double value, int digits, String text) {
        assertEquals(text, Decimals.rounded(value, digits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1f", "0x10", "1,5", "1e999", "1_000"})
    void takesOnlyFiniteDecimals(String text) {
        assertEquals(Optional.empty(), Decimals.parse(text));
    }
}
