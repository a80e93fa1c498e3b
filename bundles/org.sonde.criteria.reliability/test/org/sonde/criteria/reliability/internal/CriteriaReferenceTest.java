package org.sonde.criteria.reliability.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.criteria.reliability.internal.pointwise.Bichon;
import org.sonde.criteria.reliability.internal.pointwise.Egl;
import org.sonde.criteria.reliability.internal.pointwise.Ranjan;
import org.sonde.criteria.reliability.internal.probability.ExcursionSetType;
import org.sonde.criteria.reliability.internal.probability.FailureProbabilityType;
import org.sonde.criteria.reliability.internal.sur.SurJ4;
import org.sonde.criteria.reliability.internal.sur.TargetedImse;
import org.sonde.criteria.reliability.internal.sur.VolumeVariance;
import org.sonde.criteria.reliability.internal.sur.VorobevDeviation;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Zone;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.options.Settings;

/** The criteria and the excursion set against KrigInv's values in {@code reference/criteria.json}, at its tolerance. */
class CriteriaReferenceTest {
    private static final double TOLERANCE = 1e-9;

    private static final Map<String, CriterionType<?>> CRITERIA = Map.of(
            "sur-j4", new SurJ4(),
            "volume-variance", new VolumeVariance(),
            "timse", new TargetedImse(),
            "vorobev", new VorobevDeviation(),
            "bichon", new Bichon(),
            "ranjan", new Ranjan());

    private static Belief belief(ReferenceModel model, GoalType type, String side, boolean weighted) {
        Points points = model.points("integration_points");
        WeightedPoints sample =
                weighted ? WeightedPoints.normalised(points, model.numbers("weights")) : WeightedPoints.equal(points);
        Posterior posterior = model.posterior();
        return type.create(
                        Settings.of(
                                type,
                                Map.of(
                                        "output",
                                        "y",
                                        side,
                                        model.json().get("threshold").asDouble())),
                        new Variables(model.space().sampledBy(sample), List.of(new Output("y", ""))))
                .assess(output -> posterior, 0.03, new Seed(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sur-j4          |         |      | /sur_j4                   | above below
            volume-variance |         |      | /expected_volume_variance | above below
            timse           |         |      | /timse_eps0               | above below
            timse           | epsilon | 0.25 | /timse_eps                | above below
            vorobev         |         |      | /vorob_criterion          | above
            bichon          | kappa   | 1    | /bichon/0                 | above below
            bichon          |         |      | /bichon/1                 | above
            ranjan          | kappa   | 1    | /ranjan/0                 | above below
            ranjan          |         |      | /ranjan/1                 | above
            """)
    void aCriterionMatchesSinglyAndInBatches(String id, String option, String value, String pointer, String sides)
            throws IOException {
        CriterionType<?> type = CRITERIA.get(id);
        Criterion<Belief> criterion =
                type.createForEngine(Settings.of(type, option == null ? Map.of() : Map.of(option, value)));
        for (int index = 0; index < 3; index++) {
            ReferenceModel model = ReferenceModel.read(index);
            double[] expected = model.expected(pointer);
            Points candidates = model.candidates();
            for (String side : sides.split(" ")) {
                // KrigInv's Vorob'ev values are for equal weights.
                Scorer scorer =
                        criterion.scorer(belief(model, new FailureProbabilityType(), side, !id.equals("vorobev")));
                assertArrayEquals(Arrays.copyOf(expected, candidates.size()), scorer.score(candidates), TOLERANCE);
                for (int k = 0; k < expected.length; k++) {
                    assertEquals(expected[k], scorer.scoreTogether(model.batch(k)), TOLERANCE);
                }
                assertEquals(
                        expected[1],
                        scorer.scoreTogether(candidates.select(1, 1)),
                        1e-5,
                        "A repeated point adds nothing");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theSetAndTheChanceOfMisclassifyingAPointMatch(int index) throws IOException {
        ReferenceModel model = ReferenceModel.read(index);
        JsonNode expected = model.json().get("expected");
        Points points = model.points("integration_points");
        double[] coverage = model.expected("/excursion_probability");
        Belief belief = belief(model, new ExcursionSetType(), "above", false);
        Zone zone = belief.zone().orElseThrow();
        Map<String, Double> figures =
                belief.findings().figures().stream().collect(Collectors.toMap(Figure::key, Figure::value));
        assertArrayEquals(coverage, zone.coverage(points), TOLERANCE);
        assertEquals(expected.get("vorob_threshold").asDouble(), zone.vorobevLevel(), TOLERANCE);
        assertEquals(expected.get("vorob_threshold").asDouble(), figures.get("vorobev-level"), TOLERANCE);
        assertEquals(expected.get("vorob_deviation").asDouble(), figures.get("vorobev-deviation"), TOLERANCE);
        assertArrayEquals(
                Arrays.stream(coverage).map(p -> Math.min(p, 1 - p)).toArray(),
                Fixtures.criterion(new Egl())
                        .scorer(belief(model, new ExcursionSetType(), "above", true))
                        .score(points),
                TOLERANCE);
    }
}
