package org.sonde.study.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Step;
import org.sonde.design.goal.Estimate;
import org.sonde.options.FileErrors;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.text.Json;

/** The writing end of a journal, which one process holds at a time. A record is on disk when its method returns. */
public final class Journal implements AutoCloseable {
    static final int FORMAT = 1;

    private final Path file;
    private final Variables variables;
    private final FileChannel lock;

    /** A stream, since an interrupt would close a channel, perhaps between a run's end and its record. */
    private final FileOutputStream stream;

    private final JournalContents contents;
    private boolean broken;

    private Journal(Path file, Variables variables, FileChannel lock) throws IOException {
        this.file = file;
        this.variables = variables;
        this.lock = lock;
        JournalLines lines = JournalLines.read(file);
        contents = new JournalContents(lines);
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            channel.truncate(lines.wholeBytes());
            ByteBuffer last = ByteBuffer.allocate(1);
            if (channel.read(last, Math.max(0, channel.size() - 1)) == 1 && last.get(0) != '\n') {
                channel.write(ByteBuffer.wrap(new byte[] {'\n'}), channel.size());
            }
        }
        stream = new FileOutputStream(file.toFile(), true);
        if (lines.records().isEmpty()) {
            append("journal", "format", FORMAT);
            forceEntries(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        }
    }

    /** The journal's file in a study's folder. */
    public static Path fileIn(Path folder) {
        return folder.resolve("journal.jsonl");
    }

    /** Takes the study's lock, which the system frees however this process ends, and drops a torn last line. */
    public static Journal open(Path folder, Variables variables) {
        try {
            FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            try {
                if (!tryLock(lock)) {
                    throw new CannotGoOnException(
                            folder + ": Another process is running this study.",
                            "Follow it with sonde status, or stop it first.");
                }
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

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    /** A new file survives a power cut only once its folder is on disk too. Windows cannot open a folder. */
    private static void forceEntries(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    /** What the journal held when it was opened. */
    public JournalContents contents() {
        return contents;
    }

    public void begin(Terms terms) {
        append(
                "terms",
                "solver",
                terms.solver(),
                "question",
                terms.question(),
                "seed",
                terms.seed(),
                "overrides",
                Json.object(
                        "seed",
                        terms.overrides().seed(),
                        "budget",
                        terms.overrides().budget()),
                "time",
                Instant.now());
    }

    /** Sets aside all the runs before this record. */
    public void restart() {
        append("restart");
    }

    /** Comes before anything is done for the run. */
    public void started(Run run, String folder) {
        append(
                "start",
                "run",
                run.number(),
                "inputs",
                Json.named(variables.space().names(), run.inputs()),
                "folder",
                folder,
                "time",
                Instant.now());
    }

    public void ended(Run run) {
        if (run.state() == Run.State.DONE) {
            append(
                    "done",
                    "run",
                    run.number(),
                    "outputs",
                    Json.named(variables.outputNames(), run.outputs()),
                    "time",
                    Instant.now());
        } else {
            append("failed", "run", run.number(), "cause", run.cause(), "time", Instant.now());
        }
    }

    public void step(Step step) {
        List<Map<String, Object>> models = step.parameters().entrySet().stream()
                .map(model -> Json.object(
                        "output",
                        model.getKey(),
                        "variance",
                        model.getValue().variance(),
                        "ranges",
                        model.getValue().ranges(),
                        "noise",
                        model.getValue().noiseVariance()))
                .toList();
        Estimate estimate = step.estimate();
        append(
                "step",
                "runs",
                step.runs(),
                "estimate",
                estimate.value(),
                "lower",
                estimate.lower(),
                "upper",
                estimate.upper(),
                "precise",
                step.precise(),
                "models",
                models);
    }

    public void cancelled() {
        append("cancelled", "time", Instant.now());
    }

    private synchronized void append(String type, Object... keysAndValues) {
        Map<String, Object> record = Json.object("type", type);
        record.putAll(Json.object(keysAndValues));
        try {
            if (broken) {
                // A record after a torn one would turn it into damage in the middle.
                throw new IOException("An earlier record could not be written");
            }
            stream.write(JournalLines.encode(record));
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
                "Mend that, then run the same command to resume.");
    }
}
