package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.internal.ModelDoubt;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** What a line's measurement can show. Every χ² is put on the one scale of {@link LineEstimate#getDisagreement()}. */
public final class Significance {

    /** Beyond this χ² the tail's probability nears a double's rounding, and its asymptote takes over. */
    private static final double FAR_TAIL = 50;

    /** The largest standard deviation of a reactance, as a share of the impedance. Half the value is then two of them away. */
    private static final double DETERMINED = 0.25;

    private Significance() {
    }

    /** The number of standard deviations that one normal error exceeds as rarely as chance gives this χ², of a few degrees of freedom. */
    public static double sigmas(double chiSquare, int freedom) {
        if (!(chiSquare >= 0)) {
            return Double.NaN;
        }
        if (chiSquare < FAR_TAIL) {
            return Math.sqrt(2) * Erf.erfcInv(Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2));
        }
        // Equal tails: z²/2 + ln(z²/2)/2 + ln Γ(1/2) = χ²/2 − (k/2 − 1)·ln(χ²/2) + ln Γ(k/2).
        double right = chiSquare - (freedom - 2) * Math.log(chiSquare / 2) + 2 * (Gamma.logGamma(freedom / 2.0) - Gamma.logGamma(0.5));
        return Math.sqrt(right - Math.log((right - Math.log(right / 2)) / 2));
    }

    /** Whether a disagreement is small enough to be chance, by the same rule that puts a model in doubt. */
    public static boolean isChance(double sigmas) {
        return sigmas <= ModelDoubt.SIGMAS;
    }

    /** Whether the data determine a reactance. A wild fit has a large impedance of its own, so the model's counts too. */
    public static boolean isDetermined(double reactanceSigma, double measuredImpedance, double modelImpedance) {
        return reactanceSigma <= DETERMINED * Math.min(measuredImpedance, modelImpedance);
    }
}
