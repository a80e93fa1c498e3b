package org.sonde.report;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains those of Sonde's terms that a report uses. */
final class Glossary {
    /** {@code pattern} finds the term in a text. */
    private record Term(String name, String pattern, String meaning) {}

    private static final List<Term> TERMS = List.of(
            new Term("Budget", "budget", "The greatest number of runs that the study may make."),
            new Term(
                    "Changes to the model",
                    "changes to the model",
                    "They allow for few printed digits, a floor or a ceiling, inputs on a logarithmic scale, a transformed output (warp),"
                            + " a smoother kernel, inputs that act separately (additive) or in groups (terms), noise, a jump, a steep combination of inputs (ridge), and kinks (pieces)."),
            new Term(
                    "Criterion",
                    "criterion",
                    "The rule that chooses the next run, by how much it is expected to improve the answer."),
            new Term(
                    "Design point",
                    "design point",
                    "The most likely values of the inputs at which a limit is just reached."),
            new Term(
                    "Digest",
                    "digest",
                    "A number that is computed from a file or from settings. It changes whenever they do."),
            new Term(
                    "Gaussian process",
                    "Gaussian process",
                    "A model that is fitted to the runs, also called kriging. It predicts an output at any point, with a standard deviation."),
            new Term(
                    "Hyperparameter",
                    "hyperparameter",
                    "A setting of the model, such as a length scale. It is estimated from the runs, unless the study fixes it."),
            new Term(
                    "Hypervolume",
                    "hypervolume",
                    "The area or volume between a Pareto front and the worst values of interest. It grows as the front improves."),
            new Term("Journal", "journal", "The file in which Sonde records every run, and every change to the study."),
            new Term(
                    "Kernel",
                    "kernel",
                    "The function that sets how smooth the model is. Among the Matérn kernels, a greater number means a smoother one."),
            new Term("Law", "laws?\\b", "A probability distribution."),
            new Term(
                    "Level of fidelity",
                    "fidelity",
                    "A version of the solver, such as a mesh size. Coarse levels cost less, and the answer is for the finest."),
            new Term("Limit state", "limit state", "The values of the inputs at which an output equals its limit."),
            new Term(
                    "Margin of uncertainty",
                    "margin of uncertainty",
                    "The inputs for which the model cannot yet tell the side of the limit."),
            new Term("Minimiser", "minimiser|maximiser", "The design at which the objective is best."),
            new Term(
                    "Normal score",
                    "normal score",
                    "An input's distance from its median, in standard deviations of a normal law with the same probabilities."),
            new Term("Pareto front", "front\\b", "The designs that no other design beats in every objective at once."),
            new Term("Plug-in", "plug-in", "Computed from the model's prediction alone, without its uncertainty."),
            new Term(
                    "Posterior",
                    "posterior",
                    "The law of the inputs once the measurements are taken into account. Their law or range before that is the prior."),
            new Term(
                    "Prior standard deviation",
                    "prior standard",
                    "How far the model expects an output to vary from its trend, far from any run."),
            new Term(
                    "Q²",
                    "Q²",
                    "The share of an output's variance that the model predicts at points that it has not seen. 1 is perfect."),
            new Term("Quantile", "quantile", "The value that a quantity stays below with a given probability."),
            new Term(
                    "Regret",
                    "regret",
                    "The ratio of a cost to the least one that any parameters could give in the same scenario."),
            new Term(
                    "Reliability index",
                    "reliability index",
                    "A probability on the scale of the standard normal law. The indices 3.1, 3.7 and 4.3 mean about 1e-3, 1e-4 and 1e-5."),
            new Term(
                    "REML",
                    "reml",
                    "Restricted maximum likelihood: a way to estimate hyperparameters. The penalised form avoids extreme values."),
            new Term("Run", "runs?\\b", "One execution of the solver."),
            new Term("Sample path", "sample path", "One function, drawn at random, that the model considers possible."),
            new Term("Scenario", "scenario", "One random draw of the uncertain inputs."),
            new Term("Seed", "seed", "The number from which all random choices follow."),
            new Term(
                    "Sobol index",
                    "Sobol",
                    "The share of an output's variance that is due to an input: alone (first order), or with its interactions (total)."),
            new Term("Trend", "trend", "The polynomial to which the model returns far from the runs."));

    /** The terms that a reader of the first page alone may not know. */
    private static final Set<String> SPECIAL = Set.of(
            "Hypervolume", "Posterior", "Margin of uncertainty", "Q²", "Reliability index", "Sample path", "Scenario");

    private Glossary() {}

    /** Sentences on the special terms that the page has so far. */
    static String inBrief(Html html) {
        return usedIn(html)
                .filter(term -> SPECIAL.contains(term.name))
                .map(term -> term.name + ": " + term.meaning)
                .collect(Collectors.joining(" "));
    }

    private static Stream<Term> usedIn(Html html) {
        String text = html.text();
        return TERMS.stream()
                .filter(term -> Pattern.compile("(?i)\\b(" + term.pattern + ")")
                        .matcher(text)
                        .find());
    }

    /** Adds the terms that the page has so far. */
    static void addTo(Html html) {
        List<Term> used = usedIn(html).toList();
        html.markup("<div class=\"whole\">").element("h2", "Terms").markup("<dl>\n");
        used.forEach(term -> html.markup("<div class=\"whole\">")
                .element("dt", term.name)
                .element("dd", term.meaning)
                .markup("</div>"));
        html.markup("</dl></div>\n");
    }
}
