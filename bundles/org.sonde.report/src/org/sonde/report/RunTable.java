package org.sonde.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;

/**
 * The runs as rows of text, for the report and the view alike.
 *
 * @param kept the numbers of the runs that an earlier version of the solver made
 * @param statuses of the runs under way, by number
 * @param story adds the columns of the duration and the reason
 */
public record RunTable(
        Variables variables, Set<Integer> kept, Map<Integer, String> statuses, Optional<RunStory> story) {
    private static final int DIGITS = 7;

    public RunTable(Variables variables, Set<Integer> kept) {
        this(variables, kept, Map.of(), Optional.empty());
    }

    public List<String> header() {
        return Stream.of(
                        Stream.of("Run", "State"),
                        variables.space().settable().stream().map(Input::label),
                        variables.outputs().stream().map(Output::label),
                        story.stream().flatMap(any -> Stream.of("Duration", "Why it was run")),
                        Stream.of("Cause"))
                .flatMap(Function.identity())
                .toList();
    }

    private int afterOutputs() {
        return 2 + variables.space().settable().size() + variables.outputs().size();
    }

    public boolean isNumeric(int column) {
        return column != 1 && choices(column).isEmpty() && column < afterOutputs() + (story.isPresent() ? 1 : 0);
    }

    public String text(Run run, int column) {
        if (!choices(column).isEmpty()) {
            return choices(column).get((int) run.inputs()[column - 2]);
        }
        if (story.isPresent() && (column == afterOutputs() || column == afterOutputs() + 1)) {
            return isNumeric(column) ? story.get().duration(run) : story.get().reason(run);
        }
        if (!isNumeric(column)) {
            return column == 1
                    ? Spelling.of(run.state()) + (kept.contains(run.number()) ? ", kept" : "")
                    : statuses.getOrDefault(run.number(), run.cause());
        }
        double value = number(run, column);
        return Double.isNaN(value) ? "" : Decimals.atMost(value, DIGITS);
    }

    /** Numbers by value, with the missing ones last, and text by the alphabet. */
    public Comparator<Run> order(int column) {
        return isNumeric(column)
                ? Comparator.comparingDouble(run -> number(run, column))
                : Comparator.comparing(run -> text(run, column));
    }

    private List<String> choices(int column) {
        return column >= 2 && column < 2 + variables.space().settable().size()
                ? variables.space().inputs().get(column - 2).choices()
                : List.of();
    }

    private double number(Run run, int column) {
        if (column == afterOutputs()) {
            return story.orElseThrow().seconds(run);
        }
        int output = column - 2 - variables.space().settable().size();
        if (output < 0) {
            return column == 0 ? run.number() : run.inputs()[column - 2];
        }
        return run.state() == Run.State.DONE ? run.outputs()[output] : Double.NaN;
    }
}
