package org.sonde.study.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Twins;
import org.sonde.gp.Model;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.options.BadInputException;
import org.sonde.options.Decimals;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.options.Spelling;
import org.sonde.study.text.Table;

/** Reads the tables that a study names: {@code runs} and {@code goal.sample}. */
final class DataTables {
    private static final String WEIGHT = "weight";

    /** Outputs that differ by less than this share of their spread differ by rounding, as far as a model can tell. */
    private static final double CLASH = 1e-5;

    private DataTables() {}

    /** Also takes what {@code sonde export} writes: a failed run keeps its cause, and a pending one is left out. */
    static List<Run> runs(Located<Path> file, Variables variables, Model model) {
        List<String> columns = Stream.concat(variables.space().names().stream(), variables.outputNames().stream())
                .toList();
        List<Table.Row> rows = Table.read(file.value(), "table of runs", file.place(), columns).rows().stream()
                .filter(row -> !row.text("state").equals(Spelling.of(Run.State.PENDING)))
                .toList();
        List<Run> runs = new ArrayList<>();
        for (Table.Row row : rows) {
            Run run = Run.pending(runs.size() + 1, row.numbers(variables.space().names()));
            runs.add(
                    row.text("state").equals(Spelling.of(Run.State.FAILED))
                            ? run.failed(row.text("cause"))
                            : run.done(row.numbers(variables.outputNames())));
        }
        if (model.interpolates()) {
            refuseClashes(runs, rows, variables);
        }
        return runs;
    }

    private static void refuseClashes(List<Run> runs, List<Table.Row> rows, Variables variables) {
        List<Twins> twins = Twins.among(runs, variables.space());
        Diagnostics diagnostics = new Diagnostics();
        for (int index = 0; index < variables.outputs().size(); index++) {
            int output = index;
            String name = variables.outputNames().get(output);
            DoubleSummaryStatistics values = runs.stream()
                    .filter(run -> run.state() == Run.State.DONE)
                    .mapToDouble(run -> run.outputs()[output])
                    .summaryStatistics();
            twins.stream()
                    .filter(pair -> Math.abs(pair.first().outputs()[output]
                                    - pair.second().outputs()[output])
                            > CLASH * (values.getMax() - values.getMin()))
                    .limit(5)
                    .forEach(pair -> diagnostics.add(clash(pair, rows, name)));
        }
        diagnostics.throwIfAny();
    }

    private static BadInputException clash(Twins pair, List<Table.Row> rows, String output) {
        Table.Row first = rows.get(pair.first().number() - 1);
        Table.Row second = rows.get(pair.second().number() - 1);
        return second.place()
                .refuse(
                        "The rows on lines " + first.place().line() + " and "
                                + second.place().line() + " (runs "
                                + pair.first().number() + " and "
                                + pair.second().number() + ") have the same inputs, but '" + output + "' is "
                                + first.text(output) + " in one and " + second.text(output) + " in the other.",
                        "Remove the wrong row. If results scatter, add 'model: {noise: estimate}' to the study, or give the noise's variance.");
    }

    static WeightedPoints sample(Located<Path> file, InputSpace space) {
        Table table = Table.read(file.value(), "sample", file.place(), space.names());
        Points points = table.points(space.names());
        boolean weighted = table.header().contains(WEIGHT) && !space.names().contains(WEIGHT);
        double[] weights = table.rows().stream()
                .mapToDouble(row -> weighted ? weight(row) : 1)
                .toArray();
        double total = Arrays.stream(weights).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw Place.of(file.value())
                    .refuse(
                            "The weights sum to " + Decimals.exact(total) + ".",
                            "Give weights with a finite sum above 0, or remove the column.");
        }
        return WeightedPoints.normalised(points, weights);
    }

    private static double weight(Table.Row row) {
        double weight = row.number(WEIGHT);
        if (weight < 0) {
            throw row.place().refuse("The weight is negative.", "Give a weight of 0 or more.");
        }
        return weight;
    }
}
