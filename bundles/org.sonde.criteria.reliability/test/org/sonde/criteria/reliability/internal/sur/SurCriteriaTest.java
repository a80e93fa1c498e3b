package org.sonde.criteria.reliability.internal.sur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** Each criterion against its definition: draw the runs' results, condition on them, and measure what is left. */
class SurCriteriaTest {
    private static final int DRAWS = 20_000;
    private static final double THRESHOLD = 0.4;
    private static final WeightedPoints SAMPLE = WeightedPoints.normalised(
            new Sobol(32, 2).uniform(new Seed(1).stream()),
            IntStream.range(0, 32).mapToDouble(i -> 1 + i % 3).toArray());

    private static double[] simulate(Posterior posterior, Points batch) {
        RandomStream random = new Seed(2).stream();
        double noise = Math.sqrt(posterior.prior().parameters().noiseVariance());
        double[] means = new double[4];
        for (double[] results : posterior.predictJointly(batch).samplePaths(DRAWS, random)) {
            Posterior after = posterior;
            for (int k = 0; k < results.length; k++) {
                after = after.with(batch.row(k), results[k] + noise * random.normal());
            }
            Prediction prediction = after.predict(SAMPLE.points());
            double[] p = IntStream.range(0, SAMPLE.size())
                    .mapToDouble(i -> Normal.cdf((prediction.mean(i) - THRESHOLD) / prediction.sd(i)))
                    .toArray();
            means[0] += Math.pow(SAMPLE.integrate(i -> Math.sqrt(Math.min(p[i], 1 - p[i]))), 2) / DRAWS;
            means[1] += Math.pow(SAMPLE.integrate(i -> Math.sqrt(p[i] * (1 - p[i]))), 2) / DRAWS;
            means[2] += SAMPLE.integrate(i -> Math.min(p[i], 1 - p[i])) / DRAWS;
            means[3] += SAMPLE.integrate(i -> p[i] * (1 - p[i])) / DRAWS;
        }
        return means;
    }

    private static Posterior posterior(double noise) {
        return new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(1, List.of(0.6, 0.7), noise))
                .given(Fixtures.observe(
                        new Sobol(6, 2).uniform(new Seed(3).stream()), x -> Math.sin(5 * x[0]) * x[1] + 0.3));
    }

    private static Belief belief(Posterior posterior) {
        return Fixtures.above(Fixtures.standardNormal(2).sampledBy(SAMPLE), THRESHOLD)
                .assess(output -> posterior, 0.03, new Seed(4));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 0.05", "2, 0", "4, 0.05"})
    void allFourAgreeWithSimulation(int runs, double noise) {
        Posterior posterior = posterior(noise);
        Points batch = new Sobol(runs, 2).uniform(new Seed(5).stream());
        double[] simulated = simulate(posterior, batch);
        List<CriterionType<Excursion>> types = List.of(new SurJ1(), new SurJ2(), new SurJ3(), new SurJ4());
        for (int j = 0; j < 4; j++) {
            Scorer scorer = Fixtures.criterion(types.get(j)).scorer(belief(posterior));
            assertEquals(1, scorer.scoreTogether(batch) / simulated[j], 0.01, "J" + (j + 1));
            assertEquals(scorer.scoreTogether(batch.slice(0, 1)), scorer.score(batch)[0], 1e-15);
        }
    }

    @Test
    void repeatingARunTeachesNothing() {
        Posterior posterior = posterior(0);
        double[] zScores = new Limit(THRESHOLD, true).zScores(posterior.predict(SAMPLE.points()));
        double now = SAMPLE.integrate(i -> Normal.cdf(zScores[i]) * Normal.cdf(-zScores[i]));
        for (double score : Fixtures.criterion(new SurJ4())
                .scorer(belief(posterior))
                .score(posterior.observations().points())) {
            assertEquals(now, score, 1e-14);
        }
    }

    @Test
    void pruningChoosesARunThatIsNearlyAsGoodAsTheBest() {
        WeightedPoints large = WeightedPoints.normalised(
                new Sobol(1024, 2).uniform(new Seed(6).stream()),
                DoubleStream.generate(() -> 1).limit(1024).toArray());
        Belief belief = Fixtures.above(Fixtures.standardNormal(2).sampledBy(large), THRESHOLD)
                .assess(output -> posterior(0), 0.03, new Seed(4));
        SurJ4 type = new SurJ4();
        Criterion<Belief> criterion = type.createForEngine(Settings.of(type, Map.of("prune", 100)));
        Shortlist shortlist = criterion.shortlist(belief);
        double[] pruned = shortlist.scorer().score(shortlist.candidates());
        int chosen = IntStream.range(0, pruned.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> pruned[i]))
                .orElseThrow();

        DoubleSummaryStatistics all =
                Arrays.stream(criterion.scorer(belief).score(large.points())).summaryStatistics();
        double score = criterion.scorer(belief).score(shortlist.candidates().select(chosen))[0];
        assertEquals(100, pruned.length);
        assertTrue(score < all.getMin() + 0.15 * (all.getMax() - all.getMin()));
    }
}
