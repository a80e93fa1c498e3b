package org.sonde.options.code;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A number or a vector that follows from the inputs of one point. Each part of a model writes itself as terms, and a
 * writer for each language turns them into code. Where a vector meets a number, the number counts for each entry.
 */
public final class Term {
    private static final AtomicLong COUNT = new AtomicLong();
    private static final double[][] NO_DATA = {};

    /** How a term follows from its operands and its data. */
    public enum Kind {
        /** The only entry of the data. */
        NUMBER,
        /** The input whose index is the only entry of the data. */
        INPUT,
        /** The only row of the data. */
        TABLE,
        /** An operator, "if", or a function of C's math.h, entry by entry. */
        CALL,
        /** The entry of a table at each whole value of the second operand, which is kept within the table. */
        LOOKUP,
        /** The entries of the operand whose indices are the only row of the data. */
        PICK,
        /** The entries of all the operands. */
        JOIN,
        /** The sum of the products of two vectors' entries. */
        DOT,
        /** The least entry of the operand. */
        LEAST,
        /** The data times the operand. Its rows are all whole, or form a lower triangle. */
        PRODUCT,
        /** The squared distance of the operand from each row of the data. */
        DISTANCES
    }

    private final long serial = COUNT.incrementAndGet();
    private final Kind kind;
    private final String function;
    private final List<Term> operands;
    private final double[][] data;
    private final int size;
    private String name = "";

    private Term(Kind kind, String function, List<Term> operands, double[][] data, int size) {
        this.kind = kind;
        this.function = function;
        this.operands = operands;
        this.data = data;
        this.size = size;
    }

    public static Term of(double value) {
        return new Term(Kind.NUMBER, "", List.of(), new double[][] {{value}}, 0);
    }

    public static Term input(int index) {
        return new Term(Kind.INPUT, "", List.of(), new double[][] {{index}}, 0);
    }

    public static Term table(String name, double[] values) {
        return new Term(Kind.TABLE, "", List.of(), new double[][] {values}, values.length).named(name);
    }

    /** A comparison gives a condition, which only {@link #choose} may take. */
    public static Term call(String function, Term... operands) {
        return new Term(
                Kind.CALL,
                function,
                List.of(operands),
                NO_DATA,
                Stream.of(operands).mapToInt(Term::size).max().orElse(0));
    }

    public static Term join(List<Term> parts) {
        return new Term(
                Kind.JOIN,
                "",
                List.copyOf(parts),
                NO_DATA,
                parts.stream().mapToInt(part -> Math.max(1, part.size)).sum());
    }

    /** The sum of at least one term. */
    public static Term total(List<Term> terms) {
        return terms.stream().reduce(Term::plus).orElseThrow();
    }

    /**
     * Names the variable that holds it, unless it has a name. The name is of lower-case ASCII letters and underscores.
     */
    public Term named(String word) {
        name = name.isEmpty() ? word : name;
        return this;
    }

    public Term plus(Term other) {
        return call("+", this, other);
    }

    public Term plus(double value) {
        return value == 0 ? this : call(value < 0 ? "-" : "+", this, of(Math.abs(value)));
    }

    public Term minus(Term other) {
        return call("-", this, other);
    }

    public Term times(Term other) {
        return call("*", this, other);
    }

    public Term times(double factor) {
        return factor == 1 ? this : of(factor).times(this);
    }

    public Term over(Term other) {
        return call("/", this, other);
    }

    public Term over(double divisor) {
        return divisor == 1 ? this : over(of(divisor));
    }

    public Term squared() {
        return times(this);
    }

    public Term apply(String other) {
        return call(other, this);
    }

    public Term atLeast(double least) {
        return call("fmax", this, of(least));
    }

    public Term atMost(double most) {
        return call("fmin", this, of(most));
    }

    /** The condition that it compares so with a number, as in {@code is("<", 0)}. */
    public Term is(String comparison, double value) {
        return call(comparison, this, of(value));
    }

    /** One of two terms, by this condition. */
    public Term choose(Term then, Term otherwise) {
        return call("if", this, then, otherwise);
    }

    /** The entry of a table at its nearest whole value, from 0 on. */
    public Term indexing(Term table) {
        return new Term(Kind.LOOKUP, "", List.of(table, this), NO_DATA, size);
    }

    public Term pick(int[] indices) {
        return new Term(
                Kind.PICK,
                "",
                List.of(this),
                new double[][] {Arrays.stream(indices).asDoubleStream().toArray()},
                indices.length);
    }

    /** Whether it picks entries that follow each other. */
    public boolean isSlice() {
        return kind == Kind.PICK && IntStream.range(0, size).allMatch(i -> data[0][i] == data[0][0] + i);
    }

    public Term dot(Term other) {
        return new Term(Kind.DOT, "", List.of(this, other), NO_DATA, 0);
    }

    public Term squaredLength() {
        return dot(this);
    }

    public Term least() {
        return new Term(Kind.LEAST, "", List.of(this), NO_DATA, 0);
    }

    /** A matrix times this vector. */
    public Term multipliedBy(double[][] rows) {
        return new Term(Kind.PRODUCT, "", List.of(this), rows, rows.length);
    }

    public Term squaredDistances(double[][] rows) {
        return new Term(Kind.DISTANCES, "", List.of(this), rows, rows.length);
    }

    /** All the terms that some need, each after its operands. */
    public static List<Term> needed(List<Term> results) {
        Set<Term> found = new TreeSet<>(Comparator.comparingLong(term -> term.serial));
        Deque<Term> open = new ArrayDeque<>(results);
        while (!open.isEmpty()) {
            Term next = open.pop();
            if (found.add(next)) {
                open.addAll(next.operands);
            }
        }
        return List.copyOf(found);
    }

    public Kind kind() {
        return kind;
    }

    public String function() {
        return function;
    }

    public List<Term> operands() {
        return operands;
    }

    /** Not copied. */
    public double[][] data() {
        return data;
    }

    /** The number of a vector's entries; 0 for a number. */
    public int size() {
        return size;
    }

    /** Empty if it has none. */
    public String name() {
        return name;
    }
}
