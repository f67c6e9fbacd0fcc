package com.powsybl.faultlocation.internal.line;

/** What tells a cable from an overhead line: the surge impedance √(x / b), in ohms. */
public final class SurgeImpedance {

    /** Cables have 20 to 70 ohms. */
    public static final double HIGHEST_OF_CABLE = 70;

    /** Overhead lines have 230 to 450 ohms, and a model may be a little off. Between the two kinds lies a line that is partly cable. */
    public static final double LOWEST_OF_OVERHEAD = 200;
    public static final double USUAL_OVERHEAD = 350;

    private SurgeImpedance() {
    }

    /** That of a section; infinite if it has no susceptance. */
    public static double of(LineSection section) {
        return Math.sqrt(section.z1().getImaginary() / Math.max(0, section.y1().getImaginary()));
    }

    /** Whether a section is nearer to a cable than to an overhead line, by ratio. */
    public static boolean isCable(LineSection section) {
        return of(section) < Math.sqrt(HIGHEST_OF_CABLE * LOWEST_OF_OVERHEAD);
    }

    /** The siemens that go with a reactance at a surge impedance. */
    public static double susceptance(double reactance, double surgeImpedance) {
        return reactance / (surgeImpedance * surgeImpedance);
    }
}
