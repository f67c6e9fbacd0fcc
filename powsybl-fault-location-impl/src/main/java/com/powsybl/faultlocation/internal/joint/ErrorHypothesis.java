package com.powsybl.faultlocation.internal.joint;

/**
 * Something that may be wrong with the model, the instruments or the fault, and that the fit allows for when the data call for it.
 *
 * @param kind what is wrong
 * @param terminal the terminal where it is, or {@link #ANYWHERE}
 */
public record ErrorHypothesis(Kind kind, int terminal) implements Comparable<ErrorHypothesis> {

    /** The terminal of a hypothesis about the whole circuit. */
    public static final int ANYWHERE = -1;

    /** Each kind has the share of faults for which it holds, before the data are seen. */
    public enum Kind {
        /** The model's impedances are wrong by tens of per cent or more. */
        IMPEDANCE(0.05),
        /** The model's susceptance is wrong by its own size, as when a reactor lies inside the current transformers. */
        SHUNT(0.02),
        /** The fault was already there, with a high resistance, as when a tree grows into the line. */
        EARLIER_FAULT(0.03),
        /** The circuit feeds a load that the model lacks. */
        UNLISTED_TAP(0.02),
        /** The circuit was not healthy before the fault in some other way. */
        PRE_FAULT(0.01),
        /** The fault is not of the type that it seems, or its path is not a resistance. */
        FAULT_PATH(0.02),
        /** A series capacitor lies between a terminal's voltage transformers and the line. */
        SERIES_CAPACITOR(0.01),
        /** A ratio of a terminal's current transformers is wrong. */
        CT_RATIO(0.003),
        /** A ratio of a terminal's voltage transformers is wrong. */
        VT_RATIO(0.003),
        /** An unrecorded load feeds the fault: embedded generation, or a meshed grid behind its transformer. */
        INFEED(0.05),
        /** An unrecorded terminal that could feed the fault has only load behind it. */
        NO_INFEED(0.2);

        private final double probability;

        Kind(double probability) {
            this.probability = probability;
        }

        public ErrorHypothesis at(int terminal) {
            return new ErrorHypothesis(this, terminal);
        }

        public ErrorHypothesis anywhere() {
            return at(ANYWHERE);
        }
    }

    /** Whether an instrument transformer's ratio is wrong. */
    public boolean isOfRatio() {
        return kind == Kind.CT_RATIO || kind == Kind.VT_RATIO;
    }

    /** Whether it only says what is behind an unrecorded terminal, which the model does not know for sure. Nothing is then amiss. */
    public boolean isOfInfeed() {
        return kind == Kind.INFEED || kind == Kind.NO_INFEED;
    }

    /** Whether it lets the terminals' currents not add up. Their sum is what tells a fault on the circuit from one just behind it. */
    public boolean weakensDifferential() {
        return kind == Kind.CT_RATIO || kind == Kind.EARLIER_FAULT || kind == Kind.UNLISTED_TAP || kind == Kind.PRE_FAULT
                || kind == Kind.FAULT_PATH;
    }

    double probability() {
        return kind.probability;
    }

    @Override
    public int compareTo(ErrorHypothesis other) {
        return kind == other.kind ? Integer.compare(terminal, other.terminal) : kind.compareTo(other.kind);
    }
}
