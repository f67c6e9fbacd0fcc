package com.powsybl.faultlocation.internal.line;

/**
 * Finds a section that is given as uniform but is partly cable: its surge impedance is between a cable's and an overhead line's. The
 * records place a fault by its impedance, and nothing in them says at which end the cable's long and low stretch lies.
 */
public final class HiddenCable {

    /** No cable has more ohms of surge impedance. */
    private static final double HIGHEST_OF_CABLE = 70;
    /** The usual henries and farads in a km. */
    private static final double OVERHEAD_INDUCTANCE = 1.2e-3;
    private static final double OVERHEAD_CAPACITANCE = 10e-9;
    private static final double CABLE_INDUCTANCE = 0.45e-3;
    private static final double CABLE_CAPACITANCE = 200e-9;

    private HiddenCable() {
    }

    /** The share of the line's length that seems to be cable without a section of its own. */
    public static double share(LineModel line) {
        return line.sections().stream().mapToDouble(section -> section.share() * shareOf(section, line)).sum();
    }

    /**
     * A standard deviation of the line's non-uniformity, widened for such a cable. The error is largest at the joint, and counts as one
     * standard deviation: the joint may be near an end, where the interval is narrowest, and cables differ from the usual one by a third.
     */
    public static double widen(double nonUniformitySigma, LineModel line) {
        double largest = 0;
        for (LineSection section : line.sections()) {
            double share = shareOf(section, line);
            double missing = share * (1 - CABLE_INDUCTANCE / OVERHEAD_INDUCTANCE);
            largest += section.share() * (1 - share) * missing / (1 - missing);
        }
        return Math.hypot(nonUniformitySigma, largest);
    }

    private static double shareOf(LineSection section, LineModel line) {
        double square = section.z1().getImaginary() / section.y1().getImaginary();
        double surge = Math.sqrt(square);
        // Two circuits modelled as one line have a low surge impedance too, but their waves are no slower.
        boolean mixed = surge > HIGHEST_OF_CABLE && surge < ElectricalLength.LOWEST_SURGE_IMPEDANCE
                && line.lengthKm().stream().allMatch(km -> ElectricalLength.isSlow(section, km * section.share()));
        return !mixed ? 0 : (OVERHEAD_INDUCTANCE - square * OVERHEAD_CAPACITANCE)
                / (OVERHEAD_INDUCTANCE - CABLE_INDUCTANCE + square * (CABLE_CAPACITANCE - OVERHEAD_CAPACITANCE));
    }
}
