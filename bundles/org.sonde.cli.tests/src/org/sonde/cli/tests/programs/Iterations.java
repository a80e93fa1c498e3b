package org.sonde.cli.tests.programs;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Solvers that iterate to a tolerance, or that search a grid. */
final class Iterations {
    private Iterations() {}

    /** By Newton's method with a numerical slope, until a step is below a share of the value. */
    private static double root(DoubleUnaryOperator residual, double start, double tolerance) {
        double value = start;
        for (int k = 0; k < 60; k++) {
            double here = residual.applyAsDouble(value);
            double change = here * 1e-6 * value / (residual.applyAsDouble(1.000001 * value) - here);
            value -= Math.max(-value, Math.min(0.5 * value, change));
            if (Math.abs(change) < tolerance * value) {
                break;
            }
        }
        return value;
    }

    /** The greatest response over a sweep of frequencies, with a tuned mass of 5%, from its tuning and its damping. */
    static double[] absorber(double[] x) {
        double highest = 0;
        for (int k = 0; k <= 400; k++) {
            double square = Math.pow(0.6 + 0.002 * k, 2);
            double damper = 2 * x[1] * x[0] * Math.sqrt(square);
            double free = x[0] * x[0] - square;
            double real = (1 - square) * free - 0.05 * x[0] * x[0] * square;
            double imaginary = damper * (1 - 1.05 * square);
            highest = Math.max(highest, Math.hypot(free, damper) / Math.hypot(real, imaginary));
        }
        return new double[] {highest};
    }

    /** The mass, the deflection and the greatest stress of a cantilever, from its depth at six places. */
    static double[] cantilever(double[] depths) {
        double mass = 0;
        double deflection = 0;
        double stress = 0;
        double moment = 0;
        double shear = 8e3;
        for (int cell = 99; cell >= 0; cell--) {
            double share = (cell % 20 + 0.5) / 20;
            double depth = (depths[cell / 20] * (1 - share) + depths[cell / 20 + 1] * share) / 1000;
            shear += 0.03 * (2e3 + 77e3 * 0.05 * depth);
            moment += 0.03 * shear;
            mass += 7850 * 0.03 * 0.05 * depth;
            deflection += 0.03 * moment * 0.03 * (99.5 - cell) * 12 / (210e9 * 0.05 * depth * depth * depth);
            stress = Math.max(stress, 6 * moment / (0.05 * depth * depth));
        }
        return new double[] {mass, 1000 * deflection, stress / 1e6};
    }

    /**
     * The mass and the temperature rise of a heat sink, from its fins' height, thickness and gap, and its fan's speed.
     */
    static double[] heatSink(double[] x) {
        double height = x[0] / 1000;
        double thickness = x[1] / 1000;
        double gap = x[2] / 1000;
        double fins = 0.08 / (thickness + gap);
        double area = fins * gap * height;
        double speed = root(
                air -> 60 * x[3] * x[3] * (1 - air * area / (0.02 * x[3]))
                        - 2.2e-5 * air / (gap * gap)
                        - 0.9 * air * air,
                2,
                1e-5);
        double transfer = 0.026 / (2 * gap) * Math.cbrt(430 + 6.4 * 4 * speed * gap * gap / 2.2e-6);
        double decay = height * Math.sqrt(2 * transfer / (200 * thickness));
        double conductance = transfer * 2 * fins * height * 0.1 * Math.tanh(decay) / decay;
        double capacity = 1200 * speed * area;
        double rise = 120 / (capacity * -Math.expm1(-conductance / capacity));
        return new double[] {2.7e6 * 0.1 * (fins * thickness * height + 0.08 * 0.004) + 90 * Math.pow(x[3], 3), rise};
    }

    /** The tension of a cable in the cold and under ice, from its equation of state. */
    static double cable(double[] x) {
        double load = Math.hypot(15 + 0.028 * x[0] * (x[0] + 28), x[1] * x[1] * 0.6e-3 * (28 + 2 * x[0]));
        double free = 1e3 * x[3] - x[4] * 1e6 * (Math.pow(15 * 300 / (1e3 * x[3]), 2) / 24 + 1.9e-5 * (x[2] - 15));
        return root(tension -> tension - free - x[4] * 1e6 * Math.pow(load * 300 / tension, 2) / 24, 4e4, 1e-4) / 1e3;
    }

    /** The least voltage along a feeder of eight loads, by sweeps back and forth. */
    static double feeder(double[] x) {
        double[] volts = new double[9];
        Arrays.fill(volts, x[9]);
        for (double change = 1; change > 1e-5; ) {
            double last = volts[8];
            for (int node = 1; node <= 8; node++) {
                double current = 0;
                for (int beyond = node; beyond <= 8; beyond++) {
                    current += (x[beyond - 1] - (beyond == 6 ? x[10] : 0)) / Math.max(0.6, volts[beyond]);
                }
                volts[node] = volts[node - 1] - x[8] * current;
            }
            change = Math.abs(volts[8] - last);
        }
        return Arrays.stream(volts).min().orElseThrow();
    }

    /** The level of a river behind a weir, by the standard step method over six reaches with flood plains. */
    static double backwater(double[] x) {
        double depth = 1.5 + Math.pow(x[0] / 70, 2.0 / 3);
        for (int step = 0; step < 120; step++) {
            double conveyance = 40 * Math.pow(depth, 5.0 / 3) / x[1 + step / 20]
                    + 150 * Math.pow(Math.max(0, depth - x[7]), 5.0 / 3) / x[8];
            depth += 50 * (Math.pow(x[0] / conveyance, 2) - 6e-4);
        }
        return depth;
    }

    /** The greatest moment of a cracked concrete section, by a search over its curvature, minus the load. */
    static double section(double[] x) {
        double greatest = 0;
        for (double strain = 0.0005; strain < 0.0036; strain += 0.0002) {
            double top = strain;
            double ratio = top / 0.002;
            double block = 300 * x[0] * (ratio < 1 ? ratio - ratio * ratio / 3 : 1 - 1 / (3 * ratio));
            DoubleUnaryOperator steel = axis -> x[2] * Math.min(x[1], 2e5 * top * (x[3] - axis) / axis);
            double axis = root(depth -> block * depth - steel.applyAsDouble(depth), 150, 1e-4);
            greatest = Math.max(greatest, block * axis * (x[3] - 0.41 * axis) / 1e6);
        }
        return x[4] * greatest - x[5] - x[6];
    }

    /** The greatest load on a ring of 18 bolts, whose stiffnesses differ, by a search over the load's direction. */
    static double bolts(double[] x) {
        double greatest = 0;
        for (double direction = -0.3; direction <= 0.3; direction += 0.05) {
            double inertia = 0;
            double worst = 0;
            for (int bolt = 0; bolt < 18; bolt++) {
                double arm = 0.8 + Math.cos(bolt * Math.PI / 9 - direction);
                inertia += x[bolt] * arm * arm;
                worst = Math.max(worst, x[bolt] * arm);
            }
            greatest = Math.max(greatest, x[18] * worst / inertia + x[19]);
        }
        return greatest;
    }

    /** The acidity of a treated water, by bisection on its balance of charge. */
    static double acidity(double[] x) {
        double low = 2;
        double high = 12;
        for (int halving = 0; halving < 14; halving++) {
            double middle = 0.5 * (low + high);
            double ions = Math.pow(10, -middle);
            double carbonate = x[0] * (4.5e-7 * ions + 4.2e-17) / (ions * ions + 4.5e-7 * ions + 2.1e-17);
            boolean acid = x[1] - x[2] + 1e3 * (ions - 1e-14 / ions) > carbonate;
            low = acid ? middle : low;
            high = acid ? high : middle;
        }
        return low;
    }

    /** The power of two solar panels in series, one of them shaded, by a search over the current. */
    static double panels(double[] x) {
        double best = 0;
        for (double current = 0.02; current < 10; current += 0.02) {
            double volts = 0;
            for (double light : new double[] {8, 8 * x[0]}) {
                volts += current < light ? 1.6 * Math.log((light - current) / 1e-9) - x[1] * current : -0.5;
            }
            best = Math.max(best, current * volts);
        }
        return best;
    }
}
