package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.line.HiddenCable;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;

import java.util.List;

/**
 * The time that a front takes through a stretch of uniform speed.
 *
 * @param share of its leg's length
 * @param time in µs
 * @param sigma the standard deviation of that time
 * @param usualSpeed whether it rests on the usual speed of overhead lines, whose error all such stretches share
 * @param cable whether it is a cable, whose joints with overhead line reflect waves
 */
record SectionTime(double share, double time, double sigma, boolean usualSpeed, boolean cable) {

    /** In km/µs. */
    private static final double LIGHT = 0.299792458;
    /** Along a km of route. The sag and the lossy earth take 1 to 2 % from the speed of light, whatever the tower and the conductor. */
    private static final double OVERHEAD_SPEED = 0.985 * LIGHT;
    private static final double OVERHEAD_RELATIVE_SIGMA = 0.008;
    /** That of polyethylene, whose permittivity is 2.35: nothing in a cable is faster. */
    private static final double FASTEST_CABLE_SPEED = 0.65 * LIGHT;
    /** In Hz. Wave recorders misstate the grid's frequency, so x and b are read at the lower one, which gives the longest time. */
    private static final double LOWER_FREQUENCY = 50;
    /** Without a length, x and b are read halfway between 50 and 60 Hz, and the error of either is within this share. */
    private static final double MIDDLE_FREQUENCY = 55;
    private static final double UNKNOWN_LENGTH_RELATIVE_SIGMA = 0.08;
    /** In µs. A travel time that the user gives was measured between two fronts. */
    private static final double GIVEN_SIGMA = 1.5;

    /** The stretches of a section: one, or two if it hides a cable. There are none if nothing tells how long it takes. */
    static List<SectionTime> of(LineSection section, LineModel line) {
        double share = section.share();
        if (section.travelTime().isPresent() || share == 0) {
            double time = section.travelTime().orElse(0);
            return List.of(new SectionTime(share, time, Math.min(GIVEN_SIGMA, OVERHEAD_RELATIVE_SIGMA * time), false, section.isCable()));
        }
        if (line.lengthKm().isEmpty()) {
            double time = timeOfModel(section, MIDDLE_FREQUENCY);
            return time > 0 && !section.isCable() ? List.of(new SectionTime(share, time, UNKNOWN_LENGTH_RELATIVE_SIGMA * time, true, false))
                    : List.of();
        }
        double km = share * line.lengthKm().getAsDouble();
        if (section.isCable()) {
            // A front is faster than the power frequency, whose field fills the space between the phases. It is taken as uniform between.
            double shortest = km / FASTEST_CABLE_SPEED;
            double longest = timeOfModel(section, LOWER_FREQUENCY);
            double sigma = Math.max(Math.abs(longest - shortest) / Math.sqrt(12), OVERHEAD_RELATIVE_SIGMA * shortest);
            return List.of(new SectionTime(share, (shortest + longest) / 2, sigma, false, true));
        }
        double time = km / OVERHEAD_SPEED;
        double cableKm = km * HiddenCable.shareOf(section, line);
        if (cableKm == 0) {
            return List.of(new SectionTime(share, time, OVERHEAD_RELATIVE_SIGMA * time, true, false));
        }
        // The cable may be in either half, so each is in doubt by the whole of its delay.
        double delay = cableKm / FASTEST_CABLE_SPEED - cableKm / OVERHEAD_SPEED;
        SectionTime half = new SectionTime(share / 2, (time + delay) / 2, Math.hypot(delay, OVERHEAD_RELATIVE_SIGMA * time), false, false);
        return List.of(half, half);
    }

    /** In µs, at the power frequency. */
    private static double timeOfModel(LineSection section, double frequency) {
        return Math.sqrt(Math.max(0, section.z1().getImaginary() * section.y1().getImaginary())) / (2 * Math.PI * frequency) * 1e6;
    }
}
