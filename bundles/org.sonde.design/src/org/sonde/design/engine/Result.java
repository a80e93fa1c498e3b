package org.sonde.design.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.numerics.dense.Lists;

/**
 * A study's answer so far.
 *
 * @param quantity what is estimated
 * @param runs done and failed
 * @param stopped empty while the study can go on
 * @param estimate empty until a model can be fitted
 * @param keys what the goal adds to the JSON
 */
public record Result(
        String quantity,
        int runs,
        int failed,
        Optional<Stop> stopped,
        Optional<Estimate> estimate,
        List<Figure> figures,
        List<Detail> details,
        Map<String, Object> keys,
        List<Step> history,
        List<String> warnings) {
    public Result {
        figures = List.copyOf(figures);
        details = List.copyOf(details);
        history = List.copyOf(history);
        warnings = List.copyOf(warnings);
    }

    /** This result, for a study that was cancelled before it could stop by itself. */
    public Result cancelled() {
        return stoppedAs(Stop.CANCELLED);
    }

    /** This result, with a reason to stop if it has none. */
    public Result stoppedAs(Stop reason) {
        return new Result(
                quantity,
                runs,
                failed,
                stopped.or(() -> Optional.of(reason)),
                estimate,
                figures,
                details,
                keys,
                history,
                warnings);
    }

    /** This result, with more warnings ahead of its own. */
    public Result warnedFirst(List<String> more) {
        return new Result(
                quantity,
                runs,
                failed,
                stopped,
                estimate,
                figures,
                details,
                keys,
                history,
                Lists.concat(more, warnings));
    }
}
