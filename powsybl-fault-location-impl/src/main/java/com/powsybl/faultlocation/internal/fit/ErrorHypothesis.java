package com.powsybl.faultlocation.internal.fit;

/**
 * Something that may be wrong with the model, the instruments or the fault, and that the fit allows for when the data call for it.
 *
 * @param kind what is wrong
 * @param owner the number of the terminal, bank, bus, line, recorder or feeder that it concerns, or {@link #ANYWHERE}
 */
public record ErrorHypothesis(Kind kind, int owner) implements Comparable<ErrorHypothesis> {

    /** The owner of a hypothesis about the whole circuit. */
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
        /** A series capacitor that the model lacks lies between a terminal's voltage transformers and the line. */
        SERIES_CAPACITOR(0.01),
        /** A reactor lies on the line's side of a terminal's current transformers. Models often put it on the busbar. */
        LINE_REACTOR(0.05),
        /** A spark gap bypassed a bank's faulted phases, where otherwise its varistor limits their voltage. */
        SPARK_GAP(0.3),
        /** The banks were bypassed before the fault. */
        BANK_BYPASSED(0.03),
        /** A bank's gap fired late, or in only some of the faulted phases. */
        BANK_STATE(0.1),
        /** The transformers are of a protection class, and so rougher than the parameters say. */
        PROTECTION_CLASS(0.15),
        /** A ratio of a terminal's current transformers is wrong. */
        CT_RATIO(0.003),
        /** A ratio of a terminal's voltage transformers is wrong. */
        VT_RATIO(0.003),
        /** An unrecorded load feeds the fault: embedded generation, or a meshed grid behind its transformer. */
        INFEED(0.05),

        /** A line is open where the network has it closed, or the reverse. An operator's model is hours old. */
        SWITCHED_LINE(0.02),

        /** The machines at a bus have stopped. */
        STOPPED_MACHINES(0.08),

        /** A line passes any other current than its model gives: it has another impedance, or is open at one end. */
        ALTERED_LINE(0.005),

        /** A busbar is run in sections that the network has joined. */
        SPLIT_BUSBAR(0.005),

        /** The grid behind a bus is far stronger or weaker than modelled. */
        SWITCHED_SOURCE(0.02),

        /** All of a recorder's currents have one wrong ratio. */
        RECORDER_RATIO(0.003),

        /** A feeder's currents are another feeder's. */
        WRONG_FEEDER(0.003),

        /** A recorder's signals are of another place or another fault. */
        WRONG_RECORD(0.003),

        /** A second fault began at the same time, on a circuit that was not seen to trip. */
        SECOND_FAULT(0.0002),

        /** The same on a circuit that tripped, which few do for a fault elsewhere. */
        SECOND_TRIP(0.1),

        /** A fault that a busbar feeds is behind one of its transformers, in a grid that the network lacks. */
        BEHIND_TRANSFORMER(0.5);

        private final double probability;

        Kind(double probability) {
            this.probability = probability;
        }

        public boolean isSecondFault() {
            return this == SECOND_FAULT || this == SECOND_TRIP;
        }

        public ErrorHypothesis at(int owner) {
            return new ErrorHypothesis(this, owner);
        }

        public ErrorHypothesis anywhere() {
            return at(ANYWHERE);
        }
    }

    /** Whether an instrument transformer's ratio is wrong. */
    public boolean isOfRatio() {
        return kind == Kind.CT_RATIO || kind == Kind.VT_RATIO;
    }

    /** Whether it only says how sound equipment behaves, which the model does not know for sure. No data are then wrong. */
    public boolean isOfEquipment() {
        return switch (kind) {
            case PROTECTION_CLASS, INFEED, SPARK_GAP, BANK_STATE, BANK_BYPASSED, LINE_REACTOR -> true;
            default -> false;
        };
    }

    /** Whether it lets the terminals' currents not add up. Their sum is what tells a fault on the circuit from one just behind it. */
    public boolean weakensDifferential() {
        return kind == Kind.CT_RATIO || kind == Kind.EARLIER_FAULT || kind == Kind.UNLISTED_TAP || kind == Kind.PRE_FAULT
                || kind == Kind.FAULT_PATH;
    }

    public double probability() {
        return kind.probability;
    }

    @Override
    public int compareTo(ErrorHypothesis other) {
        return kind == other.kind ? Integer.compare(owner, other.owner) : kind.compareTo(other.kind);
    }
}
