package com.powsybl.faultlocation.benchmarks.accuracy;

import java.util.List;
import java.util.SplittableRandom;

/** The random choices of one seed. */
final class Dice {

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** Uniform in the logarithm, for sizes. */
    double size(double low, double high) {
        return Math.exp(uniform(Math.log(low), Math.log(high)));
    }

    /** A factor around 1. */
    double error(double sigma) {
        return 1 + sigma * random.nextGaussian();
    }

    boolean heads() {
        return random.nextBoolean();
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    long seed() {
        return random.nextInt();
    }
}
