package org.sonde.criteria.optimization.internal.acquisition;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sonde.criteria.optimization.internal.response.Constraint;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

/**
 * The acquisition functions that the criteria maximise. Each is a logarithm, so that it ranks designs even where the
 * value underflows.
 */
public final class Acquisitions {
    private static final int COLUMNS = 4096;
    private static final int VIOLATION_COLUMNS = 1024;

    private Acquisitions() {}

    /** log E(threshold − ξ)₊. */
    public static double logImprovement(Student law, double threshold, double mean, double sd) {
        return Math.log(sd) + law.logExpectedExcess((threshold - mean) / sd);
    }

    /** Expected improvement, times the chance that the constraints are met (Schonlau, Welch and Jones, 1998). */
    public static Acquisition improvement(ResponseSurface surface, double threshold) {
        Student law = surface.objectives().get(0).law();
        List<Constraint> constraints = surface.constraintsByOutput();
        return (means, sds) ->
                logImprovement(law, threshold, means[0], sds[0]) + logFeasibility(constraints, means, sds);
    }

    /** The chance of an improvement that meets the constraints. */
    public static Acquisition chance(ResponseSurface surface, double threshold) {
        Student law = surface.objectives().get(0).law();
        List<Constraint> constraints = surface.constraintsByOutput();
        return (means, sds) -> (Double.isFinite(threshold) ? law.logCdf((threshold - means[0]) / sds[0]) : 0)
                + logFeasibility(constraints, means, sds);
    }

    /** The expected hypervolume improvement, times the probability that the constraints are met. */
    public static Acquisition hypervolume(ResponseSurface surface, List<double[]> front, double[] reference) {
        NonDominatedRegion open = new NonDominatedRegion(front, reference, COLUMNS);
        List<Constraint> constraints = surface.constraintsByOutput();
        return (means, sds) ->
                Math.log(Double.MIN_NORMAL + open.integrate((axis, bound) -> upTo(surface, means, sds, axis, bound)))
                        + logFeasibility(constraints, means, sds);
    }

    /**
     * The same before any design is feasible, as a share of a box around the values so far. Under the extended
     * domination rule of Feliot, Bect and Vazquez (2015), infeasible designs are compared by their violations, and a
     * feasible design dominates them all.
     */
    public static Acquisition towardsFeasibility(ResponseSurface surface, List<Design> misses, double[] scales) {
        List<Constraint> constraints = surface.constraintsByOutput();
        List<Side> objectives = Lists.of(
                surface.objectiveCount(),
                k -> Side.around(misses.stream().mapToDouble(miss -> miss.values()[k]), scales[k]));
        List<Side> violations = Lists.map(
                constraints,
                each -> Side.around(
                        DoubleStream.concat(
                                misses.stream().map(Design::values).mapToDouble(each::violation), DoubleStream.of(0)),
                        scales[each.first()]));
        // A constraint that is met counts as the least value on its side of the box, however well it is met.
        List<Design> corners = Design.front(Lists.map(
                misses,
                miss -> new Design(
                        miss.point(),
                        Rows.of(constraints.size(), k -> {
                            double violation = constraints.get(k).violation(miss.values());
                            return violation > 0 ? violation : violations.get(k).least;
                        }),
                        constraints.size(),
                        Optional.<Run>empty())));
        NonDominatedRegion open = new NonDominatedRegion(
                Lists.map(corners, Design::values), Rows.of(violations, Side::most), VIOLATION_COLUMNS);
        return (means, sds) -> {
            double ofObjectives = 1;
            for (int k = 0; k < objectives.size(); k++) {
                Side side = objectives.get(k);
                ofObjectives *= (upTo(surface, means, sds, k, side.most) - upTo(surface, means, sds, k, side.least))
                        / side.length();
            }
            double[] met = new double[constraints.size()];
            double feasible = 1;
            for (int k = 0; k < met.length; k++) {
                met[k] = Math.exp(constraints.get(k).logProbability(means, sds));
                feasible *=
                        -violations.get(k).least * met[k] / violations.get(k).length();
            }
            double ofViolations = open.integrate((k, bound) -> {
                double whereMet = (Math.min(0, bound) - violations.get(k).least) * met[k];
                return (bound > 0 ? constraints.get(k).integralOfCdf(means, sds, whereMet, bound) : whereMet)
                        / violations.get(k).length();
            });
            return Math.log(Double.MIN_NORMAL + Math.max(0, ofViolations - feasible) + feasible * ofObjectives);
        };
    }

    /** One side of the box of {@link #towardsFeasibility}. */
    private record Side(double least, double most) {
        static Side around(DoubleStream values, double scale) {
            DoubleSummaryStatistics seen = values.summaryStatistics();
            return new Side(seen.getMin() - 0.3 * scale, seen.getMax() + 0.3 * scale);
        }

        double length() {
            return most - least;
        }
    }

    /** The integral of a response's distribution function up to a bound: the expected improvement on it. */
    private static double upTo(ResponseSurface surface, double[] means, double[] sds, int response, double bound) {
        return Math.exp(logImprovement(surface.responses().get(response).law(), bound, means[response], sds[response]));
    }

    /** The log probability that all the constraints are met. Different outputs have independent models. */
    private static double logFeasibility(List<Constraint> constraints, double[] means, double[] sds) {
        double sum = 0;
        for (Constraint constraint : constraints) {
            sum += constraint.logProbability(means, sds);
        }
        return sum;
    }
}
