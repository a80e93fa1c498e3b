package org.sonde.cli.tests.programs;

/**
 * Solvers that step through time. They keep the flaws of their kind: a fixed step, events between steps, and limits.
 */
final class TimeStepping {
    private static final double GRAVITY = 9.81;

    private TimeStepping() {}

    /** The greatest displacement of a hardening oscillator under a half-sine pulse. */
    static double duffing(double[] x) {
        double mass = x[0];
        double stiffness = x[1];
        double damping = 2 * x[2] * Math.sqrt(stiffness * mass);
        double position = 0;
        double speed = 0;
        double peak = 0;
        double step = 0.004;
        for (double time = 0; time < 1.2; time += step) {
            double force = time < x[4] ? x[3] * Math.sin(Math.PI * time / x[4]) : 0;
            speed += step * (force - damping * speed - stiffness * position * (1 + 40 * position * position)) / mass;
            position += step * speed;
            peak = Math.max(peak, Math.abs(position));
        }
        return peak;
    }

    /** The ductility that a triangular blast asks of an elastic, perfectly plastic panel. */
    static double blast(double[] x) {
        double stiffness = x[0];
        double strength = x[1];
        double position = 0;
        double speed = 0;
        double resistance = 0;
        double step = 2e-4;
        for (double time = 0; speed >= 0 && time < 1; time += step) {
            speed += step * (x[2] * Math.max(0, 1 - time / x[3]) - resistance) / 0.8;
            position += step * speed;
            resistance = Math.min(strength, resistance + stiffness * step * speed);
        }
        return position * stiffness / strength;
    }

    /** The highest level of a reservoir in a flood. A second spillway starts at 2 m. */
    static double reservoir(double[] x) {
        double level = x[2];
        double highest = level;
        for (double hour = 0.1; hour < 60; hour += 0.2) {
            double phase = hour / x[1];
            double inflow = x[0] * Math.pow(phase * Math.exp(1 - phase), 3);
            double outflow = x[3] * (25 * weir(level) + 60 * weir(level - 2));
            level += 720 * (inflow - outflow) / (2.5e6 + 3e5 * level);
            highest = Math.max(highest, level);
        }
        return highest;
    }

    private static double weir(double head) {
        return head > 0 ? head * Math.sqrt(head) : 0;
    }

    /** The minutes until a cell reaches its cut-off voltage, counted in steps of 10 s. */
    static double battery(double[] x) {
        double charge = 1;
        double polarisation = 0;
        double resistance = x[1] * Math.exp(0.025 * (20 - x[3]));
        double voltage = 4.1;
        int steps = 0;
        while (voltage > 3.1 && charge > 0 && steps < 5000) {
            double current = x[2] / voltage;
            charge -= current * 10 / (3600 * x[0]);
            polarisation += 0.1 * (0.6 * resistance * current - polarisation);
            voltage = 3.45 + 0.7 * charge - 0.5 * Math.exp(-12 * charge) - resistance * current - polarisation;
            steps++;
        }
        return steps / 6.0;
    }

    /**
     * The overshoot of a loop with a delay and an actuator that saturates. It is 0 if the set point is never passed.
     */
    static double overshoot(double[] x) {
        return loop(new double[] {0.9, 0.2, 0}, x[0], x[1], x[2], x[3], x[4])[1];
    }

    /** The integral of time times the absolute error, and the overshoot, for the three gains of a controller. */
    static double[] tuning(double[] gains) {
        return loop(gains, 1.2, 4, 1.5, 0.8, 2.5);
    }

    private static double[] loop(double[] gains, double gain, double slow, double fast, double delay, double limit) {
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
            commands[k] = Math.max(-limit, Math.min(limit, wanted));
            double then = Math.min(k, k - delay / step);
            int before = (int) Math.floor(then);
            double delayed = before < 0
                    ? 0
                    : commands[before] + (then - before) * (commands[Math.min(k, before + 1)] - commands[before]);
            last = output;
            inner += step * (gain * delayed - inner) / fast;
            output += step * (inner - output) / slow;
            cost += step * step * k * Math.abs(1 - output);
            peak = Math.max(peak, output - 1);
        }
        return new double[] {cost, peak};
    }

    /** How far a fragment flies, with drag and wind. */
    static double fragment(double[] x) {
        double across = x[0] * Math.cos(Math.toRadians(x[1]));
        double up = x[0] * Math.sin(Math.toRadians(x[1]));
        double distance = 0;
        double height = 2;
        double step = 0.03;
        while (height > 0) {
            double drag = x[2] * Math.sqrt((across - 5) * (across - 5) + up * up);
            across -= step * drag * (across - 5);
            up -= step * (GRAVITY + drag * up);
            distance += step * across;
            height += step * up;
        }
        return distance - height * across / up;
    }

    /** A crack's depth in mm after 200 blocks of cycles, by Paris's law with a threshold. The wall is 25 mm thick. */
    static double crack(double[] x) {
        double depth = x[0];
        for (int block = 0; block < 200 && depth < 25; block++) {
            double intensity = x[2] * (1.12 + 0.02 * depth) * Math.sqrt(Math.PI * depth / 1000);
            depth += 5e6 * x[1] * Math.max(0, Math.pow(intensity, 3) - Math.pow(x[3], 3));
        }
        return Math.min(25, depth);
    }

    /** The highest temperature of a cooled batch reactor, which can run away. */
    static double reactor(double[] x) {
        double left = 1;
        double temperature = x[0];
        double highest = temperature;
        for (int k = 0; k < 400; k++) {
            double used = left * (1 - Math.exp(-0.0035 * Math.exp(9000 * (1 / 330.0 - 1 / temperature))));
            left -= used;
            temperature += 110 * used - 0.03 * x[1] * (temperature - x[0]);
            highest = Math.max(highest, temperature);
        }
        return highest;
    }

    /** The distance in which a lorry stops. Its brakes build up and fade, and the tyres' grip limits them. */
    static double braking(double[] x) {
        double speed = x[0];
        double distance = speed * x[1];
        double heat = 0;
        double step = 0.02;
        for (double time = 0; speed > 0 && time < 60; time += step) {
            double brakes = x[2] * (1 - Math.exp(-time / x[3])) / (1 + heat * heat);
            double force = Math.min(brakes, x[4] * x[5] * GRAVITY * (1 - 0.004 * speed));
            heat += step * force * speed / 9e3;
            speed -= step * (force / x[5] - GRAVITY * x[6]);
            distance += step * Math.max(0, speed);
        }
        return distance;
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
}
