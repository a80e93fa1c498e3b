package org.sonde.study.journal;

import static org.sonde.study.journal.Fields.field;
import static org.sonde.study.journal.Fields.optional;

import java.util.ArrayList;
import java.util.List;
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
 * @param settings empty in an older journal
 */
public record Terms(
        String solver,
        Optional<Digests> digests,
        String question,
        long seed,
        Overrides overrides,
        Optional<StudySettings> settings) {
    public static Terms of(Solver solver, Study study, Overrides overrides) {
        return new Terms(
                solver.fingerprint(),
                solver instanceof WiredSolver wired ? Optional.of(wired.digests(Naming.PRESENT)) : Optional.empty(),
                study.digest(),
                study.seed(),
                overrides,
                Optional.of(StudySettings.of(study)));
    }

    Terms withoutSettings() {
        return new Terms(solver, digests, question, seed, overrides, Optional.empty());
    }

    /** The terms of a study as it is now, with this solver and these overrides. */
    public Terms forQuestionOf(Study study) {
        return new Terms(
                solver,
                digests,
                study.digest(),
                study.with(overrides).seed(),
                overrides,
                settings.map(then -> StudySettings.of(study).withSolverOf(then))
                        .or(() -> study.hasSolver() ? Optional.empty() : Optional.of(StudySettings.of(study))));
    }

    /** A sentence for each change from these terms to later ones, but for the solver's files. */
    List<String> changesTo(Terms next, Map<String, String> formerNames) {
        List<String> sentences = new ArrayList<>();
        if (settings.isPresent() && next.settings.isPresent()) {
            sentences.addAll(settings.get().changesTo(next.settings.get(), formerNames));
        }
        if (sentences.isEmpty() && formerNames.isEmpty() && !question.equals(next.question)) {
            sentences.add(
                    settings.isPresent() && next.settings.isPresent()
                            ? "The study file and its tables are the same, but the values that were read for it differ."
                            : "The question changed. An earlier version of Sonde wrote the journal, and did not record how.");
        }
        Differences differences = new Differences(formerNames);
        sentences.addAll(differences.between("The seed", seed, next.seed));
        sentences.addAll(differences.between(
                "The flag --budget",
                overrides.budget().orElse(null),
                next.overrides.budget().orElse(null)));
        return sentences;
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
                        optional(overrides, "budget", Fields.COUNT)),
                StudySettings.read(record));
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
        settings.ifPresent(known -> keys.putAll(known.write()));
        return keys;
    }
}
