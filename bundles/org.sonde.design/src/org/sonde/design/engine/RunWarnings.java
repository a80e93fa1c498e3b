package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonde.design.Run;

/** Warnings that follow from the runs alone, whatever the goal. */
final class RunWarnings {
    private RunWarnings() {}

    static List<String> about(List<Run> runs, Strategy strategy, Optional<Stop> stopped) {
        List<String> warnings = new ArrayList<>();
        List<Run> failed =
                runs.stream().filter(run -> run.state() == Run.State.FAILED).toList();
        if (!failed.isEmpty()) {
            warnings.add("The solver gave no result in " + failed.size() + " of "
                    + runs.stream()
                            .filter(run -> run.state() != Run.State.PENDING)
                            .count()
                    + " runs. The estimate assumes that the output behaves there as it does nearby. Run "
                    + failed.get(0).number() + ": " + failed.get(0).cause());
        }
        if (stopped.equals(Optional.of(Stop.BUDGET)) && runs.size() <= strategy.initial()) {
            warnings.add("The criterion chose no run, because the first " + strategy.initial()
                    + " only fill the space. Raise the budget, or lower strategy.initial.");
        }
        return warnings;
    }
}
