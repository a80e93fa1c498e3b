package org.sonde.cli.tests.programs;

/**
 * Solvers that step through time. They keep the flaws of their kind: a fixed step, events between steps, and limits.
 */
final class TimeStepping {
    private static final double GRAVITY = 9.81;

    private TimeStepping() {}

    /** The integral of time times the absolute error, and the overshoot, for the three gains of a controller. */
    static double[] tuning(double[] gains) {

        double step = 0.1;
        double[] commands = new double[400];
        double inner = 0;
        double output = 0;
        double last = 0;
        double integral = 0;
        double cost = 0;
        double peak = 0;
        for (int k = 0; k < commands.length; k++) {
            integral += step * (1 - output);
            double wanted = gains[0] * (1 - output) + gains[1] * integral - gains[2] * (output - last) / step;
            commands[k] = Math.max(-2.5, Math.min(2.5, wanted));
            double then = Math.min(k, k - 0.8 / step);
            int before = (int) Math.floor(then);
            double delayed = before < 0
                    ? 0
                    : commands[before] + (then - before) * (commands[Math.min(k, before + 1)] - commands[before]);
            last = output;
            inner += step * (1.2 * delayed - inner) / 1.5;
            output += step * (inner - output) / 4;
            cost += step * step * k * Math.abs(1 - output);
            peak = Math.max(peak, output - 1);
        }
        return new double[] {cost, peak};
    }

    /** The greatest deceleration and the stroke of a dropped mass on a spring with two dampers. */
    static double[] landing(double[] x) {
        double stroke = 0;
        double speed = 3;
        double hardest = 0;
        double step = 1e-4;
        for (double time = 0; speed > 0 && time < 0.5; time += step) {
            double force = 1e3 * (x[0] * stroke + Math.min(1, stroke / 0.01) * (x[1] * speed + x[2] * speed * speed));
            speed += step * (GRAVITY - force / 500);
            stroke += step * speed;
            hardest = Math.max(hardest, force / 500);
        }
        return new double[] {hardest, stroke};
    }

    /** The greatest angle of a block that rocks under a sine pulse. Each impact takes some of its speed. */
    static double rocking(double[] x) {
        double angle = 0;
        double speed = 0;
        double greatest = 0;
        for (double time = 0; time < 3 && greatest < 1; time += 0.002) {
            double ground = time < x[1] ? x[0] * Math.sin(2 * Math.PI * time / x[1]) : 0;
            speed += 0.002 * 4 * (ground - x[2] * Math.tanh(angle / 0.002) + angle);
            speed *= angle * (angle + 0.002 * speed) < 0 ? x[3] : 1;
            angle += 0.002 * speed;
            greatest = Math.max(greatest, Math.abs(angle));
        }
        return greatest;
    }

    /** The highest level in a surge tank, after a turbine's valve closes. */
    static double surge(double[] x) {
        double flow = x[0];
        double level = -x[1] * flow * flow;
        double highest = level;
        for (double time = 0; time < 400; time += 0.5) {
            double inflow = flow - x[0] * Math.max(0, 1 - time / x[2]);
            flow -= 0.5
                    * GRAVITY
                    * 12
                    / 2500
                    * (level + x[1] * flow * Math.abs(flow) + x[3] * inflow * Math.abs(inflow));
            level += 0.5 * inflow / (level > 12 ? 2.5 * x[4] : x[4]);
            highest = Math.max(highest, level);
        }
        return highest;
    }

    /** The greatest angle of a generator's rotor, after a fault that is cleared. */
    static double swing(double[] x) {
        double angle = Math.asin(Math.min(1, x[0] / x[1]));
        double speed = 0;
        double greatest = angle;
        for (double time = 0; time < 1.5 && angle < Math.PI; time += 0.001) {
            double share = x[4] + (0.85 - x[4]) * Math.max(0, Math.min(1, (time - x[2]) / 0.001));
            speed += 0.001 * (157 / x[3] * (x[0] - share * x[1] * Math.sin(angle)) - x[5] * speed);
            angle += 0.001 * speed;
            greatest = Math.max(greatest, angle);
        }
        return greatest;
    }

    /** The highest temperature of a room over three hot days. Its cooler has a thermostat and a limit. */
    static double room(double[] x) {
        double air = 24;
        double wall = 25;
        double highest = air;
        for (double hour = 0; hour < 72; hour += 0.05) {
            double outside = x[0] + x[1] * Math.sin((hour - 9) * Math.PI / 12);
            double sun = x[2] * Math.max(0, Math.sin((hour - 6) * Math.PI / 12));
            double cooling = Math.max(0, Math.min(x[3] * (1 - 0.015 * (outside - 30)), 2 * (air - 23)));
            wall += 0.05 * (0.8 * (air - wall) + x[4] * (outside - wall) + 0.6 * sun) / x[5];
            air += 0.05 * (0.8 * (wall - air) + x[6] * (outside - air) + 0.4 * sun + x[7] - cooling) / 0.4;
            highest = Math.max(highest, air);
        }
        return highest;
    }

    /** The peak concentration of a drug over ten doses, with an elimination that saturates. */
    static double dosing(double[] x) {
        double gut = 0;
        double blood = 0;
        double tissue = 0;
        double peak = 0;
        for (int step = 0; step < 1200; step++) {
            gut += step % 120 == 0 ? 200 * x[0] : 0;
            double absorbed = 0.1 * x[1] * gut;
            double exchanged = 0.1 * x[5] * (blood - tissue);
            gut -= absorbed;
            tissue += exchanged / 30;
            blood += (absorbed - exchanged - 0.1 * x[3] * blood / (x[4] + blood)) / x[2];
            peak = Math.max(peak, blood);
        }
        return peak;
    }

    /** The length of an aircraft's run to lift-off, to a whole step. */
    static double takeoff(double[] x) {
        double speed = 0;
        double length = 0;
        double density = 353 / (273 + x[2]);
        while (0.5 * density * Math.pow(speed + x[3], 2) * 120 * x[4] < 1e3 * x[0] * GRAVITY && length < 6000) {
            double air = speed + x[3];
            double thrust = 1e3 * x[1] * Math.min(1, density / 1.17) * (1 - 0.0025 * air);
            speed += 0.02 * ((thrust - 4 * density * air * Math.abs(air)) / (1e3 * x[0]) - GRAVITY * (x[5] + x[6]));
            length += 0.02 * Math.abs(speed);
        }
        return length;
    }

    /** The depth of frost after a winter, in eight layers of soil that freeze one after another. */
    static double frost(double[] x) {
        double depth = 0.01;
        for (double day = 0; day < 180; day += 0.25) {
            double resistance = x[10];
            for (int layer = 0; layer < 8; layer++) {
                resistance += Math.max(0, Math.min(layer == 7 ? 9 : 0.2, depth - 0.2 * layer)) / x[layer];
            }
            double cold = x[8] * Math.sin(Math.PI * day / 180) - 2;
            depth = Math.max(0.01, depth + 21600 * cold / resistance / (3.3e8 * x[9] * (depth > 0.8 ? 1.5 : 1)));
        }
        return depth;
    }

    /** The greatest force in a rope that stops a fall. Its brake slips above a force. */
    static double rope(double[] x) {
        double stretch = 0;
        double speed = Math.sqrt(2 * GRAVITY * x[1]);
        double greatest = 0;
        for (int step = 0; step < 2000 && speed > 0; step++) {
            double force = x[2] * stretch * (1 + 0.4 * stretch) + 120 * speed * Math.min(1, 10 * stretch);
            double slip = Math.max(0, force - x[3]) / 900;
            stretch += 0.001 * (speed - slip);
            speed += 0.001 * (GRAVITY - force / x[0]);
            greatest = Math.max(greatest, force);
        }
        return greatest;
    }
}
