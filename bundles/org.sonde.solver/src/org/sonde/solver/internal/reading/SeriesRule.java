package org.sonde.solver.internal.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sonde.design.Curve;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FilePattern;

/**
 * Reads a column of a table that Sonde's own program wrote: its last value, or all of it as a curve along the first
 * column. The table has a line of names, and tabs between the cells.
 */
record SeriesRule(String output, String file, String column, boolean givesCurve) implements Rule {
    @Override
    public void addTo(Fingerprint fingerprint, Map<String, String> formerNames) {
        fingerprint.add(column).add(givesCurve ? "curve" : "last");
    }

    @Override
    public Optional<Source> files() {
        return Optional.of(new Source.Named(new FilePattern(file)));
    }

    @Override
    public Reading read(Path folder, double[] known, Map<String, Curve> curves) throws RunFailedException {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        try (BufferedReader lines = Files.newBufferedReader(folder.resolve(file))) {
            int index = List.of(String.valueOf(lines.readLine()).split("\t")).lastIndexOf(column);
            if (index < 0) {
                throw new RunFailedException(
                        "This run did not record " + RunFailedException.quote(column) + " for '" + output + "'.");
            }
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] cells = line.split("\t");
                times.add(Double.parseDouble(cells[0]));
                values.add(Double.parseDouble(cells[index]));
            }
            double[] y = values.build().toArray();
            if (!Arrays.stream(y).skip(givesCurve ? 0 : y.length - 1).allMatch(Double::isFinite)) {
                throw new RunFailedException(
                        "The FMU gave " + RunFailedException.quote(column) + " a value that is not finite.");
            }
            return givesCurve
                    ? new Reading(new Curve(times.build().toArray(), y), column + " at each step", List.of())
                    : new Reading(y[y.length - 1], "the last value of " + column, List.of());
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException broken) {
            throw new RunFailedException("The run's " + file + " is missing or cut short.");
        }
    }
}
