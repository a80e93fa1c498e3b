package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Curve;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;

/**
 * Reads one output from a run's files.
 *
 * @param decided whether the user has said which of several matches, or of several blocks, is meant
 */
record FileRule(
        String output,
        Source source,
        Finder finder,
        Notation notation,
        Match match,
        Choice.Blocks blocks,
        boolean decided)
        implements Rule {
    @Override
    public void addTo(Fingerprint fingerprint, Map<String, String> formerNames) {
        fingerprint
                .add(source.signature())
                .add(finder.signature())
                .add(match.words() + notation.signature() + (blocks == Choice.Blocks.ALL ? "" : ", " + blocks));
    }

    @Override
    public Optional<Source> files() {
        return Optional.of(source);
    }

    @Override
    public Reading read(Path folder, double[] known, Map<String, Curve> curves) throws RunFailedException {
        List<String> doubts = new ArrayList<>();
        Choice choice = search(finder, folder);
        Optional<Finder> fallback = finder.fallback();
        if (choice.matches() == 0 && fallback.isPresent()) {
            choice = search(fallback.get(), folder);
            doubts.add("For '" + output + "', " + finder.noun()
                    + " is found only as a part of a longer word. Write the whole word.");
        }
        if (choice.matches() == 0) {
            throw new RunFailedException(
                    "No line of " + source.name() + " matches " + finder.noun() + " for '" + output + "'.");
        }
        Choice.Hit chosen = choice.chosen(source.name());
        choice.rival()
                .filter(any -> !decided)
                .ifPresent(
                        rival -> doubts.add(
                                rival.found().block() == 0
                                        ? "Other lines match the rule for '" + output + "' too, such as "
                                                + rival.place()
                                                + ". The last is used. Make the rule stricter, or say which is meant with 'match'."
                                        : "Several blocks match the rule for '" + output
                                                + "', and the rows of all of them are used. Say which is meant with 'block': first, last or all."));
        if (match.isExtreme()
                && choice.matches() == 1
                && chosen.found().block() == 0
                && finder instanceof AnchorFinder) {
            doubts.add("The rule for '" + output + "' takes the " + match.words()
                    + " of a single line. For all the rows of a table, add 'block: true'.");
        }
        double value = chosen.value(output);
        return new Reading(
                match.kind() == Match.Kind.GREATEST_MAGNITUDE ? Math.abs(value) : value,
                chosen.place() + choice.among(),
                doubts);
    }

    private Choice search(Finder used, Path folder) throws RunFailedException {
        Choice choice = new Choice(output, match, blocks);
        new FileSearch(output, source, notation).run(used, folder, choice::take);
        return choice;
    }
}
