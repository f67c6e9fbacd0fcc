package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.method.PiCircuit;

import java.util.Optional;

/**
 * One steady state of a closed line, in IIDM's units: kV between phases, MW and Mvar into the line, degrees.
 *
 * @param lineId the line, the tie line, or the half of a tie line
 * @param source {@link EstimateSource#MEASUREMENTS} are taken on a real, distributed line; a {@link EstimateSource#NETWORK_STATE} comes
 *               from a load flow, and obeys the pi model exactly
 * @param side1 the state at side 1
 * @param side2 the state at side 2
 * @param model the network's r + jx, g1 + jb1 and g2 + jb2 as they are stored; the estimator applies the impedance convention
 * @param sections the line's sections ({@link LineModel#positive()}) if it has several; measurements are then held against these
 * @param crossCheck1 what else is known of side 1's readings
 * @param crossCheck2 the same of side 2's
 */
public record LineSnapshot(String lineId, EstimateSource source, End side1, End side2, PiCircuit model, Optional<SequenceLine> sections,
                           CrossCheck crossCheck1, CrossCheck crossCheck2) {

    /** A snapshot of a uniform line of which nothing else is known. */
    public LineSnapshot(String lineId, EstimateSource source, End side1, End side2, PiCircuit model) {
        this(lineId, source, side1, side2, model, Optional.empty(), CrossCheck.NONE, CrossCheck.NONE);
    }

    /**
     * One quantity, as IIDM holds it.
     *
     * @param value NaN if it is missing
     * @param sigma its standard deviation; NaN or zero if none is stated, and then {@link Accuracy} gives it
     */
    public record Reading(double value, double sigma) {

        public static final Reading MISSING = of(Double.NaN);

        /** A value that states no standard deviation. */
        public static Reading of(double value) {
            return new Reading(value, Double.NaN);
        }

        public boolean isPresent() {
            return Double.isFinite(value);
        }

        boolean statesSigma() {
            return sigma > 0 && Double.isFinite(sigma);
        }

        double sigmaOr(double fallback) {
            return statesSigma() ? sigma : fallback;
        }
    }

    /**
     * The state at one end.
     *
     * @param angle of the voltage; it is used if both ends have one, and makes the estimate far better conditioned
     */
    public record End(Reading v, Reading p, Reading q, Reading angle) {

        public static final End MISSING = of(Double.NaN, Double.NaN, Double.NaN);

        /** An end with no angle and no stated standard deviations. */
        public static End of(double v, double p, double q) {
            return new End(Reading.of(v), Reading.of(p), Reading.of(q), Reading.MISSING);
        }

        double apparentPower() {
            return Math.sqrt(p.value() * p.value() + q.value() * q.value());
        }
    }

    /**
     * Other values for one end's readings, which serve only to name a bad one.
     *
     * @param busbar the busbar's measured voltage, and the flows that balance its other feeders' measured ones
     * @param state the network's state, which was computed with the model and so cannot clear it
     */
    public record CrossCheck(End busbar, End state) {

        public static final CrossCheck NONE = new CrossCheck(End.MISSING, End.MISSING);
    }
}
