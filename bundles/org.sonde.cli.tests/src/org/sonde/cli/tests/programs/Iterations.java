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

    /** The flow in l/s at which a pump meets its pipe, with Colebrook's friction. */
    static double pump(double[] x) {
        return 1000
                * root(
                        flow -> {
                            double speed = flow / (Math.PI * x[2] * x[2] / 4);
                            double inverse = 7;
                            for (int k = 0; k < 4; k++) {
                                inverse = -2 * Math.log10(x[3] / (3.7 * x[2]) + 2.51e-6 * inverse / (speed * x[2]));
                            }
                            double loss = (400 / x[2] / (inverse * inverse) + x[5]) * speed * speed / 19.62;
                            return x[0] * (1 - flow * flow / (x[1] * x[1])) - x[4] - loss;
                        },
                        0.03,
                        1e-3);
    }

    /** The temperature of a diode that heats itself. */
    static double diode(double[] x) {
        double kelvin = x[4] + 273;
        for (double last = 0; Math.abs(kelvin - last) > 0.01; ) {
            last = kelvin;
            double thermal = 1.3 * 8.617e-5 * kelvin;
            double leak = x[2] * Math.pow(kelvin / 300, 3) * Math.exp(9997 * (1 / 300.0 - 1 / kelvin));
            double current = root(amps -> x[0] - amps * x[1] - thermal * Math.log1p(amps / leak), 1, 1e-4);
            kelvin += 0.7 * (x[4] + 273 + x[3] * current * (x[0] - current * x[1]) - kelvin);
        }
        return kelvin - 273;
    }

    /** The temperature at the root of a fin of six parts that convects and radiates. It shoots from the tip. */
    static double fin(double[] x) {
        double tip = root(guess -> shoot(x, guess)[0] - x[7], 40, 1e-4);
        return 20 + shoot(x, tip)[1];
    }

    /** The heat flow and the excess temperature at the root. */
    private static double[] shoot(double[] x, double tip) {
        double excess = tip;
        double flow = 0;
        for (int cell = 0; cell < 24; cell++) {
            double kelvin = excess + 293;
            flow += 5e-4 * (x[6] * excess + 4.5e-8 * (kelvin * kelvin * kelvin * kelvin - 7.37e9));
            excess += flow * 5e-3 / (x[cell / 4] * 1e-4);
        }
        return new double[] {flow, excess};
    }

    /** The first frequency of ten storeys, by inverse iteration. The stiffnesses come first, and then the masses. */
    static double building(double[] x) {
        double[] shape = new double[10];
        Arrays.fill(shape, 1);
        double square = 0;
        for (double last = -1; Math.abs(square - last) > 1e-4 * square; ) {
            last = square;
            double[] drift = new double[10];
            double shear = 0;
            for (int storey = 9; storey >= 0; storey--) {
                shear += x[10 + storey] * shape[storey];
                drift[storey] = shear / x[storey];
            }
            for (int storey = 1; storey < 10; storey++) {
                drift[storey] += drift[storey - 1];
            }
            square = 1 / drift[9];
            Arrays.setAll(shape, storey -> drift[storey] / drift[9]);
        }
        return Math.sqrt(square) / (2 * Math.PI);
    }

    /**
     * The settlement in mm of a rigid cap on twelve piles that yield in turn, by bisection. Then come the stiffness and
     * the load.
     */
    static double piles(double[] x) {
        double low = 0;
        double high = 400;
        while (high - low > 0.005) {
            double settlement = (low + high) / 2;
            double carried = 0;
            for (int pile = 0; pile < 12; pile++) {
                double elastic = x[12] * settlement * (pile < 4 ? 1.3 : 0.85);
                carried += Math.min(elastic, x[pile] + 0.12 * (elastic - x[pile]));
            }
            low = carried < x[13] ? settlement : low;
            high = carried < x[13] ? high : settlement;
        }
        return high;
    }

    /**
     * The least factor of safety of a slope of two layers, by Fellenius's slices, over a grid of circles through its
     * toe.
     */
    static double slope(double[] x) {
        double least = Double.POSITIVE_INFINITY;
        for (double across = 2; across <= 12; across += 2) {
            for (double up = 12; up <= 27; up += 3) {
                least = Math.min(least, circle(x, across, up));
            }
        }
        return least;
    }

    private static double circle(double[] x, double across, double up) {
        double radius = Math.sqrt(across * across + up * up);
        double width = (across + Math.sqrt(radius * radius - (up - 10) * (up - 10))) / 12;
        double holding = 0;
        double driving = 0;
        for (int slice = 0; slice < 12; slice++) {
            double at = (slice + 0.5) * width;
            double sine = (at - across) / radius;
            double cosine = Math.sqrt(1 - sine * sine);
            double base = up - radius * cosine;
            double ground = Math.min(10, at / 1.8);
            double weight = x[3] * width * Math.max(0, ground - base);
            double water = 9.81 * Math.max(0, Math.min(ground, x[4]) - base) * width / cosine;
            holding += (base < 2 ? x[1] : x[0]) * width / cosine + Math.max(0, weight * cosine - water) * x[2];
            driving += weight * sine;
        }
        return holding / driving;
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
}
