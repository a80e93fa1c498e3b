package org.sonde.gp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Seed;

/** One search among the candidates, for one set of runs. It holds the best model so far, and each trial starts from that. */
final class Selection {
    /** A trial must usually raise the log-likelihood by this much, or it would often be accepted by chance. */
    static final double LEAST_GAIN = 1;

    /** The costly searches, of which each step makes only one when there are many runs. */
    enum Search {
        SHAPES,
        RIDGES,
        SHAPES_OF_RIDGES,
        PIECES
    }

    private final Model model;
    private final Kernel firstKernel;
    private final Observations observations;
    private final ValueRange values;
    private final Optional<ModelChoice> earlier;
    private final FormFitter fitter;
    private Trial best;

    /**
     * A fitted model.
     *
     * @param decisions those of the candidates that it has, by name
     */
    record Trial(Map<String, List<Double>> decisions, ModelForm form, FormFitter.Fitted fitted) {
        Posterior posterior() {
            return fitted.posterior();
        }

        /** Of the output in its own units, less the price of the weights of any ridges. */
        double logLikelihood() {
            return fitted.logLikelihood() - RidgeCandidate.price(form.scale().ridges());
        }
    }

    private Selection(Model model, Posterior first, ValueRange values, Optional<ModelChoice> earlier) {
        this.model = model;
        observations = first.observations();
        this.values = values;
        this.earlier = earlier;
        firstKernel = first.prior().kernel();
        fitter = new FormFitter(model, observations);
        best = new Trial(Map.of(), ModelForm.of(firstKernel), fitter.plain(first));
    }

    /** The best model of another selection, fitted to a subset of its runs. */
    private Selection(Selection whole, Observations subset) {
        model = whole.model;
        observations = subset;
        values = whole.values;
        earlier = whole.earlier;
        firstKernel = whole.firstKernel;
        fitter = new FormFitter(model, subset);
        best = new Trial(
                whole.best.decisions(),
                whole.best.form(),
                fitter.fit(whole.best.form(), List.of(whole.best.fitted().parameters())));
    }

    /**
     * The likeliest model that the tuning allows, given the first fit. The {@code earlier} choice, for fewer runs,
     * gives starts.
     */
    static Trial run(Model model, Posterior first, ValueRange values, Optional<ModelChoice> earlier) {
        Selection selection = new Selection(model, first, values, earlier);
        if (!first.observations().isFlat()) {
            selection.tryStage(Stage.READING);
            selection.tryShapes();
            selection.tryStage(Stage.DIVISION);
            selection.allowed().forEach(candidate -> candidate.revise(selection));
        }
        return selection.best;
    }

    /** The form that some decisions give. */
    static ModelForm form(Kernel first, Map<String, List<Double>> decisions, Tuning tuning) {
        ModelForm form = ModelForm.of(first);
        for (Candidate candidate : Candidate.ALL) {
            List<Double> decision = decisions.get(candidate.name());
            form = decision == null ? form : candidate.apply(form, decision, tuning);
        }
        return form;
    }

    ModelForm form(Map<String, List<Double>> decisions) {
        return form(firstKernel, decisions, tuning());
    }

    private Stream<Candidate> allowed() {
        return Candidate.ALL.stream()
                .filter(candidate ->
                        allows(candidate.name()) && candidate.fewestRuns(dimension(), values) <= observations.size());
    }

    private void tryStage(Stage stage) {
        allowed().filter(candidate -> candidate.stage() == stage).forEach(candidate -> candidate.tryOn(this));
    }

    /**
     * The time of a fit grows as the cube of the number of runs. So with many runs the shapes compete on a subset, and
     * only the winner is fitted to all.
     */
    private void tryShapes() {
        int[] needs = allowed()
                .filter(candidate -> candidate.stage() == Stage.SHAPE)
                .mapToInt(candidate -> candidate.fewestRuns(dimension(), values))
                .toArray();
        int enough = Arrays.stream(needs).reduce(model.enoughRuns(dimension()), Math::max);
        if (observations.size() <= enough) {
            tryStage(Stage.SHAPE);
        } else if (!isDue(Search.SHAPES)) {
            keepEarlierShapes();
        } else if (needs.length > 0) {
            subset(enough).ifPresent(subset -> {
                Selection smaller = new Selection(this, subset);
                smaller.tryStage(Stage.SHAPE);
                if (!smaller.best.decisions().equals(best.decisions())) {
                    keepIfBetter(
                            fit(smaller.best.decisions(), smaller.best.fitted().parameters()),
                            KernelCandidate.LEAST_GAIN_OF_SMOOTHEST);
                }
            });
        }
    }

    private void keepEarlierShapes() {
        Map<String, List<Double>> shapes = new HashMap<>();
        allowed()
                .filter(candidate -> candidate.stage() == Stage.SHAPE)
                .forEach(candidate ->
                        earlier(candidate.name()).ifPresent(decision -> shapes.put(candidate.name(), decision)));
        if (!shapes.isEmpty()) {
            keepIfBetter(changed(best, shapes), KernelCandidate.LEAST_GAIN_OF_SMOOTHEST);
        }
    }

    /**
     * Whether a search is made. Among many runs, one more hardly changes its result. So the searches then take turns,
     * and their earlier results are kept.
     */
    boolean isDue(Search search) {
        return earlier.isEmpty()
                || observations.size() <= Model.MANY_RUNS
                || turn("search", Search.values().length) == search.ordinal();
    }

    /** One of some turns. It is random, because a study in batches would meet only some turns of a fixed cycle. */
    int turn(String purpose, int count) {
        return new Seed(observations.size()).derive(purpose).stream().below(count);
    }

    /** Evenly spaced runs. With a floor or a ceiling, each has a share of its own, and so have the other runs. */
    private Optional<Observations> subset(int count) {
        Layout layout = best.form().layout();
        if (layout.isSmooth()) {
            return model.subset(observations, count);
        }
        return Optional.of(observations.select(IntStream.range(
                        -1, layout.bounds().size())
                .mapToObj(bound -> observations.where(run -> layout.boundAt(observations.value(run)) == bound))
                .flatMapToInt(runs -> {
                    int share = Math.min(runs.length, Math.max(count / 3, count * runs.length / observations.size()));
                    return IntStream.range(0, share).map(k -> runs[k * runs.length / share]);
                })
                .sorted()
                .toArray()));
    }

    RidgeSearch ridgeSearch(ModelForm form, int mostRuns) {
        return fitter.ridgeSearch(form, mostRuns);
    }

    /** The observations, in the output's own units. */
    Observations observations() {
        return observations;
    }

    int dimension() {
        return observations.points().dimension();
    }

    ValueRange values() {
        return values;
    }

    boolean hasConstantTrend() {
        return model.trend() == Trend.CONSTANT;
    }

    Tuning tuning() {
        return model.tuning();
    }

    boolean allows(String candidate) {
        return tuning().candidates().contains(candidate);
    }

    Trial best() {
        return best;
    }

    /** A candidate's decision in the earlier choice, if it was taken there. */
    Optional<List<Double>> earlier(String candidate) {
        return earlier.map(choice -> choice.candidates().get(candidate));
    }

    /** The hyperparameters of each process in the earlier choice. */
    List<Parameters> earlierParameters() {
        return earlier.map(ModelChoice::ofEachProcess).orElse(List.of());
    }

    /** A new map with the best model's decisions of one stage and of the stages before it. */
    Map<String, List<Double>> decisionsUpTo(Stage stage) {
        Map<String, List<Double>> decisions = new HashMap<>(best.decisions());
        Candidate.ALL.stream()
                .filter(candidate -> candidate.stage().compareTo(stage) > 0)
                .forEach(later -> decisions.remove(later.name()));
        return decisions;
    }

    /** Fits the best model so far again, with one candidate's decision added or replaced. */
    Trial bestWith(String candidate, List<Double> decision) {
        return changed(best, Map.of(candidate, decision));
    }

    /** Fits a trial again, with some decisions added or replaced. */
    Trial changed(Trial trial, Map<String, List<Double>> changes) {
        Map<String, List<Double>> decisions = new HashMap<>(trial.decisions());
        decisions.putAll(changes);
        return fit(decisions, trial.fitted().parameters());
    }

    /** {@code start} has the parameters of each process. */
    Trial fit(Map<String, List<Double>> decisions, List<Parameters> start) {
        ModelForm form = form(decisions);
        Stream<List<Parameters>> before = earlier
                .filter(choice -> choice.candidates().keySet().equals(decisions.keySet()))
                .map(ModelChoice::ofEachProcess)
                .stream();
        return new Trial(
                decisions,
                form,
                fitter.fit(form, Stream.concat(Stream.of(start), before).toList()));
    }

    /** Returns whether the trial became the best. */
    boolean keepIfBetter(Trial trial, double leastGain) {
        boolean better = trial.logLikelihood() > best.logLikelihood() + leastGain;
        best = better ? trial : best;
        return better;
    }

    /** How much likelier a trial is than the best model, when differences below a share of the output's spread are ignored. */
    double blurredGain(Trial trial, double resolution) {
        ToDoubleFunction<Trial> blurred =
                each -> fitter.blurredLogLikelihood(each.form(), each.fitted().parameters(), resolution)
                        - RidgeCandidate.price(each.form().scale().ridges());
        return blurred.applyAsDouble(trial) - blurred.applyAsDouble(best);
    }

    /** Takes a trial that its candidate has judged, or that reads the runs differently and so cannot be compared. */
    void take(Trial trial) {
        best = trial;
    }

    /**
     * The best that some of the shapes make of a trial. Their earlier decisions may have been a way to imitate what
     * that trial has. The best model so far is not changed.
     */
    Trial withShapes(Trial trial, String... names) {
        Trial before = best;
        best = trial;
        allowed()
                .filter(candidate -> List.of(names).contains(candidate.name()))
                .forEach(candidate -> candidate.tryOn(this));
        Trial shaped = best;
        best = before;
        return shaped;
    }
}
