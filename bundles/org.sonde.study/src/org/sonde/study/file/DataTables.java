package org.sonde.study.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Curve;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Strategy;
import org.sonde.design.fit.RepeatedRun;
import org.sonde.gp.Model;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Located;
import org.sonde.options.text.Spelling;
import org.sonde.study.StandardErrors;
import org.sonde.study.table.Column;
import org.sonde.study.table.Row;
import org.sonde.study.table.Table;
import org.sonde.study.table.TableKind;

/** Reads the table of a study's {@code runs}. */
final class DataTables {

    private static final Pattern FAILED = Pattern.compile("(?i)fail(?:ed)?|[-+]?(?:nan|inf(?:inity)?)");

    /** Outputs that differ by less than this share of their spread differ by rounding, as far as a model can tell. */
    private static final double CLASH = 1e-5;

    private DataTables() {}

    /**
     * Also takes what {@code sonde export} writes: a failed run keeps its cause, and a pending one is left out.
     *
     * @param whole the inputs as the runs vary them. A constant that varies there may have a column, and need not
     */
    static List<Run> runs(
            Located<Path> file, StudyColumns columns, InputSpace whole, Model model, Consumer<Diagnostic> warnings) {
        List<Column> required = Stream.concat(
                        columns.inputs(StudyColumns::isNeeded).stream(), columns.outputs().stream())
                .toList();
        Table table = Table.read(
                file.value(),
                file.place(),
                new TableKind(
                        "table of runs",
                        required,
                        Stream.concat(
                                        columns.bookkeeping().stream(),
                                        columns.inputs(input -> !StudyColumns.isNeeded(input)).stream())
                                .toList(),
                        Strategy.LARGEST_BUDGET,
                        true));
        table.warnings().forEach(warnings);
        Variables variables = columns.variables()
                .in(InputSpace.of(Lists.of(
                        whole.dimension(),
                        j -> (table.header().contains(whole.names().get(j))
                                        ? whole
                                        : columns.variables().space())
                                .inputs()
                                .get(j))));
        StudyColumns found = new StudyColumns(variables, columns.formerNames());
        List<Row> rows = table.rows().stream()
                .filter(row -> !hasState(row, Run.State.PENDING))
                .toList();
        Table.leftOut(
                        table.rows().stream()
                                .filter(row -> hasState(row, Run.State.PENDING) && !hasNoOutput(row, variables))
                                .map(Row::place)
                                .toList(),
                        "the state is pending, although there are results",
                        "If such a run has ended, write done as its state.")
                .ifPresent(warnings);
        List<Run> runs = new ArrayList<>();
        for (Row row : rows) {
            runs.add(outcome(
                            row,
                            Run.pending(runs.size() + 1, found.point(row)),
                            variables,
                            false,
                            any -> new CurveFiles(variables).of(row, warnings))
                    .orElseThrow());
        }
        if (model.interpolates()) {
            refuseClashes(runs, rows, variables);
        }
        columns.farOutside(
                        runs.size(), i -> runs.get(i).inputs(), i -> rows.get(i).place())
                .ifPresent(warnings);
        return runs;
    }

    /** The inputs with a law that pass a test, and for which a table of runs has no column. */
    static Set<String> lacking(Located<Path> file, StudyColumns columns, Predicate<String> asked) {
        List<Column> sought = columns.inputs(input -> input.law().isPresent() && asked.test(input.name()));
        if (sought.isEmpty()) {
            return Set.of();
        }
        List<String> header = new Diagnostics()
                .attempt(() -> Table.read(
                                file.value(),
                                file.place(),
                                new TableKind(
                                        "table of runs", columns.outputs(), sought, Strategy.LARGEST_BUDGET, false))
                        .header())
                .orElse(columns.variables().space().names());
        return sought.stream()
                .map(Column::name)
                .filter(name -> !header.contains(name))
                .collect(Collectors.toSet());
    }

    /** How a row says that its run ended; nothing if its outputs are blank, and that is allowed. */
    static Optional<Run> outcome(
            Row row, Run run, Variables variables, boolean mayBeBlank, Function<Row, List<Curve>> curves) {
        List<String> outputs = variables.outputNames();
        if (hasState(row, Run.State.FAILED)
                || variables.allOutputNames().stream().map(row::text).anyMatch(FAILED.asMatchPredicate())) {
            return Optional.of(
                    run.failed(row.text("cause").isEmpty() ? "The table gives it as failed." : row.text("cause")));
        }
        if (mayBeBlank && hasNoOutput(row, variables)) {
            return Optional.empty();
        }
        Run done = run.done(
                outputs.stream()
                        .mapToDouble(
                                output -> row.number(
                                        output,
                                        "Write a number such as 1.5e3, or 'fail' if the run gave no result, or remove the row."))
                        .toArray(),
                curves.apply(row));
        new StandardErrors(variables).negativeIn(done).ifPresent(cause -> {
            throw row.place().refuse(cause, "Give a standard error of 0 or more.");
        });
        return Optional.of(done);
    }

    private static boolean hasNoOutput(Row row, Variables variables) {
        return variables.allOutputNames().stream().allMatch(row::isEmpty);
    }

    private static boolean hasState(Row row, Run.State state) {
        return row.text("state").equalsIgnoreCase(Spelling.of(state));
    }

    private static void refuseClashes(List<Run> runs, List<Row> rows, Variables variables) {
        List<RepeatedRun> repeats = RepeatedRun.among(runs, variables.space());
        Diagnostics diagnostics = new Diagnostics();
        for (int index = 0; index < variables.outputs().size(); index++) {
            if (new StandardErrors(variables).mayScatter(index)) {
                continue;
            }
            int output = index;
            String name = variables.outputNames().get(output);
            DoubleSummaryStatistics values = runs.stream()
                    .filter(run -> run.state() == Run.State.DONE)
                    .mapToDouble(run -> run.outputs()[output])
                    .summaryStatistics();
            repeats.stream()
                    .filter(pair -> Math.abs(pair.first().outputs()[output]
                                    - pair.second().outputs()[output])
                            > CLASH * (values.getMax() - values.getMin()))
                    .limit(5)
                    .forEach(pair -> diagnostics.add(clash(pair, rows, name)));
        }
        diagnostics.throwIfAny();
    }

    private static BadInputException clash(RepeatedRun pair, List<Row> rows, String output) {
        Row first = rows.get(pair.first().number() - 1);
        Row second = rows.get(pair.second().number() - 1);
        return second.place()
                .refuse(
                        "The rows on lines " + first.place().line() + " and "
                                + second.place().line() + " (runs "
                                + pair.first().number() + " and "
                                + pair.second().number() + ") have the same inputs, but '" + output + "' is "
                                + first.text(output) + " in one and " + second.text(output) + " in the other.",
                        "Remove the wrong row. If results scatter, add 'model: {noise: estimate}' to the study, or give the noise's variance.");
    }
}
