package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.options.Fingerprint;
import org.sonde.options.text.Decimals;
import org.sonde.solver.RunFailedException;

/**
 * Reads a curve from a run's files. One finder gives its values and another its abscissa, and their matches pair up in order.
 *
 * @param falling whether the solver writes the abscissa from its greatest value down
 * @param reach the value that the abscissa must reach
 */
record CurveRule(
        CurveOutput declared,
        Source source,
        Finder values,
        Finder abscissa,
        Notation notation,
        Choice.Blocks blocks,
        boolean falling,
        Optional<Double> reach)
        implements Rule {
    @Override
    public String output() {
        return declared.name();
    }

    @Override
    public Optional<Source> files() {
        return Optional.of(source);
    }

    @Override
    public void addTo(Fingerprint fingerprint, Map<String, String> formerNames) {
        fingerprint
                .add(source.signature())
                .add(values.signature())
                .add(abscissa.signature())
                .add(notation.signature()
                        + List.of(blocks, falling, reach.map(Object::toString).orElse("")));
    }

    @Override
    public Reading read(Path folder, double[] known, Map<String, Curve> curves) throws RunFailedException {
        List<Choice.Hit> ys = hits(values, folder);
        List<Choice.Hit> xs = hits(abscissa, folder);
        if (xs.size() != ys.size()) {
            throw new RunFailedException(
                    "The curve '" + output() + "' is cut short, or its rule is wrong: " + source.name() + " has "
                            + ys.size() + " of its values, and " + xs.size() + " values of " + declared.along() + ".");
        }
        requireTwoColumns(xs, ys);
        double[] x = new double[xs.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            int at = falling ? x.length - 1 - i : i;
            x[at] = number(xs, i, declared.along());
            y[at] = number(ys, i, output());
            if (i > 0 && (falling ? x[at] > x[at + 1] : x[at] < x[at - 1])) {
                throw backwards(xs, i, x[falling ? at + 1 : at - 1], x[at]);
            }
        }
        if (x[0] == x[x.length - 1]) {
            throw new RunFailedException(
                    "The curve '" + output() + "' is cut short, or its rule is wrong: it has only one value of "
                            + declared.along() + ", in " + xs.get(0).place() + ".");
        }
        Curve curve = new Curve(x, y);
        if (reach.isPresent() && !curve.covers(reach.get())) {
            throw new RunFailedException("The curve '" + output() + "' is cut short: it has " + curve + " in "
                    + source.name() + ", and " + declared.along() + " must reach " + Decimals.exact(reach.get()) + ".");
        }
        return new Reading(
                curve,
                ys.get(0).place() + ", and on to line "
                        + ys.get(ys.size() - 1).found().line(),
                List.of());
    }

    /** A column's name is sought in any letter case, so that t may find T. */
    private void requireTwoColumns(List<Choice.Hit> xs, List<Choice.Hit> ys) throws RunFailedException {
        if (values instanceof CsvFinder first
                && abscissa instanceof CsvFinder second
                && first.column().equalsIgnoreCase(second.column())
                && number(xs, 0, declared.along()) == number(ys, 0, output())
                && number(xs, xs.size() - 1, declared.along()) == number(ys, ys.size() - 1, output())) {
            throw new RunFailedException("In " + source.name() + ", " + abscissa.noun() + " for the " + declared.along()
                    + " of '" + output() + "' is the column of its values. Check the names of the columns.");
        }
    }

    private RunFailedException backwards(List<Choice.Hit> xs, int index, double before, double now) {
        boolean newBlock =
                xs.get(index).found().block() != xs.get(index - 1).found().block();
        return new RunFailedException(
                "The " + declared.along() + " of the curve '" + output() + "' goes backwards, from "
                        + Decimals.exact(before) + " to " + Decimals.exact(now)
                        + ", in " + xs.get(index).place() + ". "
                        + (newBlock
                                ? "A new block starts there. Say which is meant with 'block': first or last."
                                : index == 1 && !falling
                                        ? "If it falls all the way, add 'falling: true' under 'along'."
                                        : "Check that the rule reads the right column, and that the file holds only one curve."));
    }

    private double number(List<Choice.Hit> hits, int index, String name) throws RunFailedException {
        try {
            return hits.get(index).value(name);
        } catch (RunFailedException unreadable) {
            throw index > 0 && index == hits.size() - 1
                    ? new RunFailedException(
                            "The curve '" + output() + "' is cut short at its last row. " + unreadable.getMessage())
                    : unreadable;
        }
    }

    /** The matches of the blocks that count, without the titles above the first point, and without comments. */
    private List<Choice.Hit> hits(Finder finder, Path folder) throws RunFailedException {
        List<Choice.Hit> hits = new ArrayList<>();
        new FileSearch(output(), source, notation).run(finder, folder, hit -> {
            if (hit.found().block() == hit.found().line() && !hits.isEmpty()) {
                if (blocks == Choice.Blocks.FIRST) {
                    return false;
                }
                if (blocks == Choice.Blocks.LAST) {
                    hits.clear();
                }
            }
            if (!isRemark(hit.found(), hits.isEmpty())) {
                hits.add(hit);
            }
            return hits.size() <= Curve.MOST_POINTS;
        });
        if (hits.size() > Curve.MOST_POINTS) {
            throw new RunFailedException(
                    "The curve '" + output() + "' has more than a million points. Make the solver write fewer.");
        }
        if (hits.isEmpty()) {
            throw new RunFailedException("No line of " + source.name() + " has a number that matches " + finder.noun()
                    + " for " + (finder == values ? "" : "the " + declared.along() + " of ") + "'" + output() + "'.");
        }
        return hits;
    }

    /** Only a rule that takes every line of a table meets remarks. A line that an anchor or a regex has matched is always a point. */
    private boolean isRemark(Finder.Found found, boolean atTheTop) {
        boolean everyLine = values instanceof CsvFinder
                || values instanceof AnchorFinder rows && rows.anchor().text().isEmpty();
        return everyLine
                && (found.text().stripLeading().startsWith("#")
                        || atTheTop && Fields.of(found.text()).stream().noneMatch(Fields.Field::standsForNumber));
    }
}
