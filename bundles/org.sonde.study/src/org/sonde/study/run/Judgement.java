package org.sonde.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Verdict;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Chronicle;
import org.sonde.study.journal.Verified;

/** Adds the verdict and the latest check to a result. */
record Judgement(Study study, Chronicle chronicle) {
    private static final Pattern REPEAT = Pattern.compile("Runs \\d+ and (\\d+) are at the same point.*");

    /** {@code runs} are all the runs, also those of a check that the result does not rest on. */
    Result addTo(Result result, List<Run> runs) {
        Optional<Verified> verified = chronicle.verified(study);
        Map<String, Object> keys = new LinkedHashMap<>(result.keys());
        study.plan()
                .goal()
                .acceptance()
                .ifPresent(accepted -> keys.put("verdict", Spelling.of(verdict(accepted, result, verified))));
        verified.ifPresent(check -> keys.put(Verified.KEY, check.write()));
        int ended = (int)
                runs.stream().filter(run -> run.state() != Run.State.PENDING).count();
        if (ended > result.runs()) {
            keys.put("held-at", result.runs());
        }
        List<String> warnings = new ArrayList<>();
        verified.filter(check -> !check.verification().agrees())
                .ifPresent(
                        check -> warnings.add(
                                "The check by fresh runs did not agree with the answer that the study had before run "
                                        + check.firstRun()
                                        + ". The model now has those runs. Go on with sonde run, with a larger budget if it is spent, and then verify again."));
        chronicle
                .openCheck()
                .filter(open -> open.runs().contains(runs.get(runs.size() - 1).number()))
                .ifPresent(open -> warnings.add("A check by " + open.runs().size()
                        + " fresh runs has not ended. If it was stopped, sonde verify goes on with it."));
        // A check repeats a design on purpose.
        result.warnings().stream().filter(warning -> !isRepeatByCheck(warning)).forEach(warnings::add);
        return new Result(
                result.quantity(),
                ended,
                (int) runs.stream()
                        .filter(run -> run.state() == Run.State.FAILED)
                        .count(),
                result.stopped(),
                result.estimate(),
                result.figures(),
                result.details(),
                keys,
                result.history(),
                warnings);
    }

    private boolean isRepeatByCheck(String warning) {
        Matcher repeat = REPEAT.matcher(warning);
        return repeat.matches() && chronicle.isOfCheck(Integer.parseInt(repeat.group(1)));
    }

    /** After a check that did not agree, the check's own interval must give the same verdict. */
    private static Verdict verdict(Acceptance accepted, Result result, Optional<Verified> verified) {
        Verdict own = result.estimate().map(accepted::verdict).orElse(Verdict.UNDECIDED);
        return verified.map(Verified::verification)
                        .filter(check -> !check.agrees()
                                && !check.estimate().map(accepted::verdict).equals(Optional.of(own)))
                        .isPresent()
                ? Verdict.UNDECIDED
                : own;
    }
}
