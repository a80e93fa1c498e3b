package org.sonde.ui.internal.wizard;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.sonde.solver.job.RunStatus;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.UiThread;

/** The latest trial run, and what the rules read from it. For the UI thread. */
final class Trials {
    private static final int TICK = 1000;
    private static final long SUSPICIOUS_SECONDS = 10;

    private final Control owner;
    private final Wiring wiring;
    private final Runnable onChange;
    private final Background reading;
    private Optional<TrialJob> latest = Optional.empty();
    private Instant started = Instant.EPOCH;
    private boolean running;
    private int count;
    private String readFor = "";
    private Reading read = Reading.NONE;

    private record Reading(Map<String, String> values, Feedback feedback) {
        static final Reading NONE = new Reading(Map.of(), Feedback.NONE);
    }

    Trials(Control owner, Wiring wiring, Runnable onChange) {
        this.owner = owner;
        this.wiring = wiring;
        this.onChange = onChange;
        reading = new Background(owner, Messages.text("wizard.readingTrialRun"));
        owner.addListener(SWT.Dispose, event -> cancel());
        UiThread.repeat(owner, TICK, () -> {
            if (running) {
                onChange.run();
            }
        });
    }

    void start() {
        start(new TrialJob(wiring.newStudy(), wiring.staging().resolve("trial-" + ++count), Map.of()));
    }

    /** Takes a run that the study has made in the place of a trial. Its folder is only read. */
    void use(FinishedRun run) {
        start(new TrialJob(wiring.newStudy(), run.folder(), run.inputs()));
    }

    private void start(TrialJob job) {
        forget();
        latest = Optional.of(job);
        running = true;
        started = Instant.now();
        job.addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                UiThread.later(owner, () -> {
                    running &= !latest.equals(Optional.of(job));
                    readAgain();
                    onChange.run();
                });
            }
        });
        job.schedule();
        onChange.run();
    }

    void cancel() {
        latest.ifPresent(Job::cancel);
    }

    /** Goes back to having made no trial. */
    void forget() {
        cancel();
        latest = Optional.empty();
        running = false;
        readFor = "";
        read = Reading.NONE;
    }

    /** Applies the rules, unless they are those of the last time: a file can take seconds to search. */
    void readAgain() {
        NewStudy newStudy = wiring.newStudy();
        String rules =
                newStudy.text().get(StudyParts.SOLVER).map(YamlWriter::flow).orElse("")
                        + Stream.of(StudyParts.OUTPUTS, StudyParts.INPUTS)
                                .flatMap(list -> newStudy.text().get(list).stream())
                                .map(YamlWriter::flow)
                                .toList();
        if (succeeded() && !rules.equals(readFor)) {
            readFor = rules;
            TrialJob job = latest.orElseThrow();
            reading.request(0, () -> read(job, newStudy), result -> {
                read = latest.equals(Optional.of(job)) ? result : read;
                onChange.run();
            });
        }
    }

    private static Reading read(TrialJob job, NewStudy newStudy) {
        Map<String, String> values = new HashMap<>();
        Feedback feedback = Feedback.of(() -> {
            values.putAll(job.read(newStudy));
            List<String> doubts = job.doubts(newStudy);
            return doubts.isEmpty() ? Feedback.NONE : Feedback.warning(String.join("\n", doubts));
        });
        return new Reading(values, feedback);
    }

    boolean isRunning() {
        return running;
    }

    /** Whether the solver has succeeded, and its files have been looked at. */
    boolean isRead() {
        return succeeded() && !readFor.isEmpty() && reading.isIdle();
    }

    boolean succeeded() {
        return !running && latest.filter(job -> !job.outcome().blocks()).isPresent();
    }

    Optional<Path> folder() {
        return latest.map(TrialJob::folder);
    }

    Optional<String> value(String output) {
        return Optional.ofNullable(read.values().get(output));
    }

    Feedback feedback() {
        long seconds = Duration.between(started, Instant.now()).toSeconds();
        String where = folder().map(RunStatus::of).orElse("");
        if (running && !where.isEmpty()) {
            return Feedback.prompt(Messages.text("wizard.trialRunStarted", seconds, where));
        }
        if (running) {
            return Feedback.prompt(Messages.text(
                    "wizard.solverHasBeen",
                    seconds,
                    seconds < SUSPICIOUS_SECONDS ? "" : Messages.text("wizard.ifShouldHave")));
        }
        return latest.map(job -> job.outcome().or(read.feedback())).orElse(Feedback.NONE);
    }
}
