package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.options.Fingerprint;
import org.sonde.options.text.Decimals;
import org.sonde.solver.RunFailedException;

/**
 * Reads a curve from a run's files. One finder gives its values and another its abscissa, and their matches pair up in
 * order.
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
                        + List.of(blocks, falling, reach.map(Object::toString).orElse(""))
                        + (declared.loops() ? "loops" : ""));
    }

    @Override
    public Reading read(Path folder, double[] known, Map<String, Curve> curves) throws RunFailedException {
        Series ys = series(values, output(), folder);
        Series xs = series(abscissa, declared.along(), folder);
        if (xs.count != ys.count) {
            throw new RunFailedException(
                    "The curve '" + output() + "' is cut short, or its rule is wrong: " + source.name() + " has "
                            + ys.count + " of its values, and " + xs.count + " values of " + declared.along() + ".");
        }
        double[] x = xs.numbers();
        double[] y = ys.numbers();
        requireTwoColumns(x, y);
        (xs.faultAt <= ys.faultAt ? xs : ys).requireNoFault();
        if (Arrays.stream(x).allMatch(each -> each == x[0])) {
            throw new RunFailedException(
                    "The curve '" + output() + "' is cut short, or its rule is wrong: it has only one value of "
                            + declared.along() + ", in " + xs.first().place() + ".");
        }
        Curve curve = Curve.path(x, y);
        if (reach.isPresent() && !curve.covers(reach.get())) {
            throw new RunFailedException("The curve '" + output() + "' is cut short: it has " + curve + " in "
                    + source.name() + ", and " + declared.along() + " must reach " + Decimals.exact(reach.get()) + ".");
        }
        return new Reading(
                curve,
                ys.first().place() + ", and on to line " + ys.last().found().line(),
                List.of());
    }

    /** A column's name is sought in any letter case, so that t may find T. */
    private void requireTwoColumns(double[] x, double[] y) throws RunFailedException {
        if (values instanceof CsvFinder first
                && abscissa instanceof CsvFinder second
                && first.column().equalsIgnoreCase(second.column())
                && Arrays.equals(x, y)) {
            throw new RunFailedException("In " + source.name() + ", " + abscissa.noun() + " for the " + declared.along()
                    + " of '" + output() + "' is the column of its values. Check the names of the columns.");
        }
    }

    private RunFailedException backwards(Choice.Hit last, Choice.Hit hit, int index, double before, double now) {
        boolean newBlock = hit.found().block() != last.found().block();
        return new RunFailedException(
                "The " + declared.along() + " of the curve '" + output() + "' goes backwards, from "
                        + Decimals.exact(before) + " to " + Decimals.exact(now)
                        + ", in " + hit.place() + ". "
                        + (newBlock
                                ? "A new block starts there. Say which is meant with 'block': first or last."
                                : index == 1 && !falling
                                        ? "If it falls all the way, add 'falling: true' under 'along'."
                                        : "Check that the rule reads the right column, and that the file holds only one curve. If it is a loop, give the output 'loops: true'."));
    }

    /**
     * The numbers that one finder gives, and the first fault among them. The matches themselves would fill the memory.
     */
    private final class Series {
        private final String name;
        private final boolean ordered;
        private double[] numbers = new double[16];
        private int count;
        private Choice.@Nullable Hit first;
        private Choice.@Nullable Hit last;
        private @Nullable RunFailedException fault;
        private int faultAt = Integer.MAX_VALUE;

        Series(String name, boolean ordered) {
            this.name = name;
            this.ordered = ordered;
        }

        void clear() {
            count = 0;
            fault = null;
            faultAt = Integer.MAX_VALUE;
        }

        void add(Choice.Hit hit) {
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            try {
                numbers[count] = Double.NaN;
                numbers[count] = hit.value(name);
                double rise = count == 0 ? 0 : numbers[count] - numbers[count - 1];
                if (ordered && fault == null && (falling ? rise > 0 : rise < 0)) {
                    fault = backwards(last(), hit, count, numbers[count - 1], numbers[count]);
                }
            } catch (RunFailedException unreadable) {
                fault = fault == null ? unreadable : fault;
            }
            faultAt = fault == null ? faultAt : Math.min(faultAt, count);
            first = count++ == 0 ? hit : first;
            last = hit;
        }

        void requireNoFault() throws RunFailedException {
            if (fault != null) {
                throw faultAt > 0 && faultAt == count - 1 && Double.isNaN(numbers[faultAt])
                        ? new RunFailedException(
                                "The curve '" + output() + "' is cut short at its last row. " + fault.getMessage())
                        : fault;
            }
        }

        /** In the order of a rising abscissa. */
        double[] numbers() {
            return IntStream.range(0, count)
                    .mapToDouble(i -> numbers[falling ? count - 1 - i : i])
                    .toArray();
        }

        Choice.Hit first() {
            return Objects.requireNonNull(first);
        }

        Choice.Hit last() {
            return Objects.requireNonNull(last);
        }
    }

    /** The matches of the blocks that count, without the titles above the first point, and without comments. */
    private Series series(Finder finder, String name, Path folder) throws RunFailedException {
        Series hits = new Series(name, !name.equals(output()) && !declared.loops());
        new FileSearch(output(), source, notation).run(finder, folder, hit -> {
            if (hit.found().block() == hit.found().line() && hits.count > 0) {
                if (blocks == Choice.Blocks.FIRST) {
                    return false;
                }
                if (blocks == Choice.Blocks.LAST) {
                    hits.clear();
                }
            }
            if (!isRemark(hit.found(), hits.count == 0)) {
                hits.add(hit);
            }
            return hits.count <= Curve.MOST_POINTS;
        });
        if (hits.count > Curve.MOST_POINTS) {
            throw new RunFailedException(
                    "The curve '" + output() + "' has more than a million points. Make the solver write fewer.");
        }
        if (hits.count == 0) {
            throw new RunFailedException("No line of " + source.name() + " has a number that matches " + finder.noun()
                    + " for " + (finder == values ? "" : "the " + declared.along() + " of ") + "'" + output() + "'.");
        }
        return hits;
    }

    /**
     * Only a rule that takes every line of a table meets remarks. A line that an anchor or a regex has matched is
     * always a point.
     */
    private boolean isRemark(Finder.Found found, boolean atTheTop) {
        boolean everyLine = values instanceof CsvFinder
                || values instanceof AnchorFinder rows && rows.anchor().text().isEmpty();
        return everyLine
                && (found.text().stripLeading().startsWith("#")
                        || atTheTop && Fields.of(found.text()).stream().noneMatch(Fields.Field::standsForNumber));
    }
}
