package com.powsybl.faultlocation.internal.diagnosis;

import java.util.List;

/** Something in a fault's measurements that cannot be true of a circuit in service, and was left out. */
public sealed interface Defect {

    /**
     * A terminal shows no current in phases that carry load. Its record is not used.
     *
     * @param phases 0 for A, 1 for B and 2 for C
     */
    record DeadCurrents(int terminal, List<Integer> phases) implements Defect {
    }

    /** A voltage of a terminal was missing before the fault, as after a blown fuse. Only its currents are used. */
    record LostVoltage(int terminal) implements Defect {
    }

    /** A terminal's voltages are those of a busbar behind an open breaker. Only its currents are used. */
    record BusbarVoltages(int terminal) implements Defect {
    }

    /** There is no healthy state before the fault. */
    record NoPreFault() implements Defect {
    }
}
