package org.sonde.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.solver.Solver;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.study.StandardErrors;
import org.sonde.study.file.ReferencePeriod;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.JournalContents;

/** What a reader of the result must know about where its runs and its laws came from. */
record Provenance(Study study, JournalContents journal, Path folder) {
    /**
     * The result, with those warnings ahead of its own, and with the key {@code kept} if any run was, and with the
     * folder of the best design.
     */
    Result addTo(Result result, List<Run> runs) {
        List<String> warnings = new ArrayList<>();
        Map<String, Object> keys = new LinkedHashMap<>(result.keys());
        if (!journal.kept().isEmpty()) {
            keys.put("kept", List.copyOf(journal.kept().keySet()));
        }
        kept(change -> change != Change.UNKNOWN)
                .ifPresent(
                        listed -> warnings.add(
                                "An earlier version of the solver made " + listed
                                        + ", kept with --keep-runs. The answer is right only if the change does not affect the results."));
        kept(change -> change == Change.UNKNOWN)
                .ifPresent(
                        listed -> warnings.add(
                                "The folders of " + listed + ", which the journal had lost, do not show "
                                        + "which version of the solver made them. The answer is right only if it has not changed."));
        ReferencePeriod.of(study.text()).ifPresent(period -> keys.put(ReferencePeriod.KEY, period));
        Optional.of(Sources.key(study)).filter(held -> !held.isEmpty()).ifPresent(held -> keys.put("at", held));
        Sources.warning(study).ifPresent(warnings::add);
        keys.computeIfPresent("best", (key, best) -> withFolder(best));
        List<Integer> changed = runs.stream()
                .filter(this::wasWrittenAfterwards)
                .map(Run::number)
                .toList();
        if (!changed.isEmpty()) {
            warnings.add(
                    "The result files of " + listed(changed)
                            + " have changed since they were read: the command had left a process running. "
                            + "Use sonde run --reread. For further runs, make the command wait for the solver, or raise 'quiet' under 'success'.");
        }
        Optional<Solver> solver = new Diagnostics().attempt(study::createSolver);
        // An input that the deck lacks has no effect on the answer, so the page that is signed must say so.
        Stream.concat(
                        study.warnings().stream(),
                        solver.stream()
                                .flatMap(loaded -> loaded.warnings().stream())
                                .filter(warning -> warning.kind() == Diagnostic.Kind.UNUSED_INPUT))
                .forEach(warning -> warnings.add(warning.place() + ": " + warning.cause() + " " + warning.mend()));
        warnings.addAll(new StandardErrors(study.variables()).warnings(runs));
        warnings.addAll(new ShortCurves(study.variables()).warnings(runs));
        Staleness staleness = solver.map(loaded -> Staleness.of(study, journal, loaded))
                .orElseGet(() -> Staleness.of(study, journal));
        return new Judgement(study, journal.auditTrail(), staleness)
                .addTo(
                        new Result(
                                        result.quantity(),
                                        result.runs(),
                                        result.failed(),
                                        result.stopped(),
                                        result.estimate(),
                                        result.figures(),
                                        Lists.concat(
                                                Lists.map(
                                                        result.details(), table -> PartialFactors.addTo(table, study)),
                                                RecordTables.of(
                                                        study.variables().space())),
                                        keys,
                                        result.history(),
                                        result.warnings())
                                .warnedFirst(warnings),
                        runs);
    }

    private Optional<String> kept(Predicate<Change> wanted) {
        Map<Integer, Change> kept = journal.kept();
        kept.values().removeIf(wanted.negate());
        return kept.isEmpty() ? Optional.empty() : Optional.of(listed(kept.keySet()));
    }

    /** A design that names its run gets that run's folder, if there is one. */
    private Object withFolder(Object design) {
        if (!(design instanceof Map<?, ?> keys && keys.get("run") instanceof Integer run)) {
            return design;
        }
        Map<Object, Object> more = new LinkedHashMap<>(keys);
        journal.folder(run)
                .map(folder::resolve)
                .filter(Files::isDirectory)
                .ifPresent(own ->
                        more.put("folder", own.toAbsolutePath().normalize().toString()));
        return more;
    }

    private boolean wasWrittenAfterwards(Run run) {
        try {
            Optional<String> name = journal.folder(run.number());
            return run.state() != Run.State.PENDING
                    && name.isPresent()
                    && LeftoverProcesses.wroteAfterwards(folder.resolve(name.get()));
        } catch (IOException movedMeanwhile) {
            return false;
        }
    }

    /** Such as "run 3" or "runs 1 to 12, 15", for numbers in order. */
    static String listed(Collection<Integer> numbers) {
        Set<Integer> all = Set.copyOf(numbers);
        return numbers.stream()
                .filter(number -> !all.contains(number - 1))
                .map(first -> {
                    int last = IntStream.iterate(first, number -> number + 1)
                            .filter(number -> !all.contains(number + 1))
                            .findFirst()
                            .orElseThrow();
                    return first + (last == first ? "" : " to " + last);
                })
                .collect(Collectors.joining(", ", numbers.size() == 1 ? "run " : "runs ", ""));
    }
}
