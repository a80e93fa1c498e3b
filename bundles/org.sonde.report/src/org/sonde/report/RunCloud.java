package org.sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Extent;
import org.sonde.report.chart.Palette;
import org.sonde.report.chart.Panels;
import org.sonde.report.chart.ParallelAxes;
import org.sonde.report.chart.Picture;
import org.sonde.report.chart.Plane;

/** The runs that have ended, as points in their inputs and outputs: to draw, and to select among. Immutable. */
public final class RunCloud {
    private static final int MOST_IN_MATRIX = 7;
    private static final int MOST_AXES = 16;
    /** More lines hide each other, and take long to draw. */
    private static final int MOST_LINES = 80;

    private final List<Run> runs;
    private final List<Extent> extents = new ArrayList<>();
    /** For each run, its value in each column. A failed run has NaN for its outputs. */
    private final double[][] values;

    private final List<Integer> inMatrix;
    private final List<Integer> onAxes;

    /** The runs from one value of a column to another, in either order. */
    public record Brush(int column, double from, double to) {}

    /** With the inputs and the outputs that matter most first, by index. Either list may be partial. */
    public RunCloud(Variables variables, List<Run> all, List<Integer> mainInputs, List<Integer> mainOutputs) {
        runs = Lists.filter(all, run -> run.state() != Run.State.PENDING);
        List<Input> space = variables.space().settable();
        int[] inputs = Ranks.where(space.size(), j -> !space.get(j).isConstant());
        int[] outputs = Ranks.where(
                variables.outputs().size(),
                k -> !variables.isDerivative(variables.outputNames().get(k)));
        values = Rows.matrix(
                runs,
                run -> DoubleStream.concat(
                                Arrays.stream(Rows.select(run.inputs(), inputs)),
                                Arrays.stream(outputs).mapToDouble(k -> run.isDone() ? run.outputs()[k] : Double.NaN))
                        .toArray());
        for (Chart.Axis axis : Lists.concat(
                Lists.at(inputs, j -> InputCharts.axis(space.get(j))),
                Lists.at(
                        outputs,
                        k -> Chart.Axis.linear(variables.outputs().get(k).label())))) {
            extents.add(Extent.holding(axis, Arrays.stream(Rows.column(values, extents.size(), 1)), 0.06));
        }
        List<Integer> ranked = Stream.of(
                        mainOutputs.stream()
                                .limit(2)
                                .map(k -> Arrays.binarySearch(outputs, k))
                                .filter(k -> k >= 0)
                                .map(k -> inputs.length + k),
                        IntStream.range(inputs.length, extents.size()).boxed().limit(2),
                        mainInputs.stream()
                                .map(j -> Arrays.binarySearch(inputs, j))
                                .filter(j -> j >= 0),
                        IntStream.range(0, extents.size()).boxed())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        inMatrix = ranked.stream().limit(MOST_IN_MATRIX).sorted().toList();
        onAxes = ranked.stream().limit(MOST_AXES).sorted().toList();
    }

    public static RunCloud of(Review review) {
        return new RunCloud(
                review.study().variables(),
                review.runs(),
                review.models().isEmpty() ? List.of() : review.inputsByInfluence(review.mainOutput()),
                review.mainOutputs());
    }

    public List<String> labels() {
        return Lists.map(extents, extent -> extent.axis().label());
    }

    public int size() {
        return runs.size();
    }

    public boolean hasPairs() {
        return inMatrix.size() > 1;
    }

    /** The numbers of the runs that are in all of some brushes. */
    public Set<Integer> within(List<Brush> brushes) {
        return IntStream.range(0, runs.size())
                .filter(i -> brushes.stream()
                        .allMatch(brush -> values[i][brush.column] >= Math.min(brush.from, brush.to)
                                && values[i][brush.column] <= Math.max(brush.from, brush.to)))
                .mapToObj(i -> runs.get(i).number())
                .collect(Collectors.toSet());
    }

    /** The brushes of a rectangle in a panel of the {@link #matrix}, which is given by two of its corners. */
    public List<Brush> inMatrix(Plane plane, double[] first, double[] second) {
        return List.of(
                new Brush(inMatrix.get(plane.column()), first[0], second[0]),
                new Brush(inMatrix.get(plane.row() + 1), first[1], second[1]));
    }

    /** The same for an axis of the {@link #parallelAxes}. */
    public List<Brush> onAxis(Plane plane, double[] first, double[] second) {
        return List.of(new Brush(onAxes.get(plane.column()), first[1], second[1]));
    }

    /** Each pair of columns once. It {@linkplain #hasPairs needs two}. */
    public Picture matrix(Set<Integer> selected) {
        int count = inMatrix.size() - 1;
        List<int[]> groups = groups(selected);
        return new Panels(
                "The runs, in pairs of their values",
                Lists.of(count, k -> extents.get(inMatrix.get(k))),
                Lists.of(count, k -> extents.get(inMatrix.get(k + 1))),
                Lists.of(
                        count,
                        column -> Lists.of(
                                count,
                                row -> Lists.of(column > row ? 0 : groups.size(), k -> {
                                    int across = inMatrix.get(column);
                                    int up = inMatrix.get(row + 1);
                                    int[] drawn = Arrays.stream(groups.get(k))
                                            .filter(i -> !Double.isNaN(values[i][up]))
                                            .toArray();
                                    return new Chart.Dots(
                                            "",
                                            Rows.at(drawn, i -> values[i][across]),
                                            Rows.at(drawn, i -> values[i][up]),
                                            colour(k, selected),
                                            List.of(Chart.Marker.CIRCLE, Chart.Marker.CROSS, Chart.Marker.TRIANGLE)
                                                    .get(k));
                                }))));
    }

    public Picture parallelAxes(Set<Integer> selected) {
        List<int[]> groups = groups(selected);
        return new ParallelAxes(
                "The runs, in parallel coordinates",
                Lists.map(onAxes, extents::get),
                Lists.of(
                        groups.size(),
                        k -> new ParallelAxes.Lines(
                                Lists.at(thinned(groups.get(k)), i -> Rows.of(onAxes, column -> values[i][column])),
                                colour(k, selected))));
    }

    /** Whether the {@link #parallelAxes} may leave runs out. */
    public boolean isThinned() {
        return runs.size() > MOST_LINES;
    }

    /** The runs with a result, those without, and the selected ones. */
    private List<int[]> groups(Set<Integer> selected) {
        return Lists.of(
                3,
                k -> Ranks.where(
                        runs.size(),
                        i -> k
                                == (selected.contains(runs.get(i).number())
                                        ? 2
                                        : runs.get(i).isDone() ? 0 : 1)));
    }

    private static int colour(int group, Set<Integer> selected) {
        return List.of(selected.isEmpty() ? Palette.BLUE : Palette.PALE_GREY, Palette.INK, Palette.VERMILION)
                .get(group);
    }

    /** The least and the greatest on each axis are kept. */
    private int[] thinned(int[] group) {
        if (group.length <= MOST_LINES) {
            return group;
        }
        IntStream extremes = onAxes.stream()
                .map(column -> Ranks.rising(Rows.at(group, i -> values[i][column])))
                .flatMapToInt(order -> IntStream.of(order[0], order[order.length - 1]));
        return IntStream.concat(extremes, IntStream.range(0, MOST_LINES).map(k -> k * group.length / MOST_LINES))
                .distinct()
                .limit(MOST_LINES)
                .map(k -> group[k])
                .toArray();
    }
}
