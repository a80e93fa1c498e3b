package org.sonde.design.goal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/** A scorer made of two functions: one scores single points, and the other scores a batch. */
public record SimpleScorer(boolean lowerIsBetter, Function<Points, double[]> singly, ToDoubleFunction<Points> together)
        implements Scorer {
    /** Candidates are scored in blocks of this size, to limit the memory that their covariances take. */
    private static final int BLOCK = 512;

    @Override
    public double[] score(Points candidates) {
        return IntStream.iterate(0, from -> from < candidates.size(), from -> from + BLOCK)
                .mapToObj(from -> singly.apply(candidates.slice(from, Math.min(candidates.size(), from + BLOCK))))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public double scoreTogether(Points batch) {
        return together.applyAsDouble(batch);
    }
}
