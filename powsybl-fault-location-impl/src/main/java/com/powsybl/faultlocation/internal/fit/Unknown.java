package com.powsybl.faultlocation.internal.fit;

/**
 * The name of one unknown of the fit.
 *
 * @param kind what it is
 * @param owner the number of the terminal, the leg or the bank that it belongs to
 * @param part the phase, or the section of a leg
 * @param period when it holds
 */
public record Unknown(Kind kind, int owner, int part, Period period) {

    /** The part of an unknown that is common to all phases or sections. */
    public static final int WHOLE = -1;

    public static final Unknown DISTANCE = Kind.DISTANCE.of(0);
    public static final Unknown FAULT_RESISTANCE = Kind.FAULT_RESISTANCE.of(0);

    /** The steady states that the fit takes. */
    public enum Period {
        PRE_FAULT, FAULT, BOTH
    }

    /** The first three kinds are free. The others are errors, with a normal prior around zero. */
    public enum Kind {
        DISTANCE, FAULT_RESISTANCE, CLOCK_ANGLE,

        // Of a recorded terminal.
        VT_ERROR, CT_ERROR, VOLTAGE_NOISE, CURRENT_NOISE, MISSING_VOLTAGE, MISSING_ZERO_SEQUENCE, VOLTAGE_TIMING, WINDOW_SHIFT,

        // Of a terminal without a record.
        LOAD, LOAD_RESPONSE, SOURCE_IMPEDANCE, SOURCE_ANGLE, SOURCE_UNBALANCE, EARTHING, UNSEPARATED_LOAD,

        // Of a leg.
        IMPEDANCE_SCALE, R1, X1, B1, R0, X0, B0, MUTUAL, LOCAL_MUTUAL, UNEVEN_EARTH, INDUCED_EARTH, INDUCED_PHASE,

        // Of a bank or a reactor.
        BANK_REACTANCE, PROTECTIVE_LEVEL, BANK_VOLTAGE, BANK_STATE, UNRECORDED_BANK, SHUNT_RATING, SHUNT_ZERO_SEQUENCE,

        // Of the fault's path.
        ARC_ANGLE, FOOTING_REACTANCE, UNEQUAL_ARMS, EARTH_LEAKAGE,

        // What an equation may miss by.
        CHARGING_UNBALANCE, VOLTAGE_MISMATCH, CURRENT_MISMATCH, SOUND_PHASE_CURRENT, LOOP_MISMATCH, TAP_VOLTAGE_DROP,

        // Of the network around a fault: its buses, its lines, its recorders and their feeders.
        FAULT_CURRENT, BUS_ADMITTANCE, SOURCE_LEVEL, INJECTION, VOLTAGE_LEVEL, SWITCHED_SOURCE, ALTERED_LINE, SPLIT_BUSBAR,
        SECOND_FAULT, RECORDER_ANGLE, WRONG_RATIO, RECORDER_RATIO, WRONG_FEEDER, WRONG_RECORD;

        public Unknown of(int owner) {
            return of(owner, WHOLE);
        }

        public Unknown of(int owner, int part) {
            return of(owner, part, Period.BOTH);
        }

        public Unknown of(int owner, int part, Period period) {
            return new Unknown(this, owner, part, period);
        }

        /** Whether its prior is so wide that it says nothing, so that an equation is spent on finding it. */
        boolean isUninformed() {
            return this == MISSING_VOLTAGE || this == FAULT_CURRENT || this == RECORDER_ANGLE;
        }
    }

    /** Written out, since a fit looks up some thousands of names. */
    @Override
    public int hashCode() {
        return ((owner * 67 + part) * 3 + period.ordinal()) * 61 + kind.ordinal();
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Unknown other && kind == other.kind && owner == other.owner && part == other.part && period == other.period;
    }
}
