package org.sonde.study.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Step;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.options.text.Spelling;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;

/** The writing end of a journal, which one process holds at a time. A record is on disk when its method returns. */
public final class Journal implements AutoCloseable {
    /** The folder of the runs' folders, beside the journal. */
    public static final String RUNS = "runs";

    static final int FORMAT = 1;

    private final Path file;
    private final Variables variables;
    private final StudyLock lock;

    /** A stream, since an interrupt would close a channel, perhaps between a run's end and its record. */
    private final FileOutputStream stream;

    private final Optional<Place> torn;
    private JournalContents contents;

    /** The record of the present terms, for receipts. */
    private byte[] termsLine = new byte[0];

    /** By the digest of each question that has been asked for: its steps, with those that were added here. */
    private final Map<String, List<Step>> steps = new HashMap<>();

    /** By the run's number: the question that chose it, where this process did. */
    private final Map<Integer, String> choosers = new ConcurrentHashMap<>();

    /** By the question's digest, where it has changed since the journal was read. */
    private final Map<String, Boolean> converged = new HashMap<>();

    private boolean broken;

    private Journal(Path file, Variables variables, StudyLock lock) throws IOException {
        this.file = file;
        this.variables = variables;
        this.lock = lock;
        contents = new JournalContents(folder());
        JournalLines found = JournalLines.read(file, contents::play);
        torn = found.torn();

        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            channel.truncate(found.wholeBytes());
            ByteBuffer last = ByteBuffer.allocate(1);
            if (channel.read(last, Math.max(0, channel.size() - 1)) == 1 && last.get(0) != '\n') {
                channel.write(ByteBuffer.wrap(new byte[] {'\n'}), channel.size());
            }
        }
        stream = new FileOutputStream(file.toFile(), true);
        if (found.records() == 0) {
            append("journal", Map.of("format", FORMAT));
            forceEntries(folder());
        }
    }

    /** The study's folder. */
    public Path folder() {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Brings the {@link #contents} up to date. */
    public void refresh() {
        contents = JournalContents.read(folder());
        steps.clear();
        converged.clear();
    }

    /** The journal's file in a study's folder. */
    public static Path fileIn(Path folder) {
        return folder.resolve("journal.jsonl");
    }

    /** Takes the study's lock, which the system frees however this process ends, and drops a torn last line. */
    public static Journal open(Path folder, Variables variables) {
        try {
            StudyLock lock = StudyLock.take(folder);
            try {
                return new Journal(fileIn(folder), variables, lock);
            } catch (IOException | RuntimeException failure) {
                lock.close();
                throw failure;
            }
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot keep the study's state in " + folder + ": " + FileErrors.reason(error) + ".",
                    "Choose another folder with --dir.");
        }
    }

    /** A sentence if the study could not be locked. */
    public Optional<String> lockWarning() {
        return lock.warning();
    }

    /** A new file survives a power cut only once its folder is on disk too. Windows cannot open a folder. */
    static void forceEntries(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    /** Where an unfinished last line was dropped on opening. */
    public Optional<Place> torn() {
        return torn;
    }

    /** What the journal held when it was opened, less what has been set aside or reopened since. */
    public JournalContents contents() {
        return contents;
    }

    /** Records the terms, unless they stand already. */
    public void begin(Terms terms, Transition transition) {
        termsLine = line("terms", terms.withoutSettings().write());
        boolean same = contents.terms().equals(Optional.of(terms))
                && transition.formerNames().isEmpty();
        if (!same || contents.cancelled()) {
            append("terms", terms, transition, Map.of());
        }
        if (!transition.equals(Transition.NONE)) {
            refresh();
        }
    }

    /** The steps of a study's question, with those that were recorded since the journal was read. */
    public List<Step> steps(Study study) {
        return steps.computeIfAbsent(study.question(), any -> contents.steps(study));
    }

    /** Comes before the run is started. */
    public void chosen(Run run, Study study) {
        if (study.hasQuestions()) {
            choosers.put(run.number(), study.asked().name());
            converged.put(study.question(), false);
        }
    }

    /** See {@link JournalContents#hasConverged}. */
    public boolean hasConverged(Study study) {
        return converged.getOrDefault(study.question(), contents.hasConverged(study));
    }

    /** Records that a question needs no more runs, unless that stands already. */
    public void converged(Study study) {
        if (!hasConverged(study)) {
            append(
                    "converged",
                    ofQuestion(study, Json.object("name", study.asked().name())));
            converged.put(study.question(), true);
        }
    }

    /** The name of the question that chose a run, if one did. */
    public Optional<String> chooser(int run) {
        return Optional.ofNullable(choosers.get(run)).or(() -> contents.chooser(run));
    }

    /** Records new terms together with the runs as they read under them, so that neither stands without the other. */
    public void reread(Terms terms, Transition transition, List<Reread> runs) {
        List<Map<String, Object>> items = new ArrayList<>();
        for (Reread each : runs) {
            Map<String, Object> item = endOf(each.run());
            item.put("current", each.current());
            items.add(item);
        }
        append("reread", terms, transition, Map.of("runs", items));
        refresh();
    }

    private void append(String type, Terms terms, Transition transition, Map<String, Object> more) {
        Map<String, Object> keys = terms.write();
        keys.putAll(transition.write());
        keys.putAll(more);
        appendWithTime(type, keys);
    }

    private byte[] appendWithTime(String type, Map<String, Object> keys) {
        Map<String, Object> timed = new LinkedHashMap<>(keys);
        timed.put("time", Instant.now());
        return append(type, timed);
    }

    /** Sets aside all the runs before this record. */
    public void restart() {
        appendWithTime("restart", Map.of());
        refresh();
    }

    /** Makes the runs that have failed pending again. */
    public void reopenFailed() {
        appendWithTime("reopen", Map.of());
        refresh();
    }

    /** Records the digests of the solver's files, unless they stand already. */
    public void madeWith(Map<String, String> files) {
        if (!files.equals(contents.auditTrail().files())) {
            appendWithTime("files", Map.of("files", files));
        }
    }

    /** Records all the runs of a check as pending. It is one record, so that a kill leaves all of them or none. */
    public void checkBegun(Study study, int count, List<Run> runs) {
        appendWithTime(
                "verify",
                ofQuestion(
                        study,
                        Json.object(
                                "count",
                                count,
                                "runs",
                                runs.stream().map(run -> start(run, Map.of())).toList())));
    }

    public void checkEnded(Study study, Verified verified) {
        appendWithTime("verified", ofQuestion(study, verified.write()));
    }

    /** Comes before anything is done for an attempt at the run. */
    public Receipt started(Run run, String folder) {
        return receipt(appendWithTime("start", start(run, Map.of("folder", folder))));
    }

    private Receipt receipt(byte[] line) {
        return new Receipt(ByteBuffer.allocate(termsLine.length + line.length)
                .put(termsLine)
                .put(line)
                .array());
    }

    /** Comes before so many {@link #recovered} runs. */
    public void recovering(int count) {
        appendWithTime("recovered", Map.of("count", count));
    }

    /**
     * Records a run again, with the time at which it started, and returns it as {@link #stored}.
     *
     * @param run pending if its solver has not finished, or if it must be made again
     * @param inFolder false if its folder is of no use
     * @param maker how its solver differs from the present one
     */
    public Run recovered(LostRun lost, Run run, boolean inFolder, Change maker) {
        Map<String, Object> keys = start(run, inFolder ? Map.of("folder", lost.folder()) : Map.of());
        if (inFolder && maker != Change.NONE) {
            keys.put("kept", Spelling.of(maker));
        }
        keys.put("time", lost.started());
        append("start", keys);
        Run stored = stored(run);
        if (run.state() != Run.State.PENDING) {
            ended(stored);
        }
        return stored;
    }

    /** The same run, whose long curves are on disk and take no memory. */
    public Run stored(Run run) {
        try {
            return run.curves().isEmpty() ? run : run.done(run.outputs(), new CurveStore(folder()).keep(run.curves()));
        } catch (IOException error) {
            throw unwritable(error);
        }
    }

    private Map<String, Object> endOf(Run run) {
        try {
            return RunEnd.write(run, variables, new CurveStore(folder()));
        } catch (IOException error) {
            throw unwritable(error);
        }
    }

    /** A run that the user makes. A second record gives it the inputs that it really had. */
    public void startedByHand(Run run) {
        appendWithTime("start", start(run, Map.of()));
    }

    /** A run at a point that the user chose. */
    public void chosenByUser(Run run) {
        appendWithTime("start", start(run, Map.of(RunLog.BY_USER, true)));
    }

    private Map<String, Object> start(Run run, Map<String, Object> more) {
        Map<String, Object> keys = Json.object("run", run.number());
        keys.putAll(RunInputs.write(variables.space(), run.inputs()));
        Optional.ofNullable(choosers.get(run.number())).ifPresent(name -> keys.put("chosen-by", name));
        keys.putAll(more);
        return keys;
    }

    /** An attempt has come to nothing, and the run stays pending. One that {@code waited} uses none of the retries. */
    public void lost(Run run, String cause, boolean waited) {
        appendWithTime("lost", Json.object("run", run.number(), "cause", cause, "waited", waited));
    }

    public Receipt ended(Run run) {
        return receipt(appendWithTime(run.state() == Run.State.DONE ? "done" : "failed", endOf(run)));
    }

    /** Records those of the steps of a question's engine that are new. */
    public void catchUp(Study study, List<Step> all) {
        all.stream()
                .skip(steps(study).size())
                .forEach(step -> append("step", ofQuestion(study, Json.object(StepRecord.write(step)))));
        steps.put(study.question(), List.copyOf(all));
    }

    /** A record without the question's digest is for that of the terms. */
    private static Map<String, Object> ofQuestion(Study study, Map<String, Object> keys) {
        if (study.hasQuestions()) {
            keys.put("question", study.question());
        }
        return keys;
    }

    public void cancelled() {
        appendWithTime("cancelled", Map.of());
    }

    private byte[] append(String type, Map<String, Object> keys) {
        byte[] line = line(type, keys);
        write(line);
        return line;
    }

    private static byte[] line(String type, Map<String, Object> keys) {
        Map<String, Object> record = Json.object("type", type);
        record.putAll(keys);
        return JournalLines.encode(record);
    }

    private synchronized void write(byte[] line) {
        try {
            if (broken) {
                // A record after a torn one would turn it into damage in the middle.
                throw new IOException("An earlier record could not be written");
            }
            stream.write(line);
            stream.getFD().sync();
        } catch (IOException error) {
            broken = true;
            throw unwritable(error);
        }
    }

    @Override
    public void close() {
        try (lock) {
            stream.close();
        } catch (IOException error) {
            throw unwritable(error);
        }
    }

    private CannotGoOnException unwritable(IOException error) {
        return new CannotGoOnException(
                "Cannot write to " + file + ": " + FileErrors.reason(error) + ".",
                "Fix that, then run the same command to resume.");
    }
}
