package org.sonde.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Zone;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/** A zone as a table: for each point, its coverage probability, and whether it is in the set and in its margin. */
public final class ZoneSheet {
    private static final int GRID_NODES = 101;
    private static final int SCATTERED_POINTS = 4096;

    private ZoneSheet() {}

    public static Sheet of(Zone zone, InputSpace space, Points points) {
        double[] coverage = zone.coverage(points);
        double level = zone.vorobevLevel();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("coverage", i -> coverage[i]);
        columns.put("in_set", i -> coverage[i] >= level ? 1 : 0);
        columns.put("in_margin", i -> Zone.inMargin(coverage[i]) ? 1 : 0);
        return Sheet.of(space, points, columns);
    }

    /** The study's sample; or else a grid for one or two inputs, and Sobol points for more. */
    public static Points defaultPoints(InputSpace space) {
        if (space.sample().isPresent()) {
            return space.sample().get().points();
        }
        if (space.dimension() > 2) {
            return space.allowedPoints(SCATTERED_POINTS, new Seed(0).stream());
        }
        double[][] columns = new double[space.dimension()][(int) Math.pow(GRID_NODES, space.dimension())];
        for (int j = 0; j < columns.length; j++) {
            Input input = space.inputs().get(j);
            int stride = j == 0 ? 1 : GRID_NODES;
            Arrays.setAll(columns[j], i -> input.spread(i / stride % GRID_NODES / (GRID_NODES - 1.0)));
        }
        return Points.of(
                columns.length,
                Points.ofColumns(columns).rows().stream()
                        .filter(space::allows)
                        .map(point -> Arrays.stream(point).boxed().toList())
                        .distinct()
                        .map(point ->
                                point.stream().mapToDouble(Double::doubleValue).toArray())
                        .toList());
    }
}
