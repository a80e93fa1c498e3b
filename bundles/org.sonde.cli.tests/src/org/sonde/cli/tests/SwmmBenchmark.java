package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The flood volume of the US EPA's Example 1 through SWMM, which is 0 for most storms. The deck is the EPA's, from the
 * tests of USEPA/Stormwater-Management-Model, so it is not in the project. The property {@code swmm.deck} names a
 * template of it, in which {@code {rain}} multiplies the rainfall, {@code {paved}} is the impervious share of
 * subcatchments 1 to 5, and {@code {rough}} is the roughness of the conduits.
 */
class SwmmBenchmark extends InWorkspace {
    private static final String NO_DECK = "none";
    private static final String STUDY = """
            inputs:
              - {name: rain, law: gumbel, mean: 0.25, sd: 0.05}
              - {name: paved, law: normal, mean: 50, sd: 4}
              - {name: rough, law: lognormal, mean: 0.01, sd: 0.001}
            outputs: [{name: loss}]
            solver:
              type: command
              command: [run-swmm, m.inp, m.rpt]
              templates: {m.inp: %s}
              read:
                loss: {file: m.rpt, regex: 'Flooding Loss \\.+ +({number})', match: first}
            goal: {type: failure-probability, output: loss, above: %s}
            strategy: {budget: 100}
            """;

    /** The true values come from bisection on the rain at 4 × 4 Gauss–Hermite nodes, and are good to about 1%. */
    @Test
    void flooding() throws IOException {
        String template = Workspace.JSON.writeValueAsString(deck().toString());
        Workspace.require("run-swmm");
        Scores scores = Scores.of(
                workspace,
                "swmm",
                List.of(
                        new Scores.Case("floods-at-all", STUDY.formatted(template, "0"), 4.68e-4),
                        new Scores.Case("floods-much", STUDY.formatted(template, "0.05"), 5.03e-5)),
                5);
        assertAll(
                () -> assertTrue(scores.each(Scored::near), "within 10%"),
                () -> assertTrue(scores.each(Scored::narrow), "ends within a factor of 1.5"));
    }

    private static Path deck() {
        String path = System.getProperty("swmm.deck", NO_DECK);
        if (path.equals(NO_DECK)) {
            System.out.println("Skipping SwmmBenchmark, which needs -Dswmm.deck=TEMPLATE");
        }
        assumeTrue(!path.equals(NO_DECK), "swmm.deck is not set");
        return Workspace.ROOT.resolve(path);
    }
}
