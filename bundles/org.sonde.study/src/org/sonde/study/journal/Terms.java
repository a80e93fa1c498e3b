package org.sonde.study.journal;

import static org.sonde.study.journal.Fields.field;
import static org.sonde.study.journal.Fields.optional;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Solver;
import org.sonde.solver.job.Digests;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.WiredSolver;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;

/**
 * The solver, question and seed with which the following records were made.
 *
 * @param solver the solver's fingerprint
 * @param digests the same in parts; empty for a third party's solver, and in an older journal
 * @param question the study's digest: steps made for another question or seed say nothing about this one
 * @param seed the seed in use, from the study file or from the overrides
 */
public record Terms(String solver, Optional<Digests> digests, String question, long seed, Overrides overrides) {
    public static Terms of(Solver solver, Study study, Overrides overrides) {
        return new Terms(
                solver.fingerprint(),
                solver instanceof WiredSolver wired ? Optional.of(wired.digests(Naming.PRESENT)) : Optional.empty(),
                study.question(),
                study.seed(),
                overrides);
    }

    static Terms read(Node.Mapping record) {
        Node overrides = field(record, "overrides", ValueTypes.ANY);
        return new Terms(
                field(record, "solver", ValueTypes.TEXT),
                optional(record, "digests", ValueTypes.ANY)
                        .map(parts -> new Digests(
                                field(parts, "program", ValueTypes.TEXT),
                                field(parts, "success", ValueTypes.TEXT),
                                Fields.texts(parts, "rules"))),
                field(record, "question", ValueTypes.TEXT),
                field(record, "seed", ValueTypes.WHOLE_NUMBER),
                new Overrides(
                        optional(overrides, "seed", ValueTypes.WHOLE_NUMBER),
                        optional(overrides, "budget", Fields.COUNT)));
    }

    Map<String, Object> write() {
        Map<String, Object> keys = Json.object("solver", solver);
        digests.ifPresent(parts -> keys.put(
                "digests",
                Json.object(
                        "program",
                        parts.program(),
                        "success",
                        parts.success(),
                        "rules",
                        new TreeMap<>(parts.rules()))));
        keys.putAll(Json.object(
                "question",
                question,
                "seed",
                seed,
                "overrides",
                Json.object("seed", overrides.seed(), "budget", overrides.budget())));
        return keys;
    }
}
