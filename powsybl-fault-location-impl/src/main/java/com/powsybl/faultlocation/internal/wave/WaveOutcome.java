package com.powsybl.faultlocation.internal.wave;

import java.util.OptionalInt;

/** What the travelling waves say of one fault on one circuit. */
public sealed interface WaveOutcome {

    /** The waves began on the circuit. */
    record Located(Method method, WavePlace place) implements WaveOutcome {
    }

    /** The waves began at a terminal or behind it, which their times cannot tell apart. */
    record AtTerminal(int terminal, WavePlace place) implements WaveOutcome {
    }

    /**
     * The waves began outside the circuit.
     *
     * @param terminal the one by which they came in, if it is known
     * @param timed whether the arrival times bear the polarity out
     */
    record External(OptionalInt terminal, boolean timed) implements WaveOutcome {
    }

    /** The waves do not say. */
    record Undetermined(Cause cause) implements WaveOutcome {
    }

    /** What placed a fault. */
    enum Method {
        ARRIVAL_TIMES,
        ECHOES
    }

    /** Why the arrival times give no place. */
    enum Cause {
        NO_FRONT,
        /** The line data do not tell how long a wave takes. */
        NO_TRAVEL_TIME,
        /** Only one terminal has a front. */
        ONE_FRONT,
        /** Several terminals have a front, but not two have a clock. */
        NO_CLOCK,
        /** The arrival times fit no point of the circuit, or none that the phasors allow. */
        WRONG_CLOCK,
        /** The times or the echoes put the fault on the circuit, and the polarity outside. */
        CONTRARY_POLARITY
    }
}
