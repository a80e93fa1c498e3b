package org.sonde.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.text.Decimals;

/** The outputs that are standard errors of other outputs. */
public record StandardErrors(Variables variables) {

    /**
     * Whether an output may differ between runs at one point: it has a standard error, or is one, or the solver is
     * random.
     */
    public boolean mayScatter(int output) {
        Optional<String> name = Optional.of(variables.outputs().get(output).name());
        return variables.errorIndex(output).isPresent()
                || variables.outputs().stream().anyMatch(any -> any.traits().random())
                || variables.outputs().stream().anyMatch(other -> other.error().equals(name));
    }

    /** A sentence on the first of a run's standard errors that is negative, if one is. */
    public Optional<String> negativeIn(Run run) {
        double[] values = run.outputs();
        return IntStream.range(0, values.length)
                .boxed()
                .flatMap(output -> variables.errorIndex(output).filter(error -> values[error] < 0).stream()
                        .map(error -> "'" + variables.outputNames().get(error) + "' is "
                                + Decimals.exact(values[error]) + ", but as the standard error of '"
                                + variables.outputNames().get(output) + "' it cannot be negative."))
                .findFirst();
    }

    /**
     * A warning if a run has a negative standard error. Such a run neither fails nor stops the study: its other results
     * may be right, and a result in the journal cannot be corrected.
     */
    public List<String> warnings(List<Run> runs) {
        List<Run> wrong =
                runs.stream().filter(run -> negativeIn(run).isPresent()).toList();
        return wrong.stream()
                .limit(1)
                .map(
                        first -> "In run " + first.number() + ", "
                                + negativeIn(first).orElseThrow()
                                + (wrong.size() > 1 ? " Runs with a negative one: " + wrong.size() + "." : "")
                                + " The model ignores the sign. Check that 'error' names the right output, and how that is read.")
                .toList();
    }
}
