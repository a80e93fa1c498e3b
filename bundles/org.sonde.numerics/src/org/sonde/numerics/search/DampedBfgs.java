package org.sonde.numerics.search;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.sonde.numerics.dense.Rows;

/** Powell's (1978) damped update of a Hessian, which stays positive definite without a Wolfe line search. */
final class DampedBfgs {
    private DampedBfgs() {}

    /** Updates in place, for a step and the change of the gradient along it. The change is overwritten. */
    static void update(DMatrixRMaj hessian, double[] step, double[] change) {
        double[] predicted = new double[step.length];
        Rows.addCombination(predicted, step, hessian.get2DData());
        double predictedCurvature = Rows.dot(step, predicted);
        double seenCurvature = Rows.dot(step, change);
        double trust = seenCurvature >= 0.2 * predictedCurvature
                ? 1
                : 0.8 * predictedCurvature / (predictedCurvature - seenCurvature);
        Arrays.setAll(change, i -> trust * change[i] + (1 - trust) * predicted[i]);
        double curvature = Rows.dot(step, change);
        for (int i = 0; i < step.length; i++) {
            for (int j = 0; j < step.length; j++) {
                hessian.add(i, j, change[i] * change[j] / curvature - predicted[i] * predicted[j] / predictedCurvature);
            }
        }
    }

    static double[] difference(double[] left, double[] right) {
        double[] difference = new double[left.length];
        Arrays.setAll(difference, i -> left[i] - right[i]);
        return difference;
    }
}
