package org.sonde.study.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sonde.options.FileErrors;
import org.sonde.study.CannotGoOnException;

/** Keeps a second process from running a study. The system frees it however this process ends. */
final class StudyLock implements Closeable {
    /**
     * POSIX drops a process's lock when it closes any channel to the file. So a file that this process holds is not
     * opened again.
     */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;
    private Optional<String> warning = Optional.empty();

    /** Asks the system for the lock, and returns false if another process has it. */
    interface Locking {
        boolean tryLock(FileChannel channel) throws IOException;
    }

    private StudyLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static StudyLock take(Path folder) throws IOException {
        return take(folder, channel -> channel.tryLock() != null);
    }

    static StudyLock take(Path folder, Locking locking) throws IOException {
        CannotGoOnException taken = new CannotGoOnException(
                folder + ": Another process is running this study.", "Follow it with sonde status, or stop it first.");
        Path file = Files.createDirectories(folder).toRealPath().resolve("lock");
        if (!HELD.add(file)) {
            throw taken;
        }
        StudyLock lock;
        try {
            lock = new StudyLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException error) {
            HELD.remove(file);
            throw error;
        }
        if (!lock.acquire(locking)) {
            lock.close();
            throw taken;
        }
        return lock;
    }

    private boolean acquire(Locking locking) {
        try {
            return locking.tryLock(channel);
        } catch (OverlappingFileLockException heldByOtherCode) {
            return false;
        } catch (IOException noLocks) {
            warning = Optional.of(
                    file.getParent() + ": This file system has no locks (" + FileErrors.reason(noLocks)
                            + "), so Sonde cannot tell whether another process is running this study. Never run it twice at the same time.");
            return true;
        }
    }

    /** Present if the file system has no locks, as on some mounts of Lustre. */
    Optional<String> warning() {
        return warning;
    }

    @Override
    public void close() throws IOException {
        if (channel.isOpen()) {
            try {
                channel.close();
            } finally {
                HELD.remove(file);
            }
        }
    }
}
