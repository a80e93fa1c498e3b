package org.sonde.study.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Step;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Parameters;
import org.sonde.options.FileErrors;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.solver.JobMarks;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;

/** What a journal says, once its records are played in order. Reading takes no lock, and changes nothing. */
public final class JournalContents {
    private static final ValueType<Integer> COUNT = ValueTypes.count(0, Integer.MAX_VALUE);

    private final Path folder;
    private final Set<String> mentioned = new HashSet<>();
    private final Map<Integer, String> open = new HashMap<>();
    private final Map<Integer, Integer> losses = new HashMap<>();
    private final Map<Integer, Node.Mapping> starts = new TreeMap<>();
    private final Map<Integer, Node.Mapping> ends = new HashMap<>();
    private final List<StepUnder> steps = new ArrayList<>();
    private Optional<Terms> terms = Optional.empty();
    private boolean cancelled;

    private record StepUnder(Terms terms, Step step) {}

    JournalContents(JournalLines lines, Path folder) {
        this.folder = folder;
        lines.records().forEach(this::play);
    }

    /** The journal in a study's folder; an empty one if there is none. */
    public static JournalContents read(Path folder) {
        try {
            return new JournalContents(JournalLines.read(Journal.fileIn(folder)), folder);
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot read " + Journal.fileIn(folder) + ": " + FileErrors.reason(error) + ".",
                    "Mend that, and try again.");
        }
    }

    private void play(Node.Mapping record) {
        String type = field(record, "type", ValueTypes.TEXT);
        cancelled = type.equals("cancelled");
        switch (type) {
            case "journal" -> {
                if (field(record, "format", COUNT) > Journal.FORMAT) {
                    throw new CannotGoOnException(
                            record.place() + ": A newer version of Sonde wrote this journal.",
                            "Use that version, or a later one.");
                }
            }
            case "terms" -> terms = Optional.of(terms(record));
            case "restart" -> {
                starts.clear();
                ends.clear();
                steps.clear();
                open.clear();
                losses.clear();
            }
            case "reopen" -> reopenFailed();
            case "start" -> start(field(record, "run", COUNT), record);
            case "lost" -> {
                open.remove(field(record, "run", COUNT));
                losses.merge(field(record, "run", COUNT), 1, Integer::sum);
            }
            case "done", "failed" -> {
                open.remove(field(record, "run", COUNT));
                ends.put(field(record, "run", COUNT), record);
            }
            case "step" -> terms.ifPresent(known -> steps.add(new StepUnder(known, step(record))));
            case "cancelled" -> {}
            default ->
                throw new CannotGoOnException(
                        record.place() + ": The journal has a record of unknown type '" + type + "'.",
                        "Use the version of Sonde that wrote it.");
        }
    }

    private void start(int run, Node.Mapping record) {
        starts.put(run, record);
        folder(run).ifPresent(name -> {
            mentioned.add(name);
            open.put(run, name);
        });
    }

    /** The steps go too: they counted those runs as ended. */
    private void reopenFailed() {
        if (ends.values().removeIf(end -> end.find("outputs").isEmpty())) {
            losses.clear();
            steps.clear();
        }
    }

    /** Whether any attempt, set aside or not, had this folder. */
    boolean mentions(String runFolder) {
        return mentioned.contains(runFolder);
    }

    /** The folder of an attempt at a run whose end is not recorded, within the study's folder. */
    public Optional<String> openAttempt(int run) {
        return Optional.ofNullable(open.get(run));
    }

    /** How many attempts at a run were lost. */
    public int losses(int run) {
        return losses.getOrDefault(run, 0);
    }

    /** How many runs were left going, and may have ended since. */
    public long underWay() {
        return open.values().stream()
                .filter(name -> new JobMarks(folder.resolve(name)).mayGiveResult())
                .count();
    }

    /** Such as "12 results and 4 runs under way". */
    public String summary() {
        long going = underWay();
        return done()
                + (done() == 1 ? " result" : " results")
                + (going == 0 ? "" : " and " + going + (going == 1 ? " run" : " runs") + " under way");
    }

    /** The latest terms. */
    public Optional<Terms> terms() {
        return terms;
    }

    /** Whether the last thing to happen was a cancellation. */
    public boolean cancelled() {
        return cancelled;
    }

    public boolean hasRuns() {
        return !starts.isEmpty();
    }

    /** Whether the journal has runs that were made by a solver with another fingerprint. */
    public boolean madeByAnother(String solverFingerprint) {
        return hasRuns()
                && terms.filter(last -> !last.solver().equals(solverFingerprint))
                        .isPresent();
    }

    /** Whether some of those runs have a result or may yet, whose fate is then the user's to decide. */
    public boolean hasResultsOfAnother(String solverFingerprint) {
        return madeByAnother(solverFingerprint) && done() + underWay() > 0;
    }

    /** The folder of a run's latest attempt, within the study's folder. */
    public Optional<String> folder(int run) {
        return Optional.ofNullable(starts.get(run)).flatMap(start -> optional(start, "folder", ValueTypes.TEXT));
    }

    /** How many runs have a result. */
    public long done() {
        return ends.values().stream()
                .filter(record -> record.find("outputs").isPresent())
                .count();
    }

    /** The steps that were made for this study's question and seed. */
    public List<Step> steps(Study study) {
        return steps.stream()
                .filter(each -> each.terms.question().equals(study.question()) && each.terms.seed() == study.seed())
                .map(StepUnder::step)
                .toList();
    }

    /** The study's given runs and the journal's own, by number. The given ones take the lowest numbers that are free. */
    public List<Run> runs(Study study) {
        Map<Integer, Run> runs = new TreeMap<>();
        starts.forEach((number, start) -> runs.put(number, run(number, start, study.variables())));
        int number = 1;
        for (Run given : study.givenRuns()) {
            while (runs.containsKey(number)) {
                number++;
            }
            runs.put(number, given.numbered(number));
        }
        return List.copyOf(runs.values());
    }

    private Run run(int number, Node.Mapping start, Variables variables) {
        Run run = Run.pending(number, values(start, "inputs", variables.space().names()));
        Node.Mapping end = ends.get(number);
        if (end == null) {
            return run;
        }
        if (end.find("outputs").isPresent()) {
            return run.done(values(end, "outputs", variables.outputNames()));
        }
        String cause = field(end, "cause", ValueTypes.TEXT);
        return optional(end, "crashed", ValueTypes.FLAG).orElse(true) ? run.failed(cause) : run.lost(cause);
    }

    /** A study may drop an output, but its runs mean nothing without every input that varied. */
    private static double[] values(Node.Mapping record, String key, List<String> names) {
        Map<String, Double> values = new LinkedHashMap<>();
        field(record, key, ValueTypes.mapOf(ValueTypes.NUMBER, "numbers by name"))
                .forEach(entry -> values.put(entry.key(), entry.value()));
        if (!values.keySet().containsAll(names) || key.equals("inputs") && values.size() != names.size()) {
            throw record.place()
                    .refuse(
                            "These runs have the " + key + " " + String.join(", ", values.keySet())
                                    + ", and the study now has " + String.join(", ", names) + ".",
                            "Put the " + key + " back as they were, or start afresh in another folder with --dir.");
        }
        return names.stream()
                .mapToDouble(name -> Objects.requireNonNull(values.get(name)))
                .toArray();
    }

    private static Terms terms(Node.Mapping record) {
        Node overrides = field(record, "overrides", ValueTypes.ANY);
        return new Terms(
                field(record, "solver", ValueTypes.TEXT),
                field(record, "question", ValueTypes.TEXT),
                field(record, "seed", ValueTypes.WHOLE_NUMBER),
                new Overrides(
                        optional(overrides, "seed", ValueTypes.WHOLE_NUMBER), optional(overrides, "budget", COUNT)));
    }

    private static Step step(Node.Mapping record) {
        Map<Integer, Parameters> parameters = new TreeMap<>();
        for (Node model : field(record, "models", ValueTypes.listOf(ValueTypes.ANY, "a list"))) {
            parameters.put(
                    field(model, "output", COUNT),
                    new Parameters(
                            field(model, "variance", ValueTypes.POSITIVE),
                            field(model, "ranges", ValueTypes.listOf(ValueTypes.POSITIVE, "a list")),
                            field(model, "noise", ValueTypes.NUMBER)));
        }
        Estimate estimate = new Estimate(
                field(record, "estimate", ValueTypes.NUMBER),
                field(record, "lower", ValueTypes.NUMBER),
                field(record, "upper", ValueTypes.NUMBER));
        return new Step(field(record, "runs", COUNT), estimate, field(record, "precise", ValueTypes.FLAG), parameters);
    }

    private static <T> T field(Node record, String key, ValueType<T> type) {
        return optional(record, key, type)
                .orElseThrow(() -> new CannotGoOnException(
                        record.place() + ": The journal is damaged: this record has no valid '" + key + "'.",
                        "It was left as it is. Restore it from a backup."));
    }

    private static <T> Optional<T> optional(Node record, String key, ValueType<T> type) {
        return record instanceof Node.Mapping mapping
                ? mapping.find(key).flatMap(node -> type.parser().parse(key, node))
                : Optional.empty();
    }
}
