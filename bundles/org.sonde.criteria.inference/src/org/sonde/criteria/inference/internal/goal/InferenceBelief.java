package org.sonde.criteria.inference.internal.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.criteria.inference.internal.text.ErrorNotes;
import org.sonde.criteria.inference.internal.text.FitPlots;
import org.sonde.criteria.inference.internal.text.PosteriorPlots;
import org.sonde.criteria.inference.internal.text.PosteriorTables;
import org.sonde.criteria.inference.internal.text.Verdicts;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.ErrorTerm;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Offer;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Verifier;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.design.posterior.SampledBelief;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;

/** What the measurements and the runs say about the inputs. */
record InferenceBelief(Inference goal, InputPosterior posterior, Models models, double tolerance, Seed seed)
        implements SampledBelief {

    /** A run stands for the best fit if its results are within this many errors of it. */
    private static final double AT_THE_BEST = 0.5;

    /** Whether the model is good enough for the posterior to be judged. */
    private boolean isJudged() {
        return !posterior.isRough() || posterior.error() <= tolerance;
    }

    @Override
    public Findings findings() {
        List<String> warnings = new ArrayList<>();
        if (isJudged()) {
            warnings.addAll(new Verdicts(posterior).warnings(goal.keys()));
        } else {
            warnings.add(
                    "The model of the solver is still rough where the parameters may lie. The intervals allow for that, and more runs will narrow them.");
        }
        warnings.addAll(new ErrorNotes(posterior).warnings());
        if (posterior.error() > tolerance
                && posterior.emulator().model().shape().noiseVariance() > 0) {
            warnings.add(
                    "The solver's results have noise, or few digits, so the model improves only slowly. A tighter tolerance in the solver, or more printed digits, would save runs.");
        }
        goal.table()
                .warnings()
                .forEach(warning -> warnings.add(warning.place() + ": " + warning.cause() + " " + warning.mend()));
        models.crashes()
                .ifPresent(
                        any -> warnings.add(
                                "The posterior leaves out the region where the solver gives no result. The parameters may lie there."));
        return new Findings(
                estimate(),
                posterior.error() <= tolerance,
                List.of(new Figure(
                        "model-error",
                        "Error of the model, as a share of the measurements' error:",
                        posterior.error(),
                        2)),
                warnings);
    }

    /** In the posterior's standard deviations. Its own width is the error from the measurements. */
    @Override
    public List<ErrorTerm> errors() {
        boolean noisy = posterior.emulator().model().shape().noiseVariance() > 0;
        return List.of(
                (noisy ? ErrorTerm.Source.NOISE : ErrorTerm.Source.MODEL).of(posterior.error()),
                ErrorTerm.Source.SAMPLING.of(1 / Math.sqrt(posterior.inputs().size())),
                new ErrorTerm(
                        ErrorTerm.Source.DATA,
                        1,
                        goal.keys().discrepancy()
                                ? "Add the missing effect to the solver, or test at other settings. No run would shrink it."
                                : "Give more measurements, or more exact ones. No run would shrink it."));
    }

    private Estimate estimate() {
        int main = goal.mainInput();
        List<String> choices = posterior.space().inputs().get(main).choices();
        if (choices.isEmpty()) {
            return posterior.estimate(main);
        }
        double share = new PosteriorTables(posterior).probabilities(main).getOrDefault(choices.get(0), 0.0);
        double error = posterior.error() + 1 / Math.sqrt(posterior.inputs().size());
        return new Estimate(share, Math.max(0, share - error), Math.min(1, share + error));
    }

    /** The covariance that the measured values share, as if the runs under way had ended. */
    Posterior shape() {
        return posterior.emulator().model().shape().believing(models.believed());
    }

    /** The measured values have no index among the outputs, so their shared covariance takes one that no output has. */
    @Override
    public Scope scope() {
        return new Scope(posterior.space(), Map.of(OwnModelGoal.OUTPUT, shape()), seed);
    }

    /** A run at the best fit tests the model there, and gives the user its files. */
    @Override
    public List<Offer> offers(Offer criterion) {
        return List.of(criterion, Offer.check(this::atTheBest));
    }

    private List<double[]> atTheBest() {
        return Lists.at(
                Ranks.where(
                        goal.experiments().size(),
                        test -> models.believed().isEmpty()
                                && posterior
                                                .emulator()
                                                .nearestRun(posterior.best(), test)
                                                .getValue()
                                        > AT_THE_BEST),
                test -> goal.experiments().at(posterior.best(), test));
    }

    @Override
    public Optional<double[]> focus() {
        return Optional.of(goal.experiments().at(posterior.best(), 0));
    }

    @Override
    public Points sample(int count) {
        return posterior.sample(count);
    }

    @Override
    public WeightedPoints deepSample() {
        return posterior.deepSample();
    }

    @Override
    public Optional<Verifier> verifier(int count, Seed drawing) {
        return Optional.of(new PosteriorCheck(goal, posterior).of(count, drawing));
    }

    @Override
    public List<Detail> details() {
        return new PosteriorTables(posterior).details(isJudged());
    }

    @Override
    public Map<String, Object> keys() {
        return new PosteriorTables(posterior).keys(isJudged());
    }

    @Override
    public List<Plot> plots() {
        return Lists.concat(
                new FitPlots(posterior).all(goal.keys().discrepancy()), new PosteriorPlots(posterior).all());
    }
}
