package org.sonde.criteria.inference.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.options.text.Decimals;

/**
 * The measurements of one output, one test after another. The arrays are not copied, and must not be changed.
 *
 * @param index among the study's curves if {@code curve} is present, and otherwise among its numbers
 * @param tracks for each test, the abscissa of its measurements; zeros for an output that is a number
 * @param places where each measurement is written
 */
public record Measured(
        String name,
        String label,
        int index,
        Optional<CurveOutput> curve,
        List<Track> tracks,
        double[] values,
        StatedError error,
        List<Place> places) {
    public int size() {
        return values.length;
    }

    /** The index of a test's first measurement. */
    public int start(int test) {
        return tracks.stream().limit(test).mapToInt(track -> track.x().length).sum();
    }

    /** The indices of a test's measurements, in the order of the abscissa or of the path. */
    public int[] rows(int test) {
        int start = start(test);
        return Ranks.map(Ranks.rising(tracks.get(test).distances()), i -> start + i);
    }

    /** The same for one test after another. */
    public int[] order() {
        return IntStream.range(0, tracks.size())
                .flatMap(test -> Arrays.stream(rows(test)))
                .toArray();
    }

    /** A number for each measurement, from those of each test. */
    public double[] joined(Function<Track, double[]> numbers) {
        return tracks.stream().map(numbers).flatMapToDouble(Arrays::stream).toArray();
    }

    /**
     * What a run gives at the places of a track.
     *
     * @param own whether the run has the settings of that track's test. It must then have no {@link #objection}
     */
    public double[] in(Run run, Track track, boolean own) {
        return curve.isPresent()
                ? track.read(run.curves().get(index), !own, part -> part::at)
                : Rows.map(track.x(), any -> run.outputs()[index]);
    }

    /** Why a run cannot be compared with the measurements of its test, if it cannot. A curve is never extrapolated. */
    public Optional<Diagnostic> objection(Run run, OptionalInt test) {
        if (curve.isEmpty()) {
            return Optional.empty();
        }
        if (run.curves().isEmpty()) {
            return Optional.of(new Diagnostic(
                    Place.of(places.get(0).file()),
                    "These measurements are of the curve '" + name + "', and a run has no such curve.",
                    "In the table of runs, add a column '" + name + "' that names the file of each run's curve."));
        }
        Curve given = run.curves().get(index);
        return test.stream()
                .boxed()
                .flatMap(own -> tracks.get(own).outside(given).stream().mapToObj(i -> outside(given, own, i)))
                .findFirst();
    }

    private Diagnostic outside(Curve given, int test, int i) {
        String along = curve.orElseThrow().along();
        Track track = tracks.get(test);
        String lead = "This measurement of '" + name + "' is at " + along + " = " + Decimals.exact(track.x()[i]);
        return new Diagnostic(
                places.get(start(test) + i),
                track.loops() && given.covers(track.x()[i])
                        ? lead + " on branch " + (track.branches()[i] + 1)
                                + " of the loop, and the solver's path does not go there."
                        : lead + ", outside the solver's curve, which goes from "
                                + Decimals.atMost(given.start(), Decimals.SETTING_DIGITS) + " to "
                                + Decimals.atMost(given.end(), Decimals.SETTING_DIGITS) + ".",
                "Check the unit of " + along + (track.loops() ? ", and that the rows follow the solver's path" : "")
                        + ". Then remove the rows that lie outside, or make the solver cover them. The runs so far are kept.");
    }
}
