package org.sonde.cli.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Strategy;
import org.sonde.options.text.Decimals;
import org.sonde.report.EstimateText;
import org.sonde.study.file.Study;
import org.sonde.study.run.Progress;

/** Shows the runs spent and the estimate: on one line that is rewritten on a terminal, and otherwise a line a run. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Console console;
    private Strategy strategy;
    private String question = "";

    private OptionalDouble cost = OptionalDouble.empty();

    ProgressLine(Console console, Strategy strategy) {
        this.console = console;
        this.strategy = strategy;
    }

    @Override
    public void note(String message) {
        close();
        console.err().println(message);
    }

    @Override
    public void ended(Run run) {
        if (run.state() == Run.State.FAILED) {
            note("Run " + run.number() + " gave no result. " + run.cause());
        }
    }

    @Override
    public void turnsTo(Study study) {
        strategy = study.strategy();
        question = study.hasQuestions() ? study.asked().name() + ": " : "";
    }

    @Override
    public void spent(double runs) {
        cost = OptionalDouble.of(runs);
    }

    @Override
    public void advanced(int runs, Optional<Step> latest) {
        String state = latest.map(step -> new EstimateText(step.estimate()))
                .map(estimate -> "estimate " + estimate.value() + ", 95% interval " + estimate.interval())
                .orElse("exploring");
        String line = (cost.isPresent()
                        ? runs + " runs, cost " + Decimals.atMost(cost.getAsDouble(), 3) + "/" + strategy.budget()
                        : runs + "/" + strategy.budget() + " runs")
                + ": " + state;
        show(line);
    }

    @Override
    public void checked(int ended, int count) {
        show(ended + "/" + count + " runs of the check");
    }

    private void show(String line) {
        if (console.terminal()) {
            console.err().print(ERASE_LINE + question + line);
            console.err().flush();
        } else {
            console.err().println(question + line);
        }
    }

    /** Clears the line, for whatever is printed next. */
    @Override
    public void close() {
        if (console.terminal()) {
            console.err().print(ERASE_LINE);
            console.err().flush();
        }
    }
}
