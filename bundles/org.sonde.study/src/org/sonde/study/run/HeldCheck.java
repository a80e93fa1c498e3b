package org.sonde.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.PredictionCheck;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Seed;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.OpenCheck;
import org.sonde.study.journal.Verified;

/**
 * A check by fresh runs, with the answer and the models from before its first run.
 *
 * @param runs one for each of the verifier's points. Some have ended if the check was interrupted
 */
record HeldCheck(Verifier verifier, Estimate answer, List<Run> runs) {
    /** In shares of the inputs' ranges. A run that is this near to its point has only been rounded. */
    private static final double SAME_POINT = 1e-6;

    /** Refuses a study that cannot be checked as it stands. */
    static void require(Study study, JournalContents journal, int count) {
        if (count < 1 || count > Runner.MOST_CHECK_RUNS) {
            throw Place.NOWHERE.refuse(
                    "A check cannot have " + count + " runs.",
                    "Give a whole number from 1 to " + Runner.MOST_CHECK_RUNS + ".");
        }
        if (journal.done() == 0 && study.givenRuns().isEmpty()) {
            throw noAnswer(study, "no run has a result");
        }
    }

    private static BadInputException noAnswer(Study study, String reason) {
        return Place.of(study.file())
                .refuse(
                        "There is no answer to check: " + reason + ".",
                        "Run the study first, or give it a larger budget.");
    }

    /**
     * Goes on with an interrupted check, or else chooses the runs of a new one and records them.
     *
     * @param engine has all the journal's runs
     */
    static HeldCheck open(
            Study study,
            Engine engine,
            Journal journal,
            UnaryOperator<double[]> asRun,
            int count,
            Consumer<String> notes) {
        JournalContents past = journal.contents();
        Optional<HeldCheck> resumed = past.auditTrail()
                .openCheck()
                .filter(open -> open.isOf(study)
                        && past.terms()
                                .filter(terms ->
                                        terms.question().equals(study.digest()) && terms.seed() == study.seed())
                                .isPresent())
                .flatMap(open -> resumed(study, engine.runs(), past.steps(study), open, asRun));
        if (resumed.isPresent()) {
            notes.accept("Going on with the check of " + resumed.get().runs.size() + " runs that was interrupted.");
            return resumed.get();
        }
        if (engine.ended() < engine.runs().size()) {
            throw Place.of(study.file())
                    .refuse(
                            "The answer is not final, since some runs have not ended: "
                                    + Provenance.listed(engine.runs().stream()
                                            .filter(run -> run.state() == Run.State.PENDING)
                                            .map(Run::number)
                                            .toList())
                                    + ".",
                            "Finish them first, with sonde run.");
        }
        if (engine.ended() + count > Strategy.LARGEST_BUDGET) {
            throw Place.of(study.file())
                    .refuse(
                            "The check would take the study beyond " + Strategy.LARGEST_BUDGET + " runs.",
                            "Ask for fewer runs.");
        }
        journal.catchUp(study, engine.steps());
        HeldCheck check = of(study, engine, asRun, count);
        journal.checkBegun(study, count, check.runs);
        past.auditTrail()
                .checks(study)
                .standing()
                .map(Verified::verification)
                .filter(earlier -> !earlier.agrees() && earlier.runs() > count)
                .ifPresent(earlier -> notes.accept(
                        "This check is too small to clear the one by " + earlier.runs() + " runs that did not agree."));
        return check;
    }

    /**
     * Empty if the study has made other runs since, or if the same points are not chosen again, as by another version
     * of Sonde.
     */
    private static Optional<HeldCheck> resumed(
            Study study, List<Run> all, List<Step> steps, OpenCheck open, UnaryOperator<double[]> asRun) {
        List<Run> earlier =
                all.stream().filter(run -> run.number() < open.runs().get(0)).toList();
        List<Run> own = all.subList(earlier.size(), all.size());
        if (own.size() != open.runs().size()) {
            return Optional.empty();
        }
        Engine held = new Engine(
                study.plan(),
                earlier,
                steps.stream().filter(step -> step.runs() <= earlier.size()).toList(),
                asRun);
        return Optional.of(of(study, held, asRun, open.count()))
                .filter(again -> again.runs.size() == own.size()
                        && IntStream.range(0, own.size())
                                .allMatch(k -> study.variables()
                                                .space()
                                                .distance(
                                                        own.get(k).inputs(),
                                                        again.runs.get(k).inputs())
                                        < SAME_POINT))
                .map(again -> new HeldCheck(again.verifier, again.answer, own));
    }

    private static HeldCheck of(Study study, Engine held, UnaryOperator<double[]> asRun, int count) {
        Belief belief;
        try {
            belief = held.belief();
        } catch (CannotFitException tooFew) {
            throw noAnswer(study, String.valueOf(tooFew.getMessage()));
        }
        List<Posterior> models = belief.scope().models().entrySet().stream()
                .filter(entry -> entry.getKey() < study.variables().outputs().size())
                .map(Map.Entry::getValue)
                .toList();
        if (!models.isEmpty()
                && models.stream().allMatch(model -> model.observations().isFlat())) {
            throw noAnswer(study, "every run has given the same value");
        }
        // A step has the result's estimate, without the cost of its tables.
        Estimate answer = held.steps().stream()
                .filter(step -> step.runs() == held.ended())
                .map(Step::estimate)
                .findFirst()
                .or(() -> held.result().estimate())
                .orElseThrow(() -> noAnswer(study, "the runs give no estimate, as when no design is feasible"));
        Seed seed = new Seed(study.seed()).derive("verify").derive(held.ended());
        // A goal's own check would choose the solver's draws too.
        boolean random = study.variables().space().settable().size()
                < study.variables().space().dimension();
        Verifier verifier = (random ? Optional.<Verifier>empty() : belief.verifier(count, seed))
                .orElseGet(() -> plain(study, held, count, seed));
        List<double[]> points = verifier.points();
        if (points.isEmpty()) {
            throw Place.of(study.file())
                    .refuse(
                            "No fresh run is left to make: every point that matters for the answer has been run.",
                            "The answer then rests on the runs themselves, and needs no check.");
        }
        int first = held.runs().get(held.runs().size() - 1).number() + 1;
        return new HeldCheck(
                verifier,
                answer,
                IntStream.range(0, points.size())
                        .mapToObj(k -> Run.pending(
                                        first + k,
                                        asRun.apply(held.variables()
                                                .withoutDraws(
                                                        held.variables().space().snapped(points.get(k)))))
                                .inCheck())
                        .toList());
    }

    private static Verifier plain(Study study, Engine held, int count, Seed seed) {
        Map<Integer, OutputModel> models = new LinkedHashMap<>();
        held.belief().scope().models().keySet().stream()
                .filter(output -> output < study.variables().outputs().size())
                .forEach(output -> models.put(output, held.outputModel(output)));
        if (models.isEmpty()) {
            throw study.goal()
                    .settings()
                    .place()
                    .refuse(
                            "The goal " + study.goal().id()
                                    + " has no check of its own, and predicts no output that is a number.",
                            "Judge its answer by the evidence in the report.");
        }
        return PredictionCheck.of(held.variables(), models, count, seed);
    }

    /** {@code ended} has each of the {@link #runs}, and may have others. */
    Verified judge(List<Run> ended) {
        int first = runs.get(0).number();
        List<Run> own = ended.stream().filter(run -> run.number() >= first).toList();
        Verification found = verifier.judge(answer, own);
        List<Integer> failed = own.stream()
                .filter(run -> run.state() == Run.State.FAILED)
                .map(Run::number)
                .toList();
        List<String> notes = new ArrayList<>(found.notes());
        if (!failed.isEmpty()) {
            notes.add(
                    0,
                    "The solver gave no result in " + Provenance.listed(failed)
                            + ". A check agrees only if most of its runs have one.");
        }
        return new Verified(
                new Verification(
                        found.quantity(), found.runs(), found.asPredicted(), found.estimate(), found.agrees(), notes),
                answer,
                first);
    }
}
