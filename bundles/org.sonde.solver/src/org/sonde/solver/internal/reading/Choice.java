package org.sonde.solver.internal.reading;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonde.solver.RunFailedException;

/** Keeps the match that a rule selects, among those found so far. */
final class Choice {
    /** Which blocks count, where a file has several under the same anchor. */
    enum Blocks {
        ALL,
        FIRST,
        LAST
    }

    /** A match, and the name of its file. */
    record Hit(String file, Finder.Found found) {
        String place() {
            return file + ", line " + found.line() + ": " + RunFailedException.quote(found.text());
        }

        double value(String output) throws RunFailedException {
            try {
                return found.value().get();
            } catch (UnclearNumberException unclear) {
                throw new RunFailedException("The value of '" + output + "' is " + unclear.getMessage() + " in "
                        + place() + "." + unclear.fix());
            }
        }
    }

    private final String output;
    private final Match match;
    private final Blocks wanted;
    private @Nullable Hit first;
    private @Nullable Hit latest;
    private @Nullable Hit chosen;
    private @Nullable RunFailedException unreadable;
    private long matches;
    private long blocks;
    private double extreme;

    Choice(String output, Match match, Blocks wanted) {
        this.output = output;
        this.match = match;
        this.wanted = wanted;
    }

    /** Returns whether later matches can still change the choice. */
    boolean take(Hit hit) {
        if (hit.found.block() == hit.found.line()) {
            if (blocks > 0 && wanted == Blocks.FIRST) {
                return false;
            }
            if (wanted == Blocks.LAST) {
                matches = 0;
                blocks = 0;
                chosen = null;
                unreadable = null;
            }
            blocks++;
        }
        first = matches++ == 0 ? hit : first;
        latest = hit;
        if (match.isExtreme()) {
            rank(hit);
        } else if (match.kind() == Match.Kind.LAST || matches == match.position()) {
            chosen = hit;
        }
        return wanted == Blocks.LAST || unreadable == null && (matches != match.position() || match.total() > 0);
    }

    private void rank(Hit hit) {
        try {
            double rank = match.rank(hit.value(output));
            if (chosen == null || rank > extreme) {
                chosen = hit;
                extreme = rank;
            }
        } catch (RunFailedException failure) {
            unreadable = unreadable == null ? failure : unreadable;
        }
    }

    long matches() {
        return matches;
    }

    /** {@code files} names those that were searched. */
    Hit chosen(String files) throws RunFailedException {
        if (unreadable != null) {
            throw unreadable;
        }
        if (chosen == null || match.total() > 0 && matches != match.total()) {
            throw new RunFailedException(
                    "The rule for '" + output + "' should match " + Math.max(match.total(), match.position())
                            + " lines of " + files + ", and matches " + matches + ".");
        }
        return chosen;
    }

    /**
     * Among what the match was chosen, such as ", the greatest of 12 rows on lines 4 to 15"; empty if it was the only
     * one.
     */
    String among() {
        if (matches < 2 && blocks == 0 || match.kind() == Match.Kind.NTH) {
            return "";
        }
        return ", the " + match.words().replace("-", " in ") + " of " + matches
                + (blocks == 0 ? " matches" : matches == 1 ? " row" : " rows")
                + (blocks > 1 ? " in " + blocks + " blocks" : "") + " on lines "
                + Objects.requireNonNull(first).found.line() + " to "
                + Objects.requireNonNull(latest).found.line();
    }

    /** The first match, if there are several lines or several blocks. */
    Optional<Hit> rival() {
        return Optional.ofNullable(first).filter(any -> blocks == 0 ? matches > 1 : blocks > 1);
    }
}
