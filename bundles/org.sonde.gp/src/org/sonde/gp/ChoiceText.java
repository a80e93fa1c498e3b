package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sonde.gp.internal.candidate.Candidates;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.levels.CoarseLevel;
import org.sonde.gp.internal.selection.Candidate;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.numerics.dense.Lists;

/** What the candidates that a model has taken say about it, in sentences. */
record ChoiceText(FittedModel chosen, Fit fit, List<String> coordinates) {
    List<String> describe(LatentProcess process) {
        Optional<CoarseLevel> base = CoarseLevel.of(process);
        if (base.isEmpty()) {
            return fromEachCandidate(
                    (candidate, decision) -> Optional.of(candidate.describe(decision, chosen, coordinates)));
        }
        Fit below = fit.levels().stream()
                .filter(level -> level.level() == base.get().index())
                .findFirst()
                .orElseThrow()
                .fit();
        ChoiceText ofBase = new ChoiceText(
                base.get().model(), new Fit(below.parameters(), List.of(), below.choice(), fit.levels()), coordinates);
        return Lists.concat(
                List.of(base.get().describe(process)),
                Lists.map(ofBase.describe(base.get().model().process()), sentence -> "At that level: " + sentence));
    }

    List<String> warnings(String output) {
        return fromEachCandidate((candidate, decision) -> candidate.warning(decision, chosen, output, coordinates));
    }

    private List<String> fromEachCandidate(BiFunction<Candidate, List<Double>, Optional<String>> question) {
        return Lists.concat(Candidates.all(List.of()), Candidates.checks()).stream()
                .flatMap(candidate -> Optional.ofNullable(fit.decisions().get(candidate.name()))
                        .flatMap(decision -> question.apply(candidate, decision))
                        .stream())
                .toList();
    }
}
