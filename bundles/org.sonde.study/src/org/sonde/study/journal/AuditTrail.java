package org.sonde.study.journal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;
import org.sonde.study.file.Study;

/**
 * What a reviewer needs from a journal beside its runs: their order, the changes made between them, the solver's files,
 * and the checks.
 */
public final class AuditTrail {
    /**
     * Something that happened during a study.
     *
     * @param time empty if its record has none
     * @param runs how many of the journal's runs had ended
     * @param what whole sentences
     */
    public record Event(Optional<Instant> time, int runs, String what) {}

    private final List<Event> events = new ArrayList<>();
    private final Set<Integer> ended = new LinkedHashSet<>();
    private final Map<Integer, Integer> endedBefore = new HashMap<>();
    private final Set<Integer> ofChecks = new HashSet<>();
    private RunLog runLog = new RunLog();
    private Map<String, String> files = Map.of();
    private String latestStart = Instant.EPOCH.toString();
    private Optional<OpenCheck> open = Optional.empty();

    /** By the question's digest, for the present solver. */
    private final Map<String, Checks> checks = new HashMap<>();

    AuditTrail() {}

    void started(int run, Node record) {
        runLog.started(run, record);
        endedBefore.putIfAbsent(run, ended.size());
        Fields.optional(record, "time", ValueTypes.TEXT).ifPresent(time -> latestStart = time);
    }

    Instant latestStart() {
        return Instant.parse(latestStart);
    }

    void recovered(Node record) {
        add(
                record,
                "Runs that the journal had lost were read from their folders: "
                        + Fields.field(record, "count", Fields.COUNT)
                        + ". This list lacks any change or check that was lost with them.");
    }

    void ended(int run, Node record) {
        runLog.ended(run, record);
        ended.add(run);
    }

    void restarted(Node record) {
        runLog = new RunLog();
        ended.clear();
        endedBefore.clear();
        events.clear();
        ofChecks.clear();
        open = Optional.empty();
        checks.clear();
        add(record, "The study was started afresh, since no earlier run had a result.");
    }

    void reopened(Node record, Set<Integer> stillEnded) {
        int failed = ended.size() - stillEnded.size();
        if (failed > 0) {
            add(record, "Runs without a result that were to be made again: " + failed + ".");
            ended.retainAll(stillEnded);
            open = Optional.empty();
        }
    }

    void followed(Node record, Terms last, Terms next, Transition transition) {
        List<String> sentences = new ArrayList<>();
        new TreeMap<>(transition.formerNames())
                .forEach((name, former) -> sentences.add(former + " was renamed " + name + "."));
        if (!last.solver().equals(next.solver()) && transition.change() != Change.NONE) {
            sentences.add(
                    transition.change() == Change.RULES
                            ? "The reading of the solver's results changed."
                            : "The solver changed. The earlier runs were kept.");
            checks.clear();
        }
        if (!sentences.isEmpty() || !last.question().equals(next.question()) || last.seed() != next.seed()) {
            open = Optional.empty();
        }
        sentences.addAll(last.changesTo(next, transition.formerNames()));
        if (!sentences.isEmpty() && !ended.isEmpty()) {
            add(record, String.join(" ", sentences));
        }
    }

    void reread(Node record, int altered) {
        add(record, "The runs' files were read again. Runs with new values: " + altered + ".");
        if (altered > 0) {
            open = Optional.empty();
            checks.clear();
        }
    }

    void filesChanged(Node record) {
        Map<String, String> next = new TreeMap<>(Fields.texts(record, "files"));
        if (!files.isEmpty() && !ended.isEmpty()) {
            add(record, String.join(" ", Differences.ofFiles(files, next)));
        }
        files = next;
    }

    void checkBegun(OpenCheck check) {
        open = Optional.of(check);
        ofChecks.addAll(check.runs());
        check.runs().forEach(runLog::ofCheck);
    }

    void checkEnded(Node record, String question) {
        Verified found = Verified.read(record);
        int runs = found.verification().runs();
        checks.put(
                question,
                checks.getOrDefault(question, Checks.NONE)
                        .with(found, open.map(OpenCheck::count).orElse(runs)));
        open = Optional.empty();
        add(
                record,
                "A check by " + runs + (runs == 1 ? " fresh run" : " fresh runs") + ", from run " + found.firstRun()
                        + " on, " + (found.verification().agrees() ? "agreed" : "did not agree") + " with the answer.");
    }

    private void add(Node record, String what) {
        events.add(new Event(Fields.optional(record, "time", ValueTypes.TEXT).map(Instant::parse), ended.size(), what));
    }

    /** In order. */
    public List<Event> events() {
        return List.copyOf(events);
    }

    public RunLog runLog() {
        return runLog;
    }

    /** The numbers of the journal's runs, in the order in which they ended. */
    public List<Integer> endOrder() {
        return List.copyOf(ended);
    }

    /** How many of the journal's runs had ended when a run was chosen. */
    public int endedBefore(int run) {
        return endedBefore.getOrDefault(run, 0);
    }

    /** The SHA-256 digests of the solver's files, by path, when the study was last run. An older journal has none. */
    public Map<String, String> files() {
        return Collections.unmodifiableMap(files);
    }

    /** Whether a run was made for a check. */
    public boolean isOfCheck(int run) {
        return ofChecks.contains(run);
    }

    /** Empty too if the solver, the question or the seed has changed since it began. */
    public Optional<OpenCheck> openCheck() {
        return open;
    }

    /** The checks of the study's present question, since the solver with which it is run last changed. */
    public Checks checks(Study study) {
        return checks.getOrDefault(study.question(), Checks.NONE);
    }
}
