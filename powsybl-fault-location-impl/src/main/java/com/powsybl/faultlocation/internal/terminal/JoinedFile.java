package com.powsybl.faultlocation.internal.terminal;

/**
 * A file that was joined to a terminal's record.
 *
 * @param name its name in results
 * @param part what it brought
 */
public record JoinedFile(String name, Part part) {

    /** What a file may add to another. */
    public enum Part {
        /** The samples that follow. */
        CONTINUATION,
        /** The voltages, on the same clock as the currents. */
        VOLTAGES,
        /** The voltages, timed to a millisecond or so. */
        UNSYNCHRONIZED_VOLTAGES,
        /** The currents of the terminal's other breaker. */
        SECOND_BREAKER
    }
}
