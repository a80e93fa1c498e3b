package org.sonde.gp.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.input.InputMap;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.UnderdeterminedException;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.selection.Candidate.Stage;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Ranks;

/**
 * One search for the likeliest model of some runs. Each candidate in turn offers changes, and the trial with the best
 * score is the one that the next candidate changes.
 *
 * <p>A transform or a rough kernel can imitate a noise, a ridge or a kink. So those are tried on several {@link
 * #bases}, and the earlier candidates are tried again on one that wins.
 */
public final class Selection {
    /** A model is a rival if it is at most 20 times less probable than the best (Madigan and Raftery, 1994). */
    private static final double OCCAMS_WINDOW = Math.log(20);

    private static final int MOST_RIVALS = 2;

    /** Among many runs, a search is made in one step of this many. Its result is kept in the others. */
    private static final int TURNS = 4;

    private static final Stage[] SMOOTH = {Stage.TRANSFORM, Stage.PROCESS, Stage.NOISE};

    private final SearchSpace space;
    private final Fitter fitter;
    private final Earlier earlier;

    /** The trials that were offered since the last one was {@linkplain #take taken}, which is the first. */
    private final List<Trial> trials = new ArrayList<>();

    private final Map<Map<String, List<Double>>, Trial> fitted = new HashMap<>();
    private Trial best;
    private boolean revising;

    /** The choice for fewer runs. It has no hyperparameters if there was none. */
    public record Earlier(Map<String, List<Double>> decisions, List<Hyperparameters> parameters) {
        public static final Earlier NONE = new Earlier(Map.of(), List.of());
    }

    /** {@code first} is the fit of the model that has no candidate. */
    public Selection(SearchSpace space, Fitter fitter, Fitter.Scored first, Earlier earlier) {
        this(space, fitter, space.trial(Map.of(), first), earlier);
    }

    private Selection(SearchSpace space, Fitter fitter, Trial first, Earlier earlier) {
        this.space = space;
        this.fitter = fitter;
        this.earlier = earlier;
        best = first;
        trials.add(first);
        fitted.put(first.decisions(), first);
    }

    /** The best trial, and then its rivals. Each has another set of candidates. */
    public List<Trial> run() {
        if (!observed().isFlat()) {
            // A wrong derivative misleads the search, and the check of the derivatives needs its result.
            search(space.of(earlier.decisions, Stage.CHECK));
            Trial chosen = best;
            tryAll(Stage.CHECK);
            if (best != chosen) {
                search(space.of(best.decisions(), Stage.CHECK));
            }
        }
        Set<Set<String>> kinds = new HashSet<>();
        return trials.stream()
                .sorted(Comparator.comparingDouble(trial -> -trial.score()))
                .filter(trial -> trial == best || trial.score() > best.score() - OCCAMS_WINDOW)
                .filter(trial -> kinds.add(trial.decisions().keySet()))
                .limit(observed().size() > 2 * Estimator.MANY_RUNS ? 1 : 1 + MOST_RIVALS)
                .toList();
    }

    private void search(Map<String, List<Double>> checked) {
        take(fit(checked, List.of()));
        tryAll(Stage.OBSERVATIONS);
        take(best);
        trySmooth();
        tryAll(Stage.STRUCTURE);
        revise();
        revising = false;
    }

    private Stream<Candidate> allowed(Stage... stages) {
        return space.candidates().stream()
                .filter(each -> List.of(stages).contains(each.stage())
                        && fewestRuns(each) <= observed().size());
    }

    private int fewestRuns(Candidate candidate) {
        return candidate.fewestRuns(observed().dimension(), focus());
    }

    private void tryAll(Stage... stages) {
        allowed(stages).forEach(this::attempt);
    }

    private void attempt(Candidate candidate) {
        try {
            candidate.tryOn(this);
        } catch (UnderdeterminedException tooFewRuns) {
            // The runs do not determine this candidate's model, so the best of the others stays.
        }
    }

    /** With many runs the smooth models compete on a subset, and only the winner is fitted to all. */
    private void trySmooth() {
        int enough = allowed(SMOOTH)
                .mapToInt(this::fewestRuns)
                .reduce(Estimator.enoughRuns(space.plain().prior(), observed().dimension()), Math::max);
        if (observed().size() <= enough) {
            tryAll(SMOOTH);
        } else if (!isDue(0)) {
            offer(fit(plus(best.decisions(), space.of(earlier.decisions, SMOOTH)), best));
        } else if (allowed(SMOOTH).findAny().isPresent()) {
            subset(enough)
                    .map(some -> new OutputFitter(space.estimator(), some))
                    .ifPresent(quick -> {
                        Trial start = space.trial(
                                best.decisions(),
                                quick.fit(
                                        best.specification(),
                                        List.of(best.model().parameters())));
                        Selection smaller = new Selection(space, quick, start, earlier);
                        smaller.tryAll(SMOOTH);
                        smaller.revise();
                        offer(fit(smaller.best.decisions(), smaller.best));
                    });
        }
    }

    /** Evenly spaced runs. A floor or a ceiling has a share of its own, and so have the other runs. */
    private Optional<Dataset> subset(int count) {
        Layout layout = best.specification().layout();
        Dataset all = observed();
        return layout.isSmooth()
                ? Estimator.subset(space.plain().prior(), all, count)
                : Optional.of(all.select(IntStream.range(-1, layout.bounds().size())
                        .mapToObj(bound -> all.where(run -> layout.boundAt(all.value(run)) == bound))
                        .flatMapToInt(runs -> Arrays.stream(Ranks.evenly(
                                        runs.length, Math.max(count / 3, count * runs.length / all.size())))
                                .map(k -> runs[k]))
                        .sorted()
                        .toArray()));
    }

    /** Chooses the smooth parts again for a noise or a structure. Pieces are slow, and get only the noise. */
    private void revise() {
        boolean inPieces = !best.specification().layout().joins().isEmpty();
        if (space.of(best.decisions(), Stage.NOISE, Stage.STRUCTURE).isEmpty()
                || !inPieces
                        && (observed().size() > Estimator.MANY_RUNS && (earlier.parameters.isEmpty() || !isDue(2)))) {
            return;
        }
        revising = true;
        allowed(inPieces ? new Stage[] {Stage.NOISE} : SMOOTH).forEach(candidate -> {
            Map<String, List<Double>> without = new HashMap<>(best.decisions());
            without.remove(candidate.name());
            offer(fit(without, best));
            attempt(candidate);
        });
    }

    /** Whether the search of a turn, from 0 to 3, is made. It is random, since batches would miss a fixed cycle. */
    public boolean isDue(int turn) {
        return earlier.parameters.isEmpty()
                || observed().size() <= Estimator.MANY_RUNS
                || draw("search", TURNS) == turn;
    }

    /** A whole number below {@code count}, which changes at random with the number of runs. */
    public int draw(String purpose, int count) {
        return new Seed(observed().size()).derive(purpose).stream().below(count);
    }

    public SearchSpace space() {
        return space;
    }

    /** The runs, in the output's own units. */
    public Dataset observed() {
        return best.model().observed();
    }

    public Focus focus() {
        return space.plain().focus();
    }

    public Earlier earlier() {
        return earlier;
    }

    public Trial best() {
        return best;
    }

    /** The best trial for each map of the inputs. Two changes may help together, although neither helps alone. */
    public List<Trial> bestOfEachMap() {
        Set<InputMap> maps = new HashSet<>();
        return revising
                ? List.of(best)
                : trials.stream()
                        .sorted(Comparator.comparingDouble(trial -> -trial.score()))
                        .filter(trial -> maps.add(trial.specification().inputs()))
                        .toList();
    }

    /** The trials to build on: the best, the one with no transform, and the best that has a map and a warp. */
    public List<Trial> bases() {
        Optional<Trial> both = trials.stream()
                .filter(trial -> space.of(trial.decisions(), Stage.TRANSFORM).size() > 1)
                .max(Comparator.comparingDouble(Trial::score));
        Set<Object> transforms = new HashSet<>();
        return Stream.concat(Stream.of(best, trials.get(0)), both.stream())
                .filter(trial -> transforms.add(
                        space.of(trial.decisions(), Stage.TRANSFORM).keySet()))
                .limit(revising ? 1 : Integer.MAX_VALUE)
                .toList();
    }

    /** A new map with some decisions added or replaced. */
    public static Map<String, List<Double>> plus(Map<String, List<Double>> decisions, Map<String, List<Double>> more) {
        Map<String, List<Double>> all = new HashMap<>(decisions);
        all.putAll(more);
        return all;
    }

    /** Fits a trial again, with one candidate's decision added or replaced. */
    public Trial fit(Trial trial, Candidate candidate, List<Double> decision) {
        return fit(plus(trial.decisions(), Map.of(candidate.name(), decision)), trial);
    }

    /** The same with the usual decisions too. A structure or a noise leaves a smooth process. */
    public Trial fitAfresh(Trial base, Candidate candidate, List<Double> decision) {
        return fit(plus(space.withUsual(base.decisions()), Map.of(candidate.name(), decision)), base);
    }

    private Trial fit(Map<String, List<Double>> decisions, Trial start) {
        return fit(decisions, start.model().parameters());
    }

    /** The search starts from some hyperparameters, and from the earlier ones if those had the same candidates. */
    public Trial fit(Map<String, List<Double>> decisions, List<Hyperparameters> start) {
        boolean same = earlier.decisions.keySet().equals(decisions.keySet());
        return fitted.computeIfAbsent(
                decisions,
                any -> space.trial(
                        decisions,
                        fitter.fit(
                                space.specification(decisions),
                                List.of(start, same ? earlier.parameters : List.of()))));
    }

    /** Returns whether the trial became the best. */
    public boolean offer(Trial trial) {
        trials.add(trial);
        boolean better = trial.score() > best.score();
        best = better ? trial : best;
        return better;
    }

    /** Takes a trial that reads the runs differently, and so cannot be compared with the earlier ones. */
    public void take(Trial trial) {
        trials.clear();
        trials.add(trial);
        best = trial;
    }
}
