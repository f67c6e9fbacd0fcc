package com.powsybl.faultlocation.internal.line;

import java.util.OptionalDouble;

/**
 * Holds an overhead line's model against its length. Waves travel along it at nearly the speed of light, whatever the tower and the
 * conductor, so x and b alone say how long it is.
 */
public final class ElectricalLength {

    /** In km/s: 98 % of the speed of light. */
    private static final double WAVE_SPEED = 294_000;
    /** Conductors, sag and the rounding of a length move the result by less than this share. */
    private static final double TOLERANCE = 0.15;
    private ElectricalLength() {
    }

    /** Whether waves are slower in a section than on an overhead line of so many km, even if the model is for 60 Hz. */
    static boolean isSlow(LineSection section, double km) {
        return Math.log(atOneHertz(Math.sqrt(section.z1().getImaginary() * section.y1().getImaginary()), km) / 60) > TOLERANCE;
    }

    /** The length of an overhead line that turns a wave of 1 Hz by so many radians, over a given length. */
    private static double atOneHertz(double radians, double km) {
        return radians * WAVE_SPEED / (2 * Math.PI * km);
    }

    /**
     * The length that the model's x and b stand for, over the stated length, if they contradict it.
     *
     * @param frequency the nominal one in Hz; if it is not known, the model may be for 50 or 60 Hz
     */
    public static OptionalDouble contradiction(LineModel line, OptionalDouble frequency) {
        double radians = 0;
        for (LineSection section : line.sections()) {
            double x = section.z1().getImaginary();
            double b = section.y1().getImaginary();
            if (!(b > 0 && SurgeImpedance.of(section) > SurgeImpedance.LOWEST_OF_OVERHEAD) || line.lengthKm().isEmpty()) {
                return OptionalDouble.empty();
            }
            radians += Math.sqrt(x * b);
        }
        double atOneHertz = atOneHertz(radians, line.lengthKm().orElseThrow());
        double ratio = atOneHertz / frequency.orElse(Math.max(50, Math.min(60, atOneHertz)));
        return Math.abs(Math.log(ratio)) > TOLERANCE ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }
}
