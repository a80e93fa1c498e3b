package org.sonde.study.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.text.Decimals;

/** Finds the runs whose curves end earlier than most, as when a solver gives up and still reports success. */
record ShortCurves(Variables variables) {
    /** A curve is short if it lacks this share of the usual length. */
    private static final double LACKING = 0.02;

    /** There is no warning if most curves end at different places, as those do that end with an event. */
    List<String> warnings(List<Run> all) {
        List<Run> runs = all.stream().filter(run -> !run.curves().isEmpty()).toList();
        return IntStream.range(0, runs.isEmpty() ? 0 : variables.curves().size())
                .filter(curve -> !variables.curves().get(curve).loops())
                .mapToObj(curve -> warning(runs, curve))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> warning(List<Run> runs, int index) {
        List<Curve> curves = runs.stream()
                .map(run -> run.curves().get(index))
                .sorted(Comparator.comparingDouble(Curve::end))
                .toList();
        Curve usual = curves.get(curves.size() / 2);
        double slack = LACKING * (usual.end() - usual.start());
        List<Run> cut = runs.stream()
                .filter(run -> run.curves().get(index).end() < usual.end() - slack)
                .toList();
        long alike = curves.stream()
                .filter(curve -> Math.abs(curve.end() - usual.end()) <= slack)
                .count();
        CurveOutput declared = variables.curves().get(index);
        return cut.isEmpty() || 2 * alike < curves.size()
                ? Optional.empty()
                : Optional.of(
                        "The curve '" + declared.name() + "' is cut short in "
                                + Provenance.listed(
                                        cut.stream().map(Run::number).toList()) + ": in the first of them it ends at "
                                + declared.along() + " = "
                                + Decimals.atMost(cut.get(0).curves().get(index).end(), Decimals.SETTING_DIGITS)
                                + ", and most end at "
                                + Decimals.atMost(usual.end(), Decimals.SETTING_DIGITS)
                                + ". To make such runs fail, add 'reach' under the rule's 'along', and use sonde run --reread.");
    }
}
