package org.sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/**
 * The line on a map at which a probability crosses one half, by marching squares. A precise model's probability is
 * nearly a step, so interpolating between the nodes would draw a staircase. Each crossing is found by bisection
 * instead.
 */
final class LimitState {
    private static final int HALVINGS = 7;

    private final double[] x;
    private final double[] y;
    private final Function<List<double[]>, double[]> probability;

    /**
     * The crossed edges that each crossed edge is joined to. Node n has the edges 2n, to the right, and 2n + 1,
     * upwards.
     */
    private final Map<Integer, List<Integer>> links = new TreeMap<>();

    private final boolean[] inside;

    /** {@code probability} takes pairs of coordinates. */
    LimitState(double[] x, double[] y, Function<List<double[]>, double[]> probability) {
        this.x = x;
        this.y = y;
        this.probability = probability;
        double[] atNodes = probability.apply(
                IntStream.range(0, x.length * y.length).mapToObj(this::node).toList());
        inside = new boolean[atNodes.length];
        for (int node = 0; node < inside.length; node++) {
            inside[node] = atNodes[node] > 0.5;
        }
        IntStream.range(0, inside.length - x.length)
                .filter(node -> node % x.length < x.length - 1)
                .forEach(this::link);
    }

    private double[] node(int index) {
        return new double[] {x[index % x.length], y[index / x.length]};
    }

    private int farEnd(int edge) {
        return edge / 2 + (edge % 2 == 0 ? 1 : x.length);
    }

    /** Joins the crossed edges of the cell above and to the right of a node, in pairs. */
    private void link(int node) {
        int[] crossed = IntStream.of(2 * node, 2 * (node + 1) + 1, 2 * (node + x.length), 2 * node + 1)
                .filter(edge -> inside[edge / 2] != inside[farEnd(edge)])
                .toArray();
        for (int k = 0; k < crossed.length; k++) {
            links.computeIfAbsent(crossed[k], any -> new ArrayList<>()).add(crossed[k ^ 1]);
        }
    }

    /** One layer for each piece of the line. Only the first is in the legend. */
    List<Chart.Layer> lines() {
        Map<Integer, double[]> crossings = crossings();
        List<Chart.Layer> lines = new ArrayList<>();
        Set<Integer> left = new TreeSet<>(links.keySet());
        // A piece that meets the map's border is traced from there. The others are closed.
        for (int start : links.keySet().stream()
                .sorted(Comparator.comparingInt(edge -> neighbours(edge).size()))
                .toList()) {
            List<Integer> edges = new ArrayList<>();
            for (Optional<Integer> next = Optional.of(start).filter(left::contains); next.isPresent(); ) {
                edges.add(next.get());
                left.remove(next.get());
                next = neighbours(next.get()).stream().filter(left::contains).findFirst();
            }
            if (!edges.isEmpty()) {
                if (neighbours(start).size() > 1) {
                    edges.add(start);
                }
                Points path = Points.of(2, edges.stream().map(crossings::get).toList());
                lines.add(new Chart.Line(
                        lines.isEmpty() ? "Limit state" : "",
                        path.column(0),
                        path.column(1),
                        Palette.VERMILION,
                        false));
            }
        }
        return lines;
    }

    private List<Integer> neighbours(int edge) {
        return links.getOrDefault(edge, List.of());
    }

    private Map<Integer, double[]> crossings() {
        List<Integer> edges = List.copyOf(links.keySet());
        double[] shares = new double[edges.size()];
        Arrays.fill(shares, 0.5);
        for (int halving = 0; halving < HALVINGS && !edges.isEmpty(); halving++) {
            double[] there = probability.apply(IntStream.range(0, shares.length)
                    .mapToObj(k -> along(edges.get(k), shares[k]))
                    .toList());
            double step = 0.25 / (1 << halving);
            Arrays.setAll(shares, k -> shares[k] + (there[k] > 0.5 == inside[edges.get(k) / 2] ? step : -step));
        }
        return IntStream.range(0, shares.length)
                .boxed()
                .collect(Collectors.toMap(edges::get, k -> along(edges.get(k), shares[k])));
    }

    private double[] along(int edge, double share) {
        double[] point = node(edge / 2);
        double[] end = node(farEnd(edge));
        Arrays.setAll(point, j -> point[j] + share * (end[j] - point[j]));
        return point;
    }
}
