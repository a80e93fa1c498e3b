package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sonde.criteria.reliability.internal.event.ProbabilityInterval;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.StratifiedSample;
import org.sonde.options.text.Decimals;

/** Checks a probability by fresh runs. */
record ProbabilityCheck(String quantity, Event event, StratifiedSample sample) implements Verifier {
    @Override
    public List<double[]> points() {
        return sample.points();
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        Predicate<Run> holds = run -> StratifiedSample.holds(event, run);
        Estimate found = sample.probability(runs, holds);
        boolean agrees = answer.value() > 0.5
                ? agree(StratifiedSample.complement(answer), StratifiedSample.complement(found))
                : agree(answer, found);
        return new Verification(
                quantity,
                runs.size(),
                sample.asPredicted(runs, holds),
                Optional.of(found),
                agrees && StratifiedSample.mostHaveResults(runs),
                List.of(
                        StratifiedSample.METHOD,
                        "The check agrees if the two intervals overlap, and the two estimates are within a factor of "
                                + Decimals.rounded(StratifiedSample.FACTOR, 2) + "."));
    }

    private static boolean agree(Estimate answer, Estimate found) {
        double factor = StratifiedSample.FACTOR;
        return found.value() <= factor * Math.max(answer.value(), ProbabilityInterval.RESOLUTION)
                && (answer.value() <= ProbabilityInterval.RESOLUTION
                        || factor * found.value() >= answer.value()
                                && found.lower() <= answer.upper()
                                && answer.lower() <= found.upper());
    }
}
