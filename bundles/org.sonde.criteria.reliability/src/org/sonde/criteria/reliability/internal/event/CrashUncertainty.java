package org.sonde.criteria.reliability.internal.event;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.CrashRegion;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.rare.NormalMixture;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.options.text.Decimals;

/** The effect on a probability of a region where the solver gives no result. The event may or may not hold in that region. */
public final class CrashUncertainty {
    private static final int POINTS = 8192;
    private static final int PARTICLES = 1000;
    private static final int PROBES = 32;

    /** The region's mass is known well enough when its bounds are within this factor. */
    private static final double SETTLED = 1.5;

    private final CrashRegion region;
    private final Integral whole;
    private final double[] chances;
    private final WeightedPoints about;
    private final Estimate mass;
    private final Seed seed;
    private final double[] terms;
    private final Lazy<List<double[]>> probes = new Lazy<>(this::drawProbes);

    CrashUncertainty(CrashRegion region, InputMeasure measure, Integral whole, Seed seed) {
        this.region = region;
        this.whole = whole;
        this.seed = seed;
        chances = chances(whole.points());
        terms = whole.terms();
        about = measure.sample().orElseGet(() -> sampleAbout(region.crashed(), measure.law(), seed));
        double[] masses = region.masses(about);
        // The guesses are few and have simple shapes, so the interval covers all of them.
        mass = new Estimate(
                Math.min(1, Arrays.stream(masses).average().orElseThrow()),
                Math.min(1, masses[0]),
                Math.min(1, masses[masses.length - 1]));
    }

    /** A sample that is dense between the medians and each crashed run, so that the mass of a distant region is measured too. */
    private static WeightedPoints sampleAbout(Points crashed, JointLaw law, Seed seed) {
        Points centres = law.toStandardNormal(crashed);
        RandomStream random = seed.derive("particles").stream();
        NormalMixture proposal = NormalMixture.covering(
                Points.of(
                        law.dimension(),
                        IntStream.range(0, PARTICLES)
                                .mapToObj(k -> {
                                    double[] particle = random.normals(law.dimension());
                                    Rows.addScaled(particle, random.uniform(), centres.row(k % centres.size()));
                                    return particle;
                                })
                                .toList()),
                seed.derive("clusters"));
        Points scores = proposal.transform(new Sobol(POINTS, law.dimension() + 1).uniform(random));
        return WeightedPoints.normalised(law.fromStandardNormal(scores), proposal.likelihoodRatios(scores));
    }

    private double[] chances(WeightedPoints points) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> region.chance(points.points().row(i)))
                .toArray();
    }

    /** The probability of the inputs for which the solver gives no result. */
    public Estimate mass() {
        return mass;
    }

    /** The integral over the points that are worth a run. */
    Integral runnable() {
        double[] weights = whole.points().weights();
        Arrays.setAll(weights, i -> chances[i] < CrashRegion.RISK_TAKEN ? weights[i] : 0);
        double value = share(chance -> chance < CrashRegion.RISK_TAKEN ? 1 : 0);
        return new Integral(
                whole.opposite(),
                new WeightedPoints(whole.points().points(), weights),
                whole.zScores(),
                value,
                whole.samplingError());
    }

    /**
     * An interval that covers both cases: the event holds at no crash, or at every crash. The argument is the interval of the
     * {@link #runnable} part.
     */
    public Estimate bothReadings(Estimate runnable) {
        double lower = runnable.lower() - share(chance -> chance > 0 && chance < CrashRegion.RISK_TAKEN ? 1 : 0);
        double upper = runnable.upper()
                + share(chance -> chance >= CrashRegion.RISK_TAKEN && chance < 1 ? 1 - chance : 0)
                + mass.upper();
        double value = Math.min(1, whole.value());
        return new Estimate(value, Math.max(0, Math.min(value, lower)), Math.min(1, Math.max(value, upper)));
    }

    private double share(DoubleUnaryOperator ofChance) {

        double all = Arrays.stream(terms).sum();
        return all > 0
                ? whole.value()
                        * IntStream.range(0, terms.length)
                                .mapToDouble(i -> terms[i] * ofChance.applyAsDouble(chances[i]))
                                .sum()
                        / all
                : 0;
    }

    /**
     * Points at which a crash is possible but not likely, drawn in proportion to their uncertain mass. Empty once the region's
     * mass is known well enough.
     */
    public List<double[]> probes() {
        return probes.get();
    }

    private List<double[]> drawProbes() {
        if (mass.upper() <= SETTLED * mass.lower()) {
            return List.of();
        }
        double[] there = chances(about);
        Arrays.setAll(there, i -> there[i] <= 0.5 ? about.weight(i) * there[i] * there[i] : 0);
        if (Arrays.stream(there).sum() == 0) {
            return List.of();
        }
        RandomStream random = seed.derive("probes").stream();
        return IntStream.range(0, PROBES)
                .mapToObj(k -> about.points().row(Resampling.systematic(there, 1, random)[0]))
                .toList();
    }

    public Figure figure() {
        return new Figure(
                "crash-mass", "Probability of inputs for which the solver gives no result: about", mass.value(), 2);
    }

    /** {@code consequence} is a sentence on what that means for the answer. */
    public String warning(String consequence) {
        return "The solver crashes on inputs whose probability is between " + Decimals.rounded(mass.lower(), 2)
                + " and " + Decimals.rounded(mass.upper(), 2) + ". " + consequence;
    }
}
