package org.sonde.study.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sonde.design.Run;
import org.sonde.design.engine.Strategy;
import org.sonde.study.CannotGoOnException;

/** Detects that all of a study's first runs have failed. The cause is then the solver's setup, not the inputs. */
final class EarlyFailures {
    /** With fewer failures than this, the first runs may just have been unlucky. */
    private static final int FEWEST = 5;

    private static final int MOST = 10;

    private EarlyFailures() {}

    /** Whether to start no more runs. */
    static boolean shouldStop(List<Run> runs, Strategy strategy) {
        return runs.stream().noneMatch(run -> run.state() == Run.State.DONE)
                && runs.stream().filter(run -> run.state() == Run.State.FAILED).count()
                        >= Math.min(strategy.budget(), Math.max(FEWEST, Math.min(MOST, strategy.initial())));
    }

    /** Stops a study that has ended without a result, with the commonest cause. */
    static void requireSomeResult(List<Run> runs, String fix) {
        if (runs.isEmpty() || runs.stream().anyMatch(run -> run.state() != Run.State.FAILED)) {
            return;
        }
        List<Run> alike = Collections.max(
                runs.stream()
                        .collect(Collectors.groupingBy(
                                run -> run.cause().replaceAll("[-+.\\d]+", ""),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values(),
                Comparator.comparingInt(List::size));
        throw new CannotGoOnException(
                "Every run has failed, " + runs.size() + " in all, and "
                        + (alike.size() == runs.size() ? "each" : alike.size()) + " as run "
                        + alike.get(0).number() + " did: " + alike.get(0).cause(),
                fix);
    }
}
