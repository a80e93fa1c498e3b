package org.sonde.study.file;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.Diagnostic;
import org.sonde.options.FileErrors;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.table.Column;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;
import org.sonde.study.table.TableKind;

/**
 * The curves of runs that a table gives. A curve's cell names a file beside the table, with a column for the curve and
 * one for its abscissa.
 */
public record CurveFiles(Variables variables) {
    /** A longer curve is kept on disk. The curves of 2,000 runs with so many points take 130 MB. */
    public static final int MOST_POINTS_IN_MEMORY = 4096;

    /** The columns of the table of runs. */
    List<Column> columns() {
        return variables.curveNames().stream().map(Column::new).toList();
    }

    /** None if the row names no file, and has other outputs. */
    List<Curve> of(Row row, Consumer<Diagnostic> warnings) {
        return !variables.outputs().isEmpty()
                        && variables.curveNames().stream().map(row::text).allMatch(String::isEmpty)
                ? List.of()
                : variables.curves().stream()
                        .map(curve -> read(row, curve, warnings))
                        .toList();
    }

    private static Curve read(Row row, CurveOutput curve, Consumer<Diagnostic> warnings) {
        Path file = ValueTypes.FILE
                .parser()
                .parse(curve.name(), new Node.Scalar(row.text(curve.name()), row.place()))
                .orElseThrow(() -> row.place()
                        .refuse(
                                "The row names no file for the curve '" + curve.name() + "'.",
                                "Name a table with the columns " + curve.along() + " and " + curve.name() + "."));
        List<Column> columns = List.of(
                new Column(curve.along(), curve.alongUnit(), Optional.empty()),
                new Column(curve.name(), curve.unit(), Optional.empty()));
        Table table = Table.read(
                file, row.place(), new TableKind("table of a curve", columns, List.of(), Curve.MOST_POINTS, false));
        table.warnings().forEach(warnings);
        List<Row> rows = table.rowsWith(List.of(curve.name()), warnings);
        double[] y =
                rows.stream().mapToDouble(point -> point.number(curve.name())).toArray();
        double[] x =
                rows.stream().mapToDouble(point -> point.number(curve.along())).toArray();
        for (int i = 1; i < x.length; i++) {
            if (x[i] < x[i - 1] && !curve.loops()) {
                throw rows.get(i)
                        .place()
                        .refuse(
                                "The " + curve.along() + " goes backwards here, from " + Decimals.exact(x[i - 1])
                                        + " to " + Decimals.exact(x[i]) + ".",
                                "Sort the rows, and keep one run in each file. If it is a loop, give the output 'loops: true'.");
            }
        }
        if (x.length < 2) {
            throw Place.of(file)
                    .refuse(
                            "The curve '" + curve.name() + "' is cut short: it has fewer than two points.",
                            "Add its points.");
        }
        return x.length > MOST_POINTS_IN_MEMORY ? onDisk(x, y, file) : Curve.path(x, y);
    }

    /**
     * In a temporary file, which the system removes with its mapping. Reading the table again would take far longer.
     */
    private static Curve onDisk(double[] x, double[] y, Path table) {
        int size = x.length;
        try (FileChannel file =
                FileChannel.open(Files.createTempFile("sonde-curve", ""), READ, WRITE, DELETE_ON_CLOSE)) {
            ByteBuffer bytes = ByteBuffer.allocate(2 * size * Double.BYTES);
            bytes.asDoubleBuffer().put(x).put(y);
            Channels.newOutputStream(file).write(bytes.array());
            DoubleBuffer stored =
                    file.map(FileChannel.MapMode.READ_ONLY, 0, bytes.capacity()).asDoubleBuffer();
            return Curve.onDemand(size, Rows.min(x), Rows.max(x), () -> {
                double[][] series = new double[2][size];
                stored.get(0, series[0]).get(size, series[1]);
                return Curve.path(series[0], series[1]);
            });
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot keep the curve of " + table + " in a temporary file: " + FileErrors.reason(error) + ".",
                    "Make room in " + System.getProperty("java.io.tmpdir") + ", and try again.");
        }
    }
}
