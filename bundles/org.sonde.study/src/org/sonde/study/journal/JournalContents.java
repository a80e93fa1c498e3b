package org.sonde.study.journal;

import static org.sonde.study.journal.Fields.COUNT;
import static org.sonde.study.journal.Fields.field;
import static org.sonde.study.journal.Fields.optional;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.options.FileErrors;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;
import org.sonde.solver.job.ExitCodes;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Readings;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Study;

/** What a journal says, once its records are played in order. Reading takes no lock, and changes nothing. */
public final class JournalContents {

    private final Path folder;

    /** Thousands of records have the same names, of which one copy is kept. */
    private final Map<List<String>, List<String>> sharedNames = new HashMap<>();

    private final Set<String> mentioned = new HashSet<>();
    private final Map<Integer, String> open = new HashMap<>();
    private final Map<Integer, Integer> losses = new HashMap<>();

    private final Map<Integer, Start> starts = new TreeMap<>();
    private final Map<Integer, RunEnd> ends = new HashMap<>();
    private final StepLog steps = new StepLog();

    /** The runs that were kept when the solver changed, and how it changed. */
    private final Map<Integer, Change> kept = new TreeMap<>();

    private final AuditTrail auditTrail = new AuditTrail();

    private Optional<Terms> terms = Optional.empty();
    private boolean cancelled;

    private record Start(RunInputs inputs, Optional<String> folder) {}

    JournalContents(Path folder) {
        this.folder = folder;
    }

    /** The journal in a study's folder; an empty one if there is none. */
    public static JournalContents read(Path folder) {
        try {
            JournalContents contents = new JournalContents(folder);
            JournalLines.read(Journal.fileIn(folder), contents::play);
            return contents;
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot read " + Journal.fileIn(folder) + ": " + FileErrors.reason(error) + ".",
                    "Fix that, and try again.");
        }
    }

    void play(Node.Mapping record) {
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
            case "terms" -> follow(record);
            case "reread" -> reread(record);
            case "restart" -> {
                starts.clear();
                ends.clear();
                steps.restart();
                open.clear();
                kept.clear();
                losses.clear();

                auditTrail.restarted(record);
            }
            case "reopen" -> {
                reopenFailed();
                auditTrail.reopened(record, ends.keySet());
            }
            case "recovered" -> auditTrail.recovered(record);
            case "files" -> auditTrail.filesChanged(record);
            case "verify" -> verify(record);
            case "verified" -> verified(record);
            case "converged" -> steps.converged(field(record, "name", ValueTypes.TEXT), question(record));
            case "start" -> start(field(record, "run", COUNT), record);
            case "lost" -> {
                open.remove(field(record, "run", COUNT));
                if (!optional(record, "waited", ValueTypes.FLAG).orElse(false)) {
                    losses.merge(field(record, "run", COUNT), 1, Integer::sum);
                }
            }
            case "done", "failed" -> {
                open.remove(field(record, "run", COUNT));
                ends.put(field(record, "run", COUNT), RunEnd.read(record, this::shared, new CurveStore(folder)));
                auditTrail.ended(field(record, "run", COUNT), record);
            }
            case "step" ->
                terms.ifPresent(known -> steps.add(
                        question(record), known.seed(), auditTrail.runLog().stepped(StepRecord.read(record))));
            case "cancelled" -> {}
            default ->
                throw new CannotGoOnException(
                        record.place() + ": The journal has a record of unknown type '" + type + "'.",
                        "Use the version of Sonde that wrote it.");
        }
    }

    /** The digest of the question that a record is for. */
    private String question(Node.Mapping record) {
        return optional(record, "question", ValueTypes.TEXT)
                .or(() -> terms.map(Terms::question))
                .orElse("");
    }

    private void follow(Node.Mapping record) {
        Terms next = Terms.read(record);
        Transition transition = Transition.read(record);
        Map<String, String> formerNames = transition.formerNames();
        if (!formerNames.isEmpty()) {
            starts.replaceAll((run, start) -> new Start(start.inputs.renamed(formerNames), start.folder));
            ends.replaceAll((run, end) -> end.renamed(formerNames));
        }
        if (terms.filter(last -> !last.solver().equals(next.solver())).isPresent()) {
            if (transition.change() == Change.RULES) {
                ends.keySet().forEach(run -> kept.putIfAbsent(run, Change.RULES));
            } else if (transition.change() != Change.NONE) {
                starts.keySet().stream()
                        .filter(run -> ends.containsKey(run) || open.containsKey(run))
                        .forEach(run -> kept.put(run, Change.PROGRAM));
            }
        }
        terms.ifPresent(last -> auditTrail.followed(record, last, next, transition));
        terms = Optional.of(next);
    }

    /** The steps go if a value that they rest on has changed. */
    private void reread(Node.Mapping record) {
        follow(record);
        int altered = 0;
        for (Node item : field(record, "runs", ValueTypes.listOf(ValueTypes.ANY, "a list"))) {
            int run = field(item, "run", COUNT);
            RunEnd end = RunEnd.read((Node.Mapping) item, this::shared, new CurveStore(folder));
            RunEnd last = ends.put(run, end);
            if (last == null || !last.agreesWith(end)) {
                altered++;
                steps.dropSteps();
            }
            if (field(item, "current", ValueTypes.FLAG)) {
                kept.remove(run, Change.RULES);
            }
        }
        auditTrail.reread(record, altered);
    }

    /** The runs of a check are pending from here on. */
    private void verify(Node.Mapping record) {
        List<Node> items = field(record, "runs", ValueTypes.listOf(ValueTypes.ANY, "a list"));
        items.forEach(item -> start(field(item, "run", COUNT), (Node.Mapping) item));
        auditTrail.checkBegun(new OpenCheck(
                field(record, "count", COUNT),
                items.stream().map(item -> field(item, "run", COUNT)).toList(),
                optional(record, "question", ValueTypes.TEXT)));
    }

    private void verified(Node.Mapping record) {
        auditTrail.checkEnded(record, question(record));
        if (!field(record, "agrees", ValueTypes.FLAG)) {
            steps.failedCheck(question(record));
        }
    }

    private void start(int run, Node.Mapping record) {
        auditTrail.started(run, record);
        optional(record, "chosen-by", ValueTypes.TEXT).ifPresent(name -> steps.chosen(run, name));
        // A further attempt in a clean folder is the present solver's.
        if (!folder(run).equals(optional(record, "folder", ValueTypes.TEXT))) {
            kept.remove(run);
        }
        optional(record, "kept", ValueTypes.choice(Change.class)).ifPresent(change -> kept.put(run, change));
        starts.put(run, new Start(RunInputs.read(record, this::shared), optional(record, "folder", ValueTypes.TEXT)));
        folder(run).ifPresent(name -> {
            mentioned.add(name);
            open.put(run, name);
        });
    }

    private List<String> shared(List<String> names) {
        return sharedNames.computeIfAbsent(names, same -> same);
    }

    /** The steps go too: they counted those runs as ended. */
    private void reopenFailed() {
        if (ends.values().removeIf(end -> end.outputs().isEmpty())) {
            losses.clear();
            steps.dropSteps();
        }
    }

    /** Whether any attempt, set aside or not, had this folder. */
    boolean mentions(String runFolder) {
        return mentioned.contains(runFolder);
    }

    /** Whether the attempt in this folder has no recorded end. */
    boolean isOpen(String runFolder) {
        return open.containsValue(runFolder);
    }

    Set<Integer> numbers() {
        return starts.keySet();
    }

    boolean hasEnded(int run) {
        return ends.containsKey(run);
    }

    /** The folder of an attempt at a run whose end is not recorded, within the study's folder. */
    public Optional<String> openAttempt(int run) {
        return Optional.ofNullable(open.get(run));
    }

    /** How many attempts at a run were lost. */
    public int losses(int run) {
        return losses.getOrDefault(run, 0);
    }

    /** The name of the question that chose a run, if one did. */
    public Optional<String> chooser(int run) {
        return steps.chooser(run);
    }

    /** How many runs were left going, and may have ended since. */
    public long underWay() {
        return open.values().stream()
                .map(folder::resolve)
                .filter(run -> new JobMarks(run).mayGiveResult() && !ExitCodes.asksToWait(run))
                .count();
    }

    /** Such as "12 results and 4 runs under way". */
    public String summary() {
        long going = underWay();
        return done()
                + (done() == 1 ? " result" : " results")
                + (going == 0 ? "" : " and " + going + (going == 1 ? " run" : " runs") + " under way");
    }

    public AuditTrail auditTrail() {
        return auditTrail;
    }

    /** The latest terms. */
    public Optional<Terms> terms() {
        return terms;
    }

    /** How the study differs from the latest terms, but for its solver. */
    public List<String> changesTo(Study study) {
        return terms.map(last ->
                        last.changesTo(last.forQuestionOf(study), naming(study).formerNames()))
                .orElse(List.of());
    }

    /** Whether the last thing to happen was a cancellation. */
    public boolean cancelled() {
        return cancelled;
    }

    public boolean hasRuns() {
        return !starts.isEmpty();
    }

    /** Whether any run has a value for an input. */
    public boolean knowsInput(String name) {
        return starts.values().stream().anyMatch(start -> start.inputs.names().contains(name));
    }

    /** Whether some runs have a result or may yet. If the solver has changed, their fate is the user's to decide. */
    public boolean hasResults() {
        return done() + underWay() > 0;
    }

    /** The runs that have ended and were kept when the solver changed, by number, and how it changed. */
    public Map<Integer, Change> kept() {
        Map<Integer, Change> ended = new TreeMap<>(kept);
        ended.keySet().retainAll(ends.keySet());
        return ended;
    }

    /** The names under which the journal has the study's inputs and outputs. */
    public Naming naming(Study study) {
        Set<List<String>> outputs =
                ends.values().stream().flatMap(end -> end.names().stream()).collect(Collectors.toSet());
        Set<String> used = Stream.concat(
                        outputs.stream(),
                        starts.values().stream()
                                .map(start -> start.inputs.names())
                                .distinct())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(HashSet::new));
        terms.flatMap(Terms::digests)
                .ifPresent(digests -> used.addAll(digests.rules().keySet()));
        Map<String, String> formerNames = new HashMap<>(study.formerNames());
        formerNames.values().retainAll(used);
        return new Naming(
                formerNames,
                study.variables().allOutputNames().stream()
                        .filter(name -> outputs.stream()
                                .anyMatch(names ->
                                        !names.contains(name) && !names.contains(formerNames.getOrDefault(name, name))))
                        .collect(Collectors.toSet()));
    }

    /** The journal's own runs, whatever outputs they have. */
    public List<PastRun> pastRuns(Study study) {
        return starts.entrySet().stream()
                .map(start -> {
                    Run run =
                            Run.pending(start.getKey(), start.getValue().inputs.of(study));
                    Optional<RunEnd> end = Optional.ofNullable(ends.get(run.number()));
                    return new PastRun(
                            end.map(known -> known.of(run, List.of(), List.of()))
                                    .orElse(run),
                            end.map(known -> known.renamed(study.formerNames()).readings())
                                    .orElse(Readings.NONE),
                            start.getValue().folder.map(folder::resolve));
                })
                .toList();
    }

    /** The folder of a run's latest attempt, within the study's folder. */
    public Optional<String> folder(int run) {
        return Optional.ofNullable(starts.get(run)).flatMap(Start::folder);
    }

    /** How many runs have a result. */
    public long done() {
        return ends.values().stream().filter(end -> end.outputs().isPresent()).count();
    }

    /** The steps that were made for this study's question and seed. */
    public List<Step> steps(Study study) {
        return steps.of(study);
    }

    /** Whether one of a study's {@code questions} has converged, and has chosen no run and failed no check since. */
    public boolean hasConverged(Study study) {
        return steps.hasConverged(study);
    }

    /**
     * The study's given runs and the journal's own, by number. The given ones take the lowest numbers that are free.
     */
    public List<Run> runs(Study study) {
        Map<Integer, Run> runs = new TreeMap<>();

        List<String> outputs = study.variables().outputNames();
        starts.forEach((number, start) -> {
            Run run = Run.pending(number, start.inputs.of(study));
            runs.put(number, ended(auditTrail.isOfCheck(number) ? run.inCheck() : run, outputs, study));
        });
        int number = 1;
        for (Run given : study.givenRuns()) {
            while (runs.containsKey(number)) {
                number++;
            }
            runs.put(number, given.numbered(number));
        }
        return List.copyOf(runs.values());
    }

    private Run ended(Run run, List<String> outputs, Study study) {
        RunEnd end = ends.get(run.number());
        return end == null
                ? run
                : end.renamed(study.formerNames())
                        .of(run, outputs, study.variables().curveNames());
    }
}
