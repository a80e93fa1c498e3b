package org.sonde.study.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.special.Normal;
import org.sonde.study.text.Yaml;

class LawFormTest {
    /** The third column is the probability of a value below the second, from the law's own formula. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  law: loguniform, range: [1e-6, 1]                     | 1e-4       | 0.333333
  law: lognormal, mu: 5, sigma: 0.4                     | 221.406416 | 0.841345
  law: normal, mean: 5, cov: 0.1                        | 4.5        | 0.158655
  law: gumbel, location: 10, scale: 2                   | 12         | 0.692201
  law: gumbel-min, location: 10, scale: 2               | 8          | 0.307799
  law: gumbel-min, mean: 10, sd: 2                      | 10         | 0.429624
  law: frechet, shape: 3, scale: 2                      | 4          | 0.882497
  law: frechet, shape: 3, scale: 2, location: 1         | 5          | 0.882497
  law: frechet, mean: 1.2254167, sd: 0.5203919          | 2          | 0.939413
  law: gev, location: 0, scale: 1, shape: 0.5           | 2          | 0.778801
  law: gev, location: 0, scale: 1, shape: -0.5          | 1          | 0.778801
  law: histogram, edges: [0, 1, 3], counts: [3, 1]      | 2          | 0.875
  """)
    void eachFormGivesItsLaw(String form, double value, double below) {
        Law law = StudyParts.input(Yaml.parse("{name: x, " + form + "}", Path.of("a.study.yaml")))
                .law()
                .orElseThrow();
        assertEquals(below, Normal.cdf(law.normalScore(value)), 2e-6);
        assertEquals(value, law.quantile(below), 1e-4 * value);
    }
}
