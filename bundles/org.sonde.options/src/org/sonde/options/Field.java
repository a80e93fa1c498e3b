package org.sonde.options;

import java.util.List;

/**
 * The kind of form field that suits a type of value.
 *
 * @param choices the words of a {@link Kind#CHOICE}
 * @param byOutput whether the keys of {@link Kind#PAIRS} or {@link Kind#GROUPS} are the study's outputs
 */
public record Field(Kind kind, List<String> choices, boolean byOutput) {
    /** What a field holds. */
    public enum Kind {
        /** A single value, typed in. */
        TEXT,
        CHOICE,
        FILE,
        /** The name of one of the study's outputs. */
        OUTPUT,
        /** A list of single values. */
        WORDS,
        /** A list of numbers, in which {@code null} may stand. */
        NUMBERS,
        FILES,
        /** Keys of the user's choosing, each with a single value. */
        PAIRS,
        /** Keys of the user's choosing, each with a group of options. */
        GROUPS,
        /** A list of groups of options. */
        ITEMS,
        /** Anything else, which is typed in as YAML. */
        OTHER;

        public Field field() {
            return new Field(this, List.of(), false);
        }
    }
}
