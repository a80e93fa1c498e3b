package org.sonde.cli.tests;

/** One study's probability, beside the true one. */
record Scored(Answer answer, double truth) {
    /** The size of the relative error. */
    double error() {
        return Math.abs(answer.estimate() / truth - 1);
    }

    boolean near() {
        return error() <= 0.1;
    }

    boolean fooled() {
        return answer.converged() && !near();
    }

    boolean covered() {
        return answer.covers(truth);
    }

    boolean converged() {
        return answer.converged();
    }

    boolean narrow() {
        return endsWithin(1.5);
    }

    /** Whether the interval's upper end is at most so many times its lower end. */
    boolean endsWithin(double factor) {
        return answer.lower() > 0 && answer.upper() / answer.lower() <= factor;
    }
}
