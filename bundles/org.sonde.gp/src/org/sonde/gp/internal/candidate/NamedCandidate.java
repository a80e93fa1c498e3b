package org.sonde.gp.internal.candidate;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.gp.internal.selection.Candidate;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;

/** A candidate whose decisions all have one price, unless it says otherwise. */
abstract class NamedCandidate implements Candidate {
    /** A share of a spread, or of a least value, below which a difference changes no answer. */
    static final double RESOLUTION = 1e-4;

    /** With more runs, a structure that was found before is kept, and no new one is sought. */
    static final int MOST_RUNS_TO_SEARCH = 300;

    /**
     * The runs of an optimisation crowd into one valley. A piece for that valley alone, or a noise for the rest, gains
     * a little. A real kink or noise gains with every run, so this much for each is required there.
     */
    private static final double PRICE_PER_CROWDED_RUN = 0.5;

    private final String name;
    private final Stage stage;
    private final double price;

    NamedCandidate(String name, Stage stage, double price) {
        this.name = name;
        this.stage = stage;
        this.price = price;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Stage stage() {
        return stage;
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        boolean crowded = (stage == Stage.NOISE || stage == Stage.STRUCTURE)
                && model.specification().focus().isBand();
        return Math.max(
                price, crowded ? PRICE_PER_CROWDED_RUN * model.observed().size() : 0);
    }

    /** Offers the best model with a decision, and returns whether it became the best. */
    final boolean offer(Selection selection, List<Double> decision) {
        return selection.offer(selection.fit(selection.best(), this, decision));
    }

    /** Its decision in the choice for fewer runs. */
    final Optional<List<Double>> earlier(Selection selection) {
        return Optional.ofNullable(selection.earlier().decisions().get(name));
    }

    static String named(List<String> inputs, IntPredicate chosen) {
        return IntStream.range(0, inputs.size())
                .filter(chosen)
                .mapToObj(inputs::get)
                .collect(Collectors.joining(", "));
    }
}
