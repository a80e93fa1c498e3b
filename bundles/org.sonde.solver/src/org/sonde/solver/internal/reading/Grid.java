package org.sonde.solver.internal.reading;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.options.Field;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** Evenly spaced points of an abscissa, for a curve that a formula gives. */
public record Grid(double from, double to, int points, boolean logarithmic) {
    private static final Option<List<Double>> RANGE = Option.required(
            "range",
            ValueTypes.listOf(ValueTypes.NUMBER, "a list")
                    .where(
                            ends -> ends.size() == 2 && ends.get(0) < ends.get(1),
                            "the first and the last value, such as [0, 10]")
                    .shownAs(Field.Kind.NUMBERS.field()),
            "The ends of the abscissa.");
    private static final Option<Integer> POINTS =
            Option.withDefault("points", ValueTypes.count(2, Curve.MOST_POINTS), "101", "How many points it has.");
    private static final Option<String> SCALE = Option.withDefault(
            "scale",
            ValueTypes.choice(List.of("linear", "log")),
            "linear",
            "The scale on which they are evenly spaced.");
    public static final List<Option<?>> OPTIONS = List.of(RANGE, POINTS, SCALE);

    public static Grid of(Settings settings) {
        Grid grid = new Grid(
                settings.get(RANGE).get(0),
                settings.get(RANGE).get(1),
                settings.get(POINTS),
                settings.get(SCALE).equals("log"));
        if (grid.logarithmic && grid.from <= 0) {
            throw settings.placeOf(RANGE)
                    .refuse(
                            "The grid's range is not above 0, as a logarithmic scale needs.",
                            "Raise its first value, or remove 'scale'.");
        }
        return grid;
    }

    double[] values() {
        return IntStream.range(0, points)
                .mapToDouble(i -> logarithmic
                        ? from * Math.pow(to / from, i / (points - 1.0))
                        : from + (to - from) * i / (points - 1))
                .toArray();
    }
}
