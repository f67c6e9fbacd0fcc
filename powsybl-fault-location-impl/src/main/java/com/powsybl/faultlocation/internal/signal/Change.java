package com.powsybl.faultlocation.internal.signal;

/**
 * One thing that happens in a record. Its kind is what one terminal's magnitudes show, without the line's data: the diagnosis has the last
 * word on whether there is a fault.
 *
 * @param time seconds from the record's first sample
 */
public record Change(Kind kind, double time) {

    /** What happened. */
    public enum Kind {
        /** Currents rise or lose their balance, or voltages sag. It may be anywhere in the grid. */
        FAULT,
        /** A fault that is already on draws more current: it takes in another phase, the far end opens, or a second fault begins. */
        FAULT_STAGE,
        /** A fault ends, and the line stays in service. */
        CLEARING,
        /** Currents stop. */
        OPENING,
        /** Healthy voltages or balanced currents appear where there were none. */
        CLOSING,
        /** A transformer's magnetizing current sets in. */
        INRUSH,
        /** Balanced currents and voltages move gradually, with no step. */
        SWING,
        /** Anything smaller: a step of the load, switching elsewhere, or the first trace of a fault. */
        SLIGHT,
        /** Nothing: the record is steady. */
        NONE;

        public boolean isFault() {
            return this == FAULT || this == FAULT_STAGE;
        }
    }
}
