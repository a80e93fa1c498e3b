package org.sonde.design.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sonde.numerics.Seed;

/** What a goal knows at one step. A goal's own subtype carries whatever its criteria need. */
public interface Belief {
    Findings findings();

    Scope scope();

    /** Tables that explain the answer. They are asked for when a result is shown, and not at each step. */
    default List<Detail> details() {
        return List.of();
    }

    /** Figures that take too long to be found at each step. */
    default List<Figure> furtherFigures() {
        return List.of();
    }

    /** Charts of the answer. Like the tables, they are asked for only to be shown. */
    default List<Plot> plots() {
        return List.of();
    }

    /** The keys that are added to the result's JSON. Each value is text, a number, or a list or map of those. */
    default Map<String, Object> keys() {
        return Map.of();
    }

    /** The point that the answer gives, such as the best design, if there is one. Slices of the model go through it. */
    default Optional<double[]> focus() {
        return Optional.empty();
    }

    /** Where the goal's event holds, if it has one. */
    default Optional<Zone> zone() {
        return Optional.empty();
    }

    /**
     * The sources of error in the answer. With none, it is all the model's. Like the tables, they are asked for only to
     * be shown.
     */
    default List<ErrorTerm> errors() {
        return List.of();
    }

    /**
     * The runs that would improve or check the answer. The engine takes the offer of the greatest gain that has a new
     * point, and fills the space if none has.
     *
     * @param criterion the criterion's offer, which a goal may pass on, change or leave out
     */
    default List<Offer> offers(Offer criterion) {
        return List.of(
                Offer.before(criterion, this::probes),
                criterion.moving(this::adjusted),
                new Offer(0.11, this::blindSpots, true));
    }

    /**
     * What could lie between the runs and change the answer. With none, the engine takes the largest ball, under the
     * inputs' laws and ranges, that has no run.
     */
    default Optional<HiddenRegion> hidden() {
        return Optional.empty();
    }

    /**
     * Points at which the answer depends on a prediction that no run has checked, the most important first.
     *
     * @deprecated give an {@link Offer#check} in {@link #offers}
     */
    @Deprecated
    default List<double[]> blindSpots() {
        return List.of();
    }

    /**
     * Points to run before the criterion's choice.
     *
     * @deprecated use {@link Offer#before} in {@link #offers}
     */
    @Deprecated
    default List<double[]> probes() {
        return List.of();
    }

    /**
     * The {@linkplain Estimate#errorBound error bound} that the tolerance allows. If it is given, a study that may stop
     * does not narrow its interval below it.
     */
    default OptionalDouble allowedError() {
        return OptionalDouble.empty();
    }

    /**
     * Whether a {@linkplain Findings#precise precise} answer still misses the tolerance, for a reason that more runs
     * cannot remove.
     */
    default boolean isLimited() {
        return false;
    }

    /** Present if it is an output's noise, or its few digits, that keeps the interval wide. */
    default Optional<NoiseLimit> noiseLimit() {
        return Optional.empty();
    }

    /**
     * A point near the criterion's choice at which a run will tell more.
     *
     * @deprecated use {@link Offer#moving} in {@link #offers}
     */
    @Deprecated
    default double[] adjusted(double[] chosen) {
        return chosen;
    }

    /**
     * The runs that should fill the space.
     *
     * @deprecated leave the criterion's offer out of {@link #offers}
     */
    @Deprecated
    default Turns filling() {
        return Turns.NEVER;
    }

    /**
     * A check of the answer by at most {@code count} fresh runs. The same arguments must give the same points. With
     * none, the predictions are checked at points that are drawn from the inputs' laws and ranges.
     */
    default Optional<Verifier> verifier(int count, Seed seed) {
        return Optional.empty();
    }
}
