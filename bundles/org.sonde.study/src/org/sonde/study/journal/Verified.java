package org.sonde.study.journal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.study.text.Json;

/**
 * A check that has ended. The journal and the result's key {@code verification} hold it in the same form.
 *
 * @param answer the one that was checked
 * @param firstRun the number of the first of its runs. The others follow it
 */
public record Verified(Verification verification, Estimate answer, int firstRun) {
    public static final String KEY = "verification";

    private static final ValueType<List<Double>> INTERVAL =
            ValueTypes.listOf(ValueTypes.NUMBER, "two numbers").where(ends -> ends.size() == 2, "two numbers");

    /** The check that a result has, if it has one. */
    public static Optional<Verified> in(Result result) {
        return Optional.ofNullable(result.keys().get(KEY)).map(keys -> read(Node.of(keys)));
    }

    /**
     * Whether it leaves the answer as it was. A run with no result is news for the answer, even if the others agree.
     */
    public boolean confirms(List<Run> runs) {
        return verification.agrees()
                && runs.stream().filter(run -> run.number() >= firstRun).allMatch(run -> run.state() == Run.State.DONE);
    }

    static Verified read(Node record) {
        return new Verified(
                new Verification(
                        Fields.optional(record, "quantity", ValueTypes.TEXT).orElse(""),
                        Fields.field(record, "runs", Fields.COUNT),
                        Fields.field(record, "as-predicted", Fields.COUNT),
                        Fields.optional(record, "estimate", ValueTypes.NUMBER).map(any -> estimate(record)),
                        Fields.field(record, "agrees", ValueTypes.FLAG),
                        Fields.field(record, "notes", ValueTypes.listOf(ValueTypes.TEXT, "a list"))),
                estimate(Fields.field(record, "answer", ValueTypes.ANY)),
                Fields.field(record, "first-run", Fields.COUNT));
    }

    private static Estimate estimate(Node record) {
        List<Double> ends = Fields.field(record, "interval", INTERVAL);
        return new Estimate(Fields.field(record, "estimate", ValueTypes.NUMBER), ends.get(0), ends.get(1));
    }

    public Map<String, Object> write() {
        Map<String, Object> keys = Json.object("runs", verification.runs(), "as-predicted", verification.asPredicted());
        keys.putAll(verification
                .estimate()
                .map(Verified::write)
                .orElse(Json.object("estimate", Optional.empty(), "interval", Optional.empty())));
        keys.putAll(Json.object(
                "agrees",
                verification.agrees(),
                "quantity",
                verification.quantity(),
                "answer",
                write(answer),
                "first-run",
                firstRun,
                "notes",
                verification.notes()));
        return keys;
    }

    private static Map<String, Object> write(Estimate estimate) {
        return Json.object("estimate", estimate.value(), "interval", List.of(estimate.lower(), estimate.upper()));
    }
}
