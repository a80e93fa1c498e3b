package org.sonde.options.expression;

import java.util.HashSet;
import java.util.Set;

/**
 * What decides whether a formula gives a whole number or a real one. The rules are Python's, since templates for
 * dprepro rely on them.
 *
 * @param variables those that must be whole for the result to be whole
 * @param realOperation whether a division, or a function such as sqrt, reaches the result
 * @param realLiteral whether a number with a point or an exponent does
 */
public record Typing(Set<Integer> variables, boolean realOperation, boolean realLiteral) {
    static final Typing WHOLE = new Typing(Set.of(), false, false);
    static final Typing REAL_OPERATION = new Typing(Set.of(), true, false);
    static final Typing REAL_LITERAL = new Typing(Set.of(), false, true);

    static Typing ofVariable(int index) {
        return new Typing(Set.of(index), false, false);
    }

    /** The typing of a result to which both contribute. */
    Typing and(Typing other) {
        Set<Integer> both = new HashSet<>(variables);
        both.addAll(other.variables);
        return new Typing(both, realOperation || other.realOperation, realLiteral || other.realLiteral);
    }
}
