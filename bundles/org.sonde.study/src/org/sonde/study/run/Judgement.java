package org.sonde.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Verdict;
import org.sonde.design.goal.Verification;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.Study;
import org.sonde.study.journal.AuditTrail;
import org.sonde.study.journal.Checks;
import org.sonde.study.journal.Verified;

/** Adds the verdict and the check to a result. Neither holds once the solver has changed. */
record Judgement(Study study, AuditTrail auditTrail, Staleness staleness) {
    /** {@code runs} are all the runs, also those of a check that the result does not rest on. */
    Result addTo(Result result, List<Run> runs) {
        Checks checks = auditTrail.checks(study);
        boolean stale = !staleness.changes().isEmpty();
        Optional<Verified> verified = checks.standing().filter(any -> !stale);
        Map<String, Object> keys = new LinkedHashMap<>(result.keys());
        if (stale) {
            keys.put(Staleness.KEY, staleness.changes());
        }
        study.plan()
                .goal()
                .acceptance()
                .map(accepted -> stale ? Verdict.UNDECIDED : verdict(accepted, result, checks))
                .ifPresent(verdict -> keys.put("verdict", Spelling.of(verdict)));
        verified.ifPresent(check -> keys.put(Verified.KEY, check.write()));
        int ended = (int)
                runs.stream().filter(run -> run.state() != Run.State.PENDING).count();
        if (ended > result.runs()) {
            keys.put("held-at", result.runs());
        }
        List<String> warnings = new ArrayList<>(staleness.warning().stream().toList());
        verified.filter(check -> !check.verification().agrees())
                .ifPresent(check -> warnings.add(warning(check, checks)));
        auditTrail
                .openCheck()
                .filter(open -> open.runs().contains(runs.get(runs.size() - 1).number()))
                .ifPresent(open -> warnings.add("A check by " + open.runs().size()
                        + " fresh runs has not ended. If it was stopped, sonde verify goes on with it."));
        warnings.addAll(result.warnings());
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

    private static String warning(Verified failed, Checks checks) {
        int runs = failed.verification().runs();
        return "The check by fresh runs did not agree with the answer that the study had before run "
                + failed.firstRun() + ". "
                + checks.latest()
                        .map(Verified::verification)
                        .filter(Verification::agrees)
                        .map(later -> "A later check agreed, but it had only " + later.runs() + " of the " + runs
                                + " runs that are needed to clear this one. ")
                        .orElse("")
                + "The model now has those runs. Go on with sonde run, with a larger budget if it is spent, and then "
                + "verify again, with -n " + runs + " or more.";
    }

    /** The range that the data allow must give the same verdict, and so must each check that did not agree. */
    private static Verdict verdict(Acceptance accepted, Result result, Checks checks) {
        Optional<Verdict> own = result.estimate().map(accepted::verdict);
        return own.filter(verdict ->
                        DataInterval.in(result).map(accepted::verdict).orElse(verdict) == verdict)
                .filter(any -> checks.failed().stream()
                        .allMatch(check -> check.verification()
                                .estimate()
                                .map(accepted::verdict)
                                .equals(own)))
                .orElse(Verdict.UNDECIDED);
    }
}
