package org.sonde.ui.internal.widgets;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;

/** What to tell the user about a page or a file. */
public record Verdict(Level level, String text) {
    public static final Verdict NONE = new Verdict(Level.NOTE, "");

    private static final int MOST_MISTAKES = 2;

    /** From the mildest. */
    public enum Level {
        NOTE,
        WARNING,
        /** Nothing is wrong, but something is still to do. */
        PROMPT,
        ERROR
    }

    public static Verdict note(String text) {
        return new Verdict(Level.NOTE, text);
    }

    public static Verdict warning(String text) {
        return new Verdict(Level.WARNING, text);
    }

    public static Verdict prompt(String text) {
        return new Verdict(Level.PROMPT, text);
    }

    public static Verdict error(String text) {
        return new Verdict(Level.ERROR, text);
    }

    /** The first few mistakes, without their places. */
    public static Verdict of(Level level, List<Diagnostic> mistakes) {
        String more = mistakes.size() > MOST_MISTAKES ? "\nAnd " + (mistakes.size() - MOST_MISTAKES) + " more." : "";
        return mistakes.isEmpty()
                ? NONE
                : new Verdict(
                        level,
                        mistakes.stream()
                                        .limit(MOST_MISTAKES)
                                        .map(mistake -> mistake.cause() + " " + mistake.mend())
                                        .collect(Collectors.joining("\n"))
                                + more);
    }

    /** What a check says, or the reason for which it refused. */
    public static Verdict of(Supplier<Verdict> check) {
        try {
            return Catalog.installed().guarding(check);
        } catch (BadInputException refusal) {
            return of(Level.ERROR, refusal.diagnostics());
        } catch (CannotGoOnException failure) {
            return error(String.valueOf(failure.getMessage()).replace("\n  ", " "));
        }
    }

    public boolean blocks() {
        return level.compareTo(Level.PROMPT) >= 0;
    }

    /** The graver of two; this one if they are alike, unless it is empty. */
    public Verdict or(Verdict other) {
        return text.isEmpty() || other.level.compareTo(level) > 0 ? other : this;
    }
}
