package org.sonde.numerics;

import java.util.SplittableRandom;

/**
 * A node in a tree of random streams. Each use derives its own seed by name, so that what it draws does not depend
 * on what was drawn before it, by which thread, or before which restart.
 */
public record Seed(long value) {
    public Seed derive(String purpose) {
        return derive(purpose.hashCode());
    }

    public Seed derive(long index) {
        return new Seed(new SplittableRandom(new SplittableRandom(value).nextLong() + index).nextLong());
    }

    public RandomStream stream() {
        return new RandomStream(value);
    }
}
