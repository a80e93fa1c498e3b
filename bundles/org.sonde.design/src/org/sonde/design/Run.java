package org.sonde.design;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One run of the solver. Immutable. */
public final class Run {
    /** The state of a run. */
    public enum State {
        DONE,
        FAILED,
        PENDING
    }

    private final int number;
    private final State state;
    private final double[] inputs;
    private final double[] outputs;
    private final List<Curve> curves;
    private final String cause;
    private final boolean crashed;
    private final boolean inCheck;

    private Run(
            int number,
            State state,
            double[] inputs,
            double[] outputs,
            List<Curve> curves,
            String cause,
            boolean crashed,
            boolean inCheck) {
        if (number < 1) {
            throw new IllegalArgumentException("Runs are numbered from 1, and not " + number);
        }
        if (!DoubleStream.concat(Arrays.stream(inputs), Arrays.stream(outputs)).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Run " + number + " has a value that is not finite");
        }
        this.number = number;
        this.state = state;
        this.inputs = inputs.clone();
        this.outputs = outputs.clone();
        this.curves = List.copyOf(curves);
        this.cause = Objects.requireNonNull(cause, "The cause");
        this.crashed = crashed;
        this.inCheck = inCheck;
    }

    /** A run that has been chosen and has not ended. Runs are numbered from 1. */
    public static Run pending(int number, double[] inputs) {
        return new Run(number, State.PENDING, inputs, new double[0], List.of(), "", false, false);
    }

    /** This run with its results, which must be finite. */
    public Run done(double... results) {
        return done(results, List.of());
    }

    /** The same for a study that has curves. */
    public Run done(double[] results, List<Curve> resultCurves) {
        return new Run(number, State.DONE, inputs, results, resultCurves, "", false, inCheck);
    }

    /** This run, ended without results because of its inputs: the same inputs would fail again. */
    public Run failed(String why) {
        return new Run(number, State.FAILED, inputs, new double[0], List.of(), why, true, inCheck);
    }

    /** This run, ended without results for a cause that is unrelated to its inputs. */
    public Run lost(String why) {
        return new Run(number, State.FAILED, inputs, new double[0], List.of(), why, false, inCheck);
    }

    /** This run under another number. */
    public Run numbered(int other) {
        return new Run(other, state, inputs, outputs, curves, cause, crashed, inCheck);
    }

    /** This run, as one that checks the answer. Such a run may repeat an earlier one on purpose. */
    public Run inCheck() {
        return new Run(number, state, inputs, outputs, curves, cause, crashed, true);
    }

    public boolean isInCheck() {
        return inCheck;
    }

    /** Whether it has ended with results. */
    public boolean isDone() {
        return state == State.DONE;
    }

    public int number() {
        return number;
    }

    public State state() {
        return state;
    }

    public double[] inputs() {
        return inputs.clone();
    }

    /** Empty unless the run is done. */
    public double[] outputs() {
        return outputs.clone();
    }

    /** In the order of {@link Variables#curves}. Empty unless the run is done, or if its table has none. */
    public List<Curve> curves() {
        return curves;
    }

    /** Empty unless the run failed. */
    public String cause() {
        return cause;
    }

    /** Whether the run {@linkplain #failed failed}, and was not just {@linkplain #lost lost}. */
    public boolean crashed() {
        return crashed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Run run
                && number == run.number
                && state == run.state
                && Arrays.equals(inputs, run.inputs)
                && Arrays.equals(outputs, run.outputs)
                && curves.equals(run.curves)
                && cause.equals(run.cause)
                && crashed == run.crashed
                && inCheck == run.inCheck;
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, state, Arrays.hashCode(inputs));
    }

    @Override
    public String toString() {
        return "Run " + number + " at " + Arrays.toString(inputs) + ": "
                + switch (state) {
                    case DONE -> Arrays.toString(outputs);
                    case FAILED -> cause;
                    case PENDING -> "pending";
                };
    }
}
