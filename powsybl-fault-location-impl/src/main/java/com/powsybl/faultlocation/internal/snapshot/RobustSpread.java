package com.powsybl.faultlocation.internal.snapshot;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The standard deviation of residuals of which a minority are gross errors. It starts from their median, and then takes the RMS of those
 * within a few standard deviations until no more join. The median alone would miss the long tail that real errors have.
 */
public final class RobustSpread {

    /** A residual beyond this many standard deviations is a gross error: chance gives one in 16,000. */
    static final double GROSS_ERROR = 4;

    /** With fewer lines than this, one or two wrong ones would pass for the accuracy of all. */
    static final int FEWEST_LINES = 8;

    /** The median modulus of a normal error, in standard deviations. */
    private static final double MEDIAN_ERROR = 0.6745;

    private RobustSpread() {
    }

    /** Empty if the residuals are too few. They must be finite. */
    public static OptionalDouble of(double[] residuals) {
        if (residuals.length < FEWEST_LINES) {
            return OptionalDouble.empty();
        }
        double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
        double sigma = sizes[(sizes.length - 1) / 2] / MEDIAN_ERROR;
        double squares = 0;
        int count = 0;
        while (count < sizes.length && sizes[count] <= GROSS_ERROR * sigma) {
            while (count < sizes.length && sizes[count] <= GROSS_ERROR * sigma) {
                squares += sizes[count] * sizes[count];
                count++;
            }
            sigma = Math.sqrt(squares / count);
        }
        return OptionalDouble.of(sigma);
    }
}
