package org.sonde.study.file;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** One way to state a law in a study file: its name, its keys, and the law that they make. */
record LawForm(String family, List<Option<?>> keys, Function<Settings, Law> maker) {
    static final Option<Bounds> RANGE =
            Option.optional("range", Bounds.FINITE, "The least and greatest value, such as 49, 51.");

    private static final Option<Double> MEAN = number("mean", "The mean of the variable itself.");
    private static final Option<Double> SD = number("sd", "The standard deviation of the variable itself.");
    private static final Option<Double> RATE = number("rate", "The inverse of the scale.");
    private static final Option<Double> SHAPE = number("shape", "The shape parameter.");
    private static final Option<Double> SCALE = number("scale", "The scale parameter.");
    private static final Option<Double> MODE = number("mode", "The likeliest value.");
    private static final Option<Double> ALPHA = number("alpha", "The exponent at the lower end, plus 1.");
    private static final Option<Double> BETA = number("beta", "The exponent at the upper end, plus 1.");

    private static final Option<Double> COV =
            number("cov", "In place of sd: the sd divided by the mean, such as 0.07.");
    private static final Option<Double> MU = number("mu", "The mean of its natural logarithm.");
    private static final Option<Double> SIGMA = number("sigma", "The standard deviation of its natural logarithm.");
    private static final Option<Double> LOCATION = number("location", "The location parameter.");
    private static final Option<List<Double>> EDGES =
            Option.optional("edges", ListedInputs.NUMBERS, "The ends of the classes, in rising order.");
    private static final Option<List<Double>> COUNTS =
            Option.optional("counts", ListedInputs.NUMBERS, "How many values each class has, or its share.");

    private static final List<LawForm> ALL = withCov(
            of("normal", MEAN, SD, Laws::normal),
            of("lognormal", MEAN, SD, Laws::lognormal),
            of("lognormal", MU, SIGMA, Laws::lognormalByLogarithm),
            of("gumbel", MEAN, SD, Laws::gumbel),
            of("gumbel", LOCATION, SCALE, (location, scale) -> Laws.extremeValue(location, scale, 0)),
            of("gumbel-min", MEAN, SD, Laws::gumbelOfMinima),
            of("gumbel-min", LOCATION, SCALE, Laws::gumbelOfMinimaByMode),
            of("frechet", MEAN, SD, Laws::frechetByMoments),
            of("frechet", SHAPE, SCALE, (shape, scale) -> Laws.frechet(shape, scale, 0)),
            new LawForm(
                    "frechet",
                    List.of(SHAPE, SCALE, LOCATION),
                    given -> Laws.frechet(given.get(SHAPE), given.get(SCALE), given.get(LOCATION))),
            new LawForm(
                    "gev",
                    List.of(LOCATION, SCALE, SHAPE),
                    given -> Laws.extremeValue(given.get(LOCATION), given.get(SCALE), given.get(SHAPE))),
            new LawForm(
                    "loguniform",
                    List.of(RANGE),
                    given -> Laws.loguniform(
                            given.get(RANGE).lower(), given.get(RANGE).upper())),
            new LawForm(
                    "histogram",
                    List.of(EDGES, COUNTS),
                    given -> Laws.histogram(array(given.get(EDGES)), array(given.get(COUNTS)))),
            new LawForm(
                    "uniform",
                    List.of(RANGE),
                    given -> Laws.uniform(
                            given.get(RANGE).lower(), given.get(RANGE).upper())),
            new LawForm("exponential", List.of(RATE), given -> Laws.exponential(given.get(RATE))),
            of("weibull", SHAPE, SCALE, Laws::weibull),
            of("weibull", MEAN, SD, Laws::weibullByMoments),
            new LawForm(
                    "triangular",
                    List.of(RANGE, MODE),
                    given -> Laws.triangular(
                            given.get(RANGE).lower(),
                            given.get(MODE),
                            given.get(RANGE).upper())),
            new LawForm(
                    "beta",
                    List.of(ALPHA, BETA, RANGE),
                    given -> Laws.beta(
                            given.get(ALPHA),
                            given.get(BETA),
                            given.get(RANGE).lower(),
                            given.get(RANGE).upper())),
            of("beta", ALPHA, BETA, (alpha, beta) -> Laws.beta(alpha, beta, 0, 1)),
            new LawForm(
                    "beta",
                    List.of(MEAN, SD, RANGE),
                    given -> Laws.betaByMoments(
                            given.get(MEAN),
                            sd(given),
                            given.get(RANGE).lower(),
                            given.get(RANGE).upper())),
            of("gamma", SHAPE, SCALE, Laws::gamma),
            of("gamma", MEAN, SD, Laws::gammaByMoments));

    /** Each form that has a mean and an sd also gets one with a coefficient of variation. */
    private static List<LawForm> withCov(LawForm... forms) {
        return Stream.of(forms)
                .flatMap(form -> form.keys.contains(SD)
                        ? Stream.of(
                                form,
                                new LawForm(
                                        form.family,
                                        form.keys.stream()
                                                .<Option<?>>map(key -> key.equals(SD) ? COV : key)
                                                .toList(),
                                        form.maker))
                        : Stream.of(form))
                .toList();
    }

    private static double sd(Settings given) {
        if (given.has(COV) && !(given.get(COV) > 0 && given.get(MEAN) != 0)) {
            throw new IllegalArgumentException("cov must be above 0, with a mean that is not 0");
        }
        return given.has(COV) ? given.get(COV) * Math.abs(given.get(MEAN)) : given.get(SD);
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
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

    /** The law of an input, from whichever form of the family has exactly the keys given. */
    static Law read(String input, String family, Settings settings) {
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
        try {
            Law law = form.maker.apply(settings);
            if (!(law.quantile(0.01) < law.upperQuantile(0.01)
                    && Double.isFinite(law.upperQuantile(1e-17) - law.quantile(1e-17)))) {
                throw new IllegalArgumentException("its spread is too small or too large to compute with");
            }
            return law;
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException impossible) {
            String rule = String.valueOf(impossible.getMessage());
            Place place = given.stream()
                    .filter(key -> rule.startsWith(key.name() + " "))
                    .findFirst()
                    .map(settings::placeOf)
                    .orElse(settings.place());
            throw place.refuse(
                    "The " + family + " law of '" + input + "' is impossible: " + rule + ".",
                    family.equals("lognormal") && rule.startsWith("mean")
                            ? "'mean' and 'sd' are those of the variable itself. For those of its logarithm, write 'mu' and 'sigma'."
                            : "Correct the value. For an input that does not vary, give 'value' and no law.");
        }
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

    private static String list(List<Option<?>> keys) {
        return keys.stream().map(key -> "'" + key.name() + "'").collect(Collectors.joining(" and "));
    }

    private static LawForm of(
            String family, Option<Double> first, Option<Double> second, BiFunction<Double, Double, Law> maker) {
        return new LawForm(
                family,
                List.of(first, second),
                given -> maker.apply(given.get(first), second.equals(SD) ? sd(given) : given.get(second)));
    }

    private static Option<Double> number(String name, String help) {
        return Option.optional(name, ValueTypes.NUMBER, help);
    }
}
