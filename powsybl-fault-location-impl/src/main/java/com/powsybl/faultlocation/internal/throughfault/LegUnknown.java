package com.powsybl.faultlocation.internal.throughfault;

/** What is unknown of each leg, with its prior standard deviation. {@link LegModel} says what each is a share of. */
enum LegUnknown {
    /** The factor on the positive-sequence impedance, less one: its real part, and its imaginary part. */
    Z1_SIZE(Prior.FREE), Z1_ANGLE(Prior.FREE),
    /** The same for the zero sequence. */
    Z0_SIZE(Prior.FREE), Z0_ANGLE(Prior.FREE),
    /** The susceptances that the model lacks. */
    B1(Prior.FREE), B0(Prior.FREE),
    /** How much each mutual reactance exceeds their mean. */
    MUTUAL_BC(Prior.MUTUAL), MUTUAL_CA(Prior.MUTUAL), MUTUAL_AB(Prior.MUTUAL),
    /** How much each phase's own reactance exceeds their mean. */
    SELF_A(Prior.SELF), SELF_B(Prior.SELF), SELF_C(Prior.SELF);

    static final int COUNT = values().length;

    private static final class Prior {
        /** So wide that the model does not pull the measured value toward itself. */
        static final double FREE = 3;

        /** Untransposed and side by side, the outer phases are twice as far apart, which takes a seventh of x1 off their coupling. */
        static final double MUTUAL = 0.08;

        /** The phases' heights, and their distances from the earth wires, differ. */
        static final double SELF = 0.02;
    }

    private final double sigma;

    LegUnknown(double sigma) {
        this.sigma = sigma;
    }

    double sigma() {
        return sigma;
    }
}
