package com.powsybl.faultlocation.internal.line;

/**
 * Finds a section that is given as uniform but is partly cable: its surge impedance is between a cable's and an overhead line's. The
 * records place a fault by its impedance, and nothing in them says at which end the cable's long and low stretch lies.
 */
public final class HiddenCable {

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
     * The share of the line by which such a cable may displace a fault. The error is largest at the joint, and counts as one
     * standard deviation: the joint may be near an end, where the interval is narrowest, and cables differ from the usual one by a third.
     */
    public static double displacement(LineModel line) {
        double largest = 0;
        for (LineSection section : line.sections()) {
            double share = shareOf(section, line);
            double missing = share * (1 - CABLE_INDUCTANCE / OVERHEAD_INDUCTANCE);
            largest += section.share() * (1 - share) * missing / (1 - missing);
        }
        return largest;
    }

    /** The share of one section that seems to be cable. */
    public static double shareOf(LineSection section, LineModel line) {
        double surge = SurgeImpedance.of(section);
        double square = surge * surge;
        // Two circuits modelled as one line have a low surge impedance too, but their waves are no slower.
        boolean mixed = surge > SurgeImpedance.HIGHEST_OF_CABLE && surge < SurgeImpedance.LOWEST_OF_OVERHEAD
                && line.lengthKm().stream().allMatch(km -> ElectricalLength.isSlow(section, km * section.share()));
        return !mixed ? 0 : (OVERHEAD_INDUCTANCE - square * OVERHEAD_CAPACITANCE)
                / (OVERHEAD_INDUCTANCE - CABLE_INDUCTANCE + square * (CABLE_CAPACITANCE - OVERHEAD_CAPACITANCE));
    }
}
