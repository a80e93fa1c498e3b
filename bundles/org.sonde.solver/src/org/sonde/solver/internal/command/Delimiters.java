package org.sonde.solver.internal.command;

import java.util.regex.Pattern;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/** The marks before and after a placeholder. */
record Delimiters(String open, String close) {
    static final Delimiters BRACES = new Delimiters("{", "}");
    static final ValueType<Delimiters> TYPE = ValueTypes.listOf(ValueTypes.TEXT, "a list")
            .where(
                    pair -> pair.size() == 2
                            && pair.stream().allMatch(mark -> mark.matches("[\\p{Punct}&&[^\\\\]]{1,8}")),
                    "two marks of punctuation in quotes, such as ['<<', '>>']")
            .map(pair -> new Delimiters(pair.get(0), pair.get(1)));

    /**
     * Matches a line end; an escaped delimiter, in group 1; or a placeholder's inside in group 2, and its end in 3 if
     * it has one.
     */
    Pattern tokens() {
        String either = Pattern.quote(open) + "|" + Pattern.quote(close);
        return Pattern.compile("\\\\(" + either + ")|" + Pattern.quote(open) + "((?:(?!\\\\?(?:" + either
                + "))[^\\r\\n])*+)(" + Pattern.quote(close) + ")?|\\r\\n?|\\n");
    }
}
