package org.sonde.study.file;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.options.Option;
import org.sonde.options.Settings;

/**
 * One way to state a law in a study file: its name, its keys, and the law that they make.
 *
 * @param maker is given all the keys' numbers, in the order of the keys
 */
record LawForm(String family, List<Option<List<LawTerm>>> keys, Function<double[], Law> maker) {
    static final Option<List<LawTerm>> THRESHOLD = number("threshold", "Only peaks above this count.");
    static final Option<List<LawTerm>> RANGE =
            Option.optional("range", LawTerm.PAIR, "The least and greatest value, such as 49, 51.");
    private static final Option<List<LawTerm>> MEAN = number("mean", "The mean of the variable itself.");
    private static final Option<List<LawTerm>> SD = number("sd", "The standard deviation of the variable itself.");
    private static final Option<List<LawTerm>> RATE = number("rate", "The inverse of the scale.");
    private static final Option<List<LawTerm>> PEAKS =
            number("rate", "The mean number of peaks in a period, for the law of the greatest.");
    private static final Option<List<LawTerm>> SHAPE = number("shape", "The shape parameter.");
    private static final Option<List<LawTerm>> SCALE = number("scale", "The scale parameter.");
    private static final Option<List<LawTerm>> MODE = number("mode", "The likeliest value.");
    private static final Option<List<LawTerm>> ALPHA = number("alpha", "The exponent at the lower end, plus 1.");
    private static final Option<List<LawTerm>> BETA = number("beta", "The exponent at the upper end, plus 1.");
    private static final Option<List<LawTerm>> COV =
            number("cov", "In place of sd: the sd divided by the mean, such as 0.07.");
    private static final Option<List<LawTerm>> MU = number("mu", "The mean of its natural logarithm.");
    private static final Option<List<LawTerm>> SIGMA =
            number("sigma", "The standard deviation of its natural logarithm.");
    private static final Option<List<LawTerm>> SKEW = number("skew", "The skewness of its logarithm.");
    private static final Option<List<LawTerm>> LOCATION = number("location", "The location parameter.");
    private static final Option<List<LawTerm>> EDGES =
            Option.optional("edges", LawTerm.NUMBERS, "The ends of the classes, in rising order.");
    private static final Option<List<LawTerm>> COUNTS =
            Option.optional("counts", LawTerm.NUMBERS, "How many values each class has, or its share.");

    private static final List<LawForm> ALL = withCov(
            new LawForm("normal", List.of(MEAN, SD), p -> Laws.normal(p[0], p[1])),
            new LawForm("lognormal", List.of(MEAN, SD), p -> Laws.lognormal(p[0], p[1])),
            new LawForm("lognormal", List.of(MU, SIGMA), p -> Laws.lognormalByLogarithm(p[0], p[1])),
            new LawForm("gumbel", List.of(MEAN, SD), p -> Laws.gumbel(p[0], p[1])),
            new LawForm("gumbel", List.of(LOCATION, SCALE), p -> Laws.extremeValue(p[0], p[1], 0)),
            new LawForm("gumbel-min", List.of(MEAN, SD), p -> Laws.gumbelOfMinima(p[0], p[1])),
            new LawForm("gumbel-min", List.of(LOCATION, SCALE), p -> Laws.gumbelOfMinimaByMode(p[0], p[1])),
            new LawForm("frechet", List.of(MEAN, SD), p -> Laws.frechetByMoments(p[0], p[1])),
            new LawForm("frechet", List.of(SHAPE, SCALE), p -> Laws.frechet(p[0], p[1], 0)),
            new LawForm("frechet", List.of(SHAPE, SCALE, LOCATION), p -> Laws.frechet(p[0], p[1], p[2])),
            new LawForm("gev", List.of(LOCATION, SCALE, SHAPE), p -> Laws.extremeValue(p[0], p[1], p[2])),
            new LawForm("pareto", List.of(THRESHOLD, SCALE, SHAPE), p -> Laws.pareto(p[0], p[1], p[2])),
            new LawForm(
                    "pareto", List.of(THRESHOLD, SCALE, SHAPE, PEAKS), p -> Laws.greatestPeak(p[0], p[1], p[2], p[3])),
            new LawForm("log-pearson3", List.of(MU, SIGMA, SKEW), p -> Laws.logPearson(p[0], p[1], p[2])),
            new LawForm("loguniform", List.of(RANGE), p -> Laws.loguniform(p[0], p[1])),
            new LawForm(
                    "histogram",
                    List.of(EDGES, COUNTS),
                    p -> Laws.histogram(
                            Arrays.copyOf(p, (p.length + 1) / 2), Arrays.copyOfRange(p, (p.length + 1) / 2, p.length))),
            new LawForm("uniform", List.of(RANGE), p -> Laws.uniform(p[0], p[1])),
            new LawForm("exponential", List.of(RATE), p -> Laws.exponential(p[0])),
            new LawForm("weibull", List.of(SHAPE, SCALE), p -> Laws.weibull(p[0], p[1])),
            new LawForm("weibull", List.of(MEAN, SD), p -> Laws.weibullByMoments(p[0], p[1])),
            new LawForm("triangular", List.of(RANGE, MODE), p -> Laws.triangular(p[0], p[2], p[1])),
            new LawForm("beta", List.of(ALPHA, BETA, RANGE), p -> Laws.beta(p[0], p[1], p[2], p[3])),
            new LawForm("beta", List.of(ALPHA, BETA), p -> Laws.beta(p[0], p[1], 0, 1)),
            new LawForm("beta", List.of(MEAN, SD, RANGE), p -> Laws.betaByMoments(p[0], p[1], p[2], p[3])),
            new LawForm("gamma", List.of(SHAPE, SCALE), p -> Laws.gamma(p[0], p[1])),
            new LawForm("gamma", List.of(MEAN, SD), p -> Laws.gammaByMoments(p[0], p[1])));

    /** Each form that starts with a mean and an sd also gets one with a coefficient of variation. */
    private static List<LawForm> withCov(LawForm... forms) {
        return Stream.of(forms)
                .flatMap(form -> form.keys.contains(SD)
                        ? Stream.of(
                                form,
                                new LawForm(
                                        form.family,
                                        Lists.map(form.keys, key -> key.equals(SD) ? COV : key),
                                        form.maker.compose(LawForm::withSd)))
                        : Stream.of(form))
                .toList();
    }

    private static double[] withSd(double[] withCov) {
        if (!(withCov[1] > 0 && withCov[0] != 0)) {
            throw new IllegalArgumentException("cov must be above 0, with a mean that is not 0");
        }
        return Rows.with(withCov, 1, withCov[1] * Math.abs(withCov[0]));
    }

    static List<String> names() {
        return ALL.stream().map(LawForm::family).distinct().toList();
    }

    static List<Option<?>> allKeys() {
        return keysOf(ALL);
    }

    static List<Option<?>> keysOf(String family) {
        return keysOf(formsOf(family));
    }

    /** Whichever form of the family has exactly the keys given. */
    static LawForm of(String input, String family, Settings settings) {
        List<Option<?>> given = keysOf(family).stream().filter(settings::has).toList();
        List<LawForm> forms = formsOf(family);
        LawForm form = forms.stream()
                .filter(each -> Set.copyOf(each.keys).equals(Set.copyOf(given)))
                .findFirst()
                .orElseThrow(() -> settings.place()
                        .refuse(
                                "The " + family + " law of '" + input + "' is not defined"
                                        + (given.isEmpty() ? " without its parameters." : " by " + list(given) + "."),
                                "Give "
                                        + forms.stream()
                                                .map(each -> list(each.keys))
                                                .collect(Collectors.joining("; or "))
                                        + (FittedLaw.families().contains(family)
                                                ? "; or 'data', with measurements."
                                                : ".")));
        if (given.contains(EDGES)
                && settings.get(EDGES).size() != settings.get(COUNTS).size() + 1) {
            throw settings.placeOf(EDGES)
                    .refuse(
                            "The histogram law of '" + input
                                    + "' is impossible: edges must be one more than the classes between them.",
                            "Give one count for each class.");
        }
        return form;
    }

    private static List<LawForm> formsOf(String family) {
        return ALL.stream().filter(form -> form.family.equals(family)).toList();
    }

    private static List<Option<?>> keysOf(List<LawForm> forms) {
        return forms.stream()
                .<Option<?>>flatMap(form -> form.keys.stream())
                .distinct()
                .toList();
    }

    private static String list(List<? extends Option<?>> keys) {
        return keys.stream().map(key -> "'" + key.name() + "'").collect(Collectors.joining(" and "));
    }

    private static Option<List<LawTerm>> number(String name, String help) {
        return Option.optional(name, LawTerm.ONE, help);
    }
}
