package org.sonde.numerics;

import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random numbers that are the same on every JDK. Not for use by two threads. */
public final class RandomStream {
    private final SplittableRandom source;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    RandomStream(long seed) {
        source = new SplittableRandom(seed);
        gaussian = ZigguratSampler.NormalizedGaussian.of(source::nextLong);
    }

    public long bits() {
        return source.nextLong();
    }

    /** Uniform on (0, 1), ends excluded. */
    public double uniform() {
        return ((source.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Uniform on 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) (uniform() * bound);
    }

    public double normal() {
        return gaussian.sample();
    }

    /** Independent standard normal numbers. */
    public double[] normals(int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = gaussian.sample();
        }
        return values;
    }
}
