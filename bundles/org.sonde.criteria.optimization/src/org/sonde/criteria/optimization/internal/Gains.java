package org.sonde.criteria.optimization.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.design.Run;
import org.sonde.numerics.law.Student;

/** The gains that the criteria search on. Each is a logarithm, so that it ranks designs where the gain itself underflows. */
final class Gains {
    private static final int COLUMNS = 4096;
    private static final int VIOLATION_COLUMNS = 1024;

    private Gains() {}

    /** log E(threshold − ξ)₊. */
    static double logImprovement(Student law, double threshold, double mean, double sd) {
        return Math.log(sd) + law.logExpectedExcess((threshold - mean) / sd);
    }

    /** Expected improvement, times the chance that the constraints are met (Schonlau, Welch and Jones, 1998). */
    static Gain improvement(Landscape landscape, double threshold) {
        Student law = landscape.objectives().get(0).law();
        return (means, sds) -> logImprovement(law, threshold, means[0], sds[0]) + logFeasibility(landscape, means, sds);
    }

    /** The chance of an improvement that meets the constraints. */
    static Gain chance(Landscape landscape, double threshold) {
        Student law = landscape.objectives().get(0).law();
        return (means, sds) -> (Double.isFinite(threshold) ? law.logCdf((threshold - means[0]) / sds[0]) : 0)
                + logFeasibility(landscape, means, sds);
    }

    /** The expected gain in dominated volume, times that chance. */
    static Gain hypervolume(Landscape landscape, List<double[]> front, double[] reference) {
        Undominated open = new Undominated(front, reference, COLUMNS);
        return (means, sds) ->
                Math.log(Double.MIN_NORMAL + open.integrate((axis, bound) -> upTo(landscape, means, sds, axis, bound)))
                        + logFeasibility(landscape, means, sds);
    }

    /**
     * The same before any design is feasible, as a share of a box about the values so far. Under the extended rule of Feliot,
     * Bect and Vazquez (2015), designs that miss the limits are compared by their misses, and a feasible one betters them all.
     */
    static Gain towardsFeasibility(Landscape landscape, List<Design> misses, double[] scales) {
        int count = landscape.objectiveCount();
        double[] least = new double[scales.length];
        double[] most = new double[scales.length];
        for (int k = 0; k < scales.length; k++) {
            int response = k;
            DoubleSummaryStatistics seen = DoubleStream.concat(
                            misses.stream().mapToDouble(miss -> miss.values()[response]),
                            k < count ? DoubleStream.empty() : DoubleStream.of(0))
                    .summaryStatistics();
            least[k] = seen.getMin() - 0.3 * scales[k];
            most[k] = seen.getMax() + 0.3 * scales[k];
        }
        // A limit that is met counts as met by any margin.
        List<Design> corners = Design.front(misses.stream()
                .map(miss -> new Design(
                        miss.point(),
                        IntStream.range(count, scales.length)
                                .mapToDouble(k -> miss.values()[k] > 0 ? miss.values()[k] : least[k])
                                .toArray(),
                        scales.length - count,
                        Optional.<Run>empty()))
                .toList());
        Undominated open = new Undominated(
                corners.stream().map(Design::values).toList(),
                Arrays.copyOfRange(most, count, scales.length),
                VIOLATION_COLUMNS);
        return (means, sds) -> {
            double[] met = new double[scales.length];
            double[] atLimit = new double[scales.length];
            double feasible = 1;
            double ofObjectives = 1;
            for (int k = 0; k < scales.length; k++) {
                if (k < count) {
                    ofObjectives *= (upTo(landscape, means, sds, k, most[k]) - upTo(landscape, means, sds, k, least[k]))
                            / (most[k] - least[k]);
                } else {
                    met[k] = Math.exp(landscape.responses().get(k).law().logCdf(-means[k] / sds[k]));
                    atLimit[k] = upTo(landscape, means, sds, k, 0);
                    feasible *= -least[k] * met[k] / (most[k] - least[k]);
                }
            }
            double ofMisses = open.integrate((axis, bound) -> {
                int k = count + axis;
                return (bound <= 0
                                ? (bound - least[k]) * met[k]
                                : -least[k] * met[k] + upTo(landscape, means, sds, k, bound) - atLimit[k])
                        / (most[k] - least[k]);
            });
            return Math.log(Double.MIN_NORMAL + Math.max(0, ofMisses - feasible) + feasible * ofObjectives);
        };
    }

    /** The integral of a response's distribution function up to a bound, which is its expected improvement on it. */
    private static double upTo(Landscape landscape, double[] means, double[] sds, int response, double bound) {
        return Math.exp(
                logImprovement(landscape.responses().get(response).law(), bound, means[response], sds[response]));
    }

    private static double logFeasibility(Landscape landscape, double[] means, double[] sds) {
        double sum = 0;
        for (int k = landscape.objectiveCount(); k < means.length; k++) {
            sum += landscape.responses().get(k).law().logCdf(-means[k] / sds[k]);
        }
        return sum;
    }
}
