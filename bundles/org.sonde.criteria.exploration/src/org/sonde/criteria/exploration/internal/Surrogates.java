package org.sonde.criteria.exploration.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;

/** Models of several outputs at once. The estimate is the Q² of the worst. */
record Surrogates(List<String> names, List<Goal> each) implements Goal {

    @Override
    public String quantity() {
        return "Least share of the variance that the models of " + String.join(", ", names) + " predict (Q²)";
    }

    @Override
    public Optional<String> yardstick() {
        return Optional.of("the variance of each output");
    }

    @Override
    public boolean answersFromATable() {
        return true;
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return each.stream().flatMap(one -> one.interests(seed).stream()).toList();
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new Together(names, Lists.map(each, one -> one.assess(models, tolerance, seed)));
    }

    /** Each table gets a column for the output. The keys of each output are under {@code outputs}. */
    private record Together(List<String> names, List<Belief> beliefs) implements Belief {
        @Override
        public Findings findings() {
            List<Findings> all = Lists.map(beliefs, Belief::findings);
            return new Findings(
                    all.stream()
                            .flatMap(one -> one.estimate().stream())
                            .min(Comparator.comparingDouble(Estimate::value)),
                    all.stream().allMatch(Findings::precise),
                    List.of(),
                    all.stream()
                            .flatMap(one -> one.warnings().stream())
                            .distinct()
                            .toList());
        }

        /** The runs serve the outputs that are not yet predicted well enough. */
        @Override
        public Scope scope() {
            Map<Integer, Posterior> models = new LinkedHashMap<>();
            List<Belief> open =
                    Lists.filter(beliefs, belief -> !belief.findings().precise());
            // The variance of a curve's model has no unit, so it cannot be added to the others'. It has its turn after
            // them.
            List<Belief> numbers =
                    Lists.filter(open, belief -> !belief.scope().models().containsKey(OwnModelGoal.OUTPUT));
            (open.isEmpty() ? beliefs : numbers.isEmpty() ? open.subList(0, 1) : numbers)
                    .forEach(belief -> models.putAll(belief.scope().models()));
            return new Scope(
                    beliefs.get(0).scope().space(),
                    models,
                    beliefs.get(0).scope().seed());
        }

        @Override
        public boolean isLimited() {
            return beliefs.stream().anyMatch(Belief::isLimited);
        }

        @Override
        public List<Detail> details() {
            Map<String, Detail> joined = new LinkedHashMap<>();
            for (int k = 0; k < names.size(); k++) {
                List<Object> output = List.of(names.get(k));
                for (Detail own : beliefs.get(k).details()) {
                    joined.put(
                            own.key(),
                            new Detail(
                                    own.key(),
                                    own.title()
                                            .replaceFirst(
                                                    Pattern.quote(" " + names.get(k)) + "(?= |$).*", " each output"),
                                    own.note(),
                                    Lists.concat(
                                            List.of(Detail.Column.of("output", "Output", Detail.Kind.TEXT)),
                                            own.columns()),
                                    Lists.concat(
                                            joined.containsKey(own.key())
                                                    ? joined.get(own.key()).rows()
                                                    : List.of(),
                                            Lists.map(own.rows(), row -> Lists.concat(output, row))),
                                    own.sideways()));
                }
            }
            return List.copyOf(joined.values());
        }

        @Override
        public List<Plot> plots() {
            return beliefs.stream().flatMap(belief -> belief.plots().stream()).toList();
        }

        @Override
        public Map<String, Object> keys() {
            Map<String, Object> outputs = new LinkedHashMap<>();
            IntStream.range(0, names.size())
                    .forEach(k -> outputs.put(names.get(k), beliefs.get(k).keys()));
            Map<String, Object> keys = new LinkedHashMap<>(Map.of("outputs", outputs));
            findings().estimate().ifPresent(worst -> keys.put("q2", worst.value()));
            if (isLimited()) {
                keys.put("limited-by", "noise");
            }
            return keys;
        }
    }
}
