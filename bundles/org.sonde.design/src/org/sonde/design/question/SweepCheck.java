package org.sonde.design.question;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.options.text.Decimals;

/** Checks some values of a sweep, each as its goal would. The first gives the check's own estimate. */
record SweepCheck(List<End> ends) implements Verifier {
    /** {@code setting} is such as "load = 800". */
    record End(String setting, Estimate answer, Verifier check) {}

    @Override
    public List<double[]> points() {
        return ends.stream().flatMap(end -> end.check.points().stream()).toList();
    }

    @Override
    public Verification judge(Estimate greatest, List<Run> runs) {
        List<Verification> found = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        int first = 0;
        for (End end : ends) {
            int count = end.check.points().size();
            Verification own = end.check.judge(end.answer, runs.subList(first, first + count));
            first += count;
            found.add(own);
            notes.add("At " + end.setting + ", " + count + " runs"
                    + own.estimate()
                            .map(estimate -> " give " + Decimals.rounded(estimate.value(), 3) + ", and")
                            .orElse("")
                    + (own.agrees() ? " agree with " : " do not agree with ") + Decimals.rounded(end.answer.value(), 3)
                    + ".");
        }
        found.forEach(own -> notes.addAll(own.notes()));
        return new Verification(
                found.get(0).quantity() + ", at " + ends.get(0).setting,
                runs.size(),
                found.stream().mapToInt(Verification::asPredicted).sum(),
                found.get(0).estimate(),
                found.stream().allMatch(Verification::agrees),
                List.copyOf(notes));
    }
}
