package org.sonde.solver.cluster.internal.site;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.sonde.solver.RunFailedException;

/**
 * The one connection to a host, which all runs and studies of this process share, so that the user logs in once. It is
 * opened again when it is lost. Requests pass on a thread of its own, so that an interrupt never cuts one in two.
 */
final class Connection {
    private static final Map<Login, Connection> ALL = new ConcurrentHashMap<>();

    /** So long may a login or a command be silent. The client itself finds a dead network in a minute. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    /** Requests that wait meanwhile share a failed login: many failures in a row can lock an account. */
    private static final Duration FAILURE_STANDS = Duration.ofSeconds(2);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private static final int FIRST_LOGINS = 4;

    private final Login login;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread daemon = new Thread(work, "SSH");
        daemon.setDaemon(true);
        return daemon;
    });
    private final AtomicBoolean toldOfLoss = new AtomicBoolean();
    private volatile Optional<Session> session = Optional.empty();
    private volatile boolean busy;
    private volatile boolean reached;
    private String lastFailure = "";
    private int failures;
    private Instant failed = Instant.EPOCH;

    /** Something to do over the connection, which does no harm if it is done twice. */
    interface Work<T> {
        T attempt() throws IOException, InterruptedException;
    }

    private Connection(Login login) {
        this.login = login;
    }

    static Connection to(Login login) {
        return ALL.computeIfAbsent(login.shared(), Connection::new);
    }

    void knownToExist() {
        reached = true;
    }

    Reply run(String script) throws IOException, InterruptedException {
        return request("exec </dev/null\n" + script, unused -> {});
    }

    /** The script's standard input is the connection. */
    Reply request(String script, Session.Transfer transfer) throws IOException, InterruptedException {
        Future<Reply> reply = thread.submit(() -> exchange(script, transfer));
        try {
            while (true) {
                try {
                    return reply.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException slow) {
                    session.filter(open -> busy && open.silence().compareTo(LONGEST_SILENCE) > 0)
                            .ifPresent(Session::close);
                }
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException error ? error : new IOException(failure.getCause());
        } finally {
            reply.cancel(false);
        }
    }

    /** Repeats some work until the host answers. */
    <T> T insist(Work<T> work, Consumer<String> notes) throws IOException, InterruptedException {
        for (long pause = 500; ; pause = Math.min(LONGEST_PAUSE.toMillis(), pause * 3 / 2)) {
            try {
                T result = work.attempt();
                if (toldOfLoss.getAndSet(false)) {
                    notes.accept("The host " + login.host() + " answers again.");
                }
                return result;
            } catch (NoAnswerException lost) {
                if (!toldOfLoss.getAndSet(true)) {
                    notes.accept("The host " + login.host() + " does not answer: "
                            + RunFailedException.quote(String.valueOf(lost.getMessage()))
                            + ". Runs go on, and Sonde keeps trying.");
                }
                Thread.sleep(pause);
            }
        }
    }

    private Reply exchange(String script, Session.Transfer transfer) throws IOException {
        try {
            Session open = session.filter(Session::isOpen).isPresent() ? session.orElseThrow() : open();
            busy = true;
            return open.request(script, transfer);
        } catch (IOException | RuntimeException failure) {
            session.ifPresent(Session::close);
            session = Optional.empty();
            throw failure;
        } finally {
            busy = false;
        }
    }

    private Session open() throws IOException {
        if (Instant.now().isAfter(failed.plus(FAILURE_STANDS))) {
            Session fresh = new Session(login.start());
            session = Optional.of(fresh);
            busy = true;
            try {
                fresh.greet();
                reached = true;
                return fresh;
            } catch (NoAnswerException failure) {
                lastFailure = String.valueOf(failure.getMessage());
                failed = Instant.now();
                failures++;
            }
        }
        // A first login that breaks off has found the host. But a host may also close every connection.
        boolean brokeOff = lastFailure.matches("(?s).*(Connection (reset|closed)|closed by remote host|Broken pipe).*");
        throw login.failure(lastFailure, reached || brokeOff && failures < FIRST_LOGINS);
    }
}
