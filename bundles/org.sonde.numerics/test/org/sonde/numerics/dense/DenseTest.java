package org.sonde.numerics.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Seed;

/** The tuned loops against EJML and the JDK. */
class DenseTest {
    private static DMatrixRMaj gram(int size, int rank) {
        DMatrixRMaj root = DMatrixRMaj.wrap(size, rank, new Seed(size).stream().normals(size * rank));
        return CommonOps_DDRM.multTransB(root, root, null);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 16, 67})
    void choleskySolvesInvertsAndMeasuresAsEjmlDoes(int size) {
        DMatrixRMaj matrix = gram(size, size + 10);
        DMatrixRMaj inverse = matrix.copy();
        assertTrue(CommonOps_DDRM.invert(inverse));
        Cholesky factor = Cholesky.of(matrix.get2DData(), 0).orElseThrow();
        double[] b = new Seed(2).stream().normals(size);

        assertEquals(Math.log(CommonOps_DDRM.det(matrix)), factor.logDeterminant(), 1e-10);
        assertArrayEquals(
                CommonOps_DDRM.mult(inverse, new DMatrixRMaj(b), null).data,
                factor.solveUpper(factor.solveLower(b)),
                1e-11);
        double[][] lower = factor.inverse();
        double[][] columns =
                Arrays.stream(b).mapToObj(value -> new double[] {0, value}).toArray(double[][]::new);
        factor.solveLowerInPlace(columns);
        assertArrayEquals(factor.solveLower(b), Rows.column(columns, 1, 1), 1e-12);
        for (int i = 0; i < size; i++) {
            assertArrayEquals(Arrays.copyOf(inverse.get2DData()[i], i + 1), lower[i], 1e-12);
        }
    }

    @Test
    void extendingAFactorEqualsFactorisingAgain() {
        double[][] matrix = gram(9, 12).get2DData();
        Cholesky extended = Cholesky.of(Arrays.copyOf(matrix, 8), 0)
                .orElseThrow()
                .extendedBy(matrix[8], 0)
                .orElseThrow();
        assertArrayEquals(Cholesky.of(matrix, 0).orElseThrow().row(8), extended.row(8), 1e-13);
    }

    @Test
    void aSingularMatrixNeedsPivoting() {
        DMatrixRMaj matrix = gram(20, 6);
        double[][] rows = matrix.get2DData();
        assertTrue(Cholesky.of(rows, 1e-10).isEmpty());

        double[] diagonal = IntStream.range(0, 20).mapToDouble(i -> rows[i][i]).toArray();
        DMatrixRMaj root = new DMatrixRMaj(PivotedCholesky.factor(diagonal, i -> rows[i].clone(), 1e-12));
        assertEquals(6, root.numRows);
        assertTrue(MatrixFeatures_DDRM.isIdentical(matrix, CommonOps_DDRM.multTransA(root, root, null), 1e-11));
    }

    @Test
    void decayIsTheExponentialToWithinRounding() {
        double[] arguments = IntStream.rangeClosed(0, 100_000)
                .mapToDouble(i -> Decay.LARGEST_ARGUMENT * Math.pow(i / 1e5, 3))
                .toArray();
        double[] expected = Arrays.stream(arguments).map(t -> Math.exp(-t)).toArray();
        Decay.inPlace(arguments);
        assertArrayEquals(expected, arguments, 5e-16);
    }
}
