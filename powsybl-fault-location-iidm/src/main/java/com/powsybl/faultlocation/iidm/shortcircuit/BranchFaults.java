package com.powsybl.faultlocation.iidm.shortcircuit;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.shortcircuit.BranchFault;
import com.powsybl.shortcircuit.Fault;

import java.util.Optional;

/** Turns located faults into the input of a short-circuit analysis. It needs {@code powsybl-shortcircuit-api} on the class path. */
public final class BranchFaults {

    private static final double PERCENT = 100;

    private BranchFaults() {
    }

    /** The fault as it was. It is empty unless the event is a located fault of one or three phases, the types that the short-circuit API has. */
    public static Optional<BranchFault> of(String id, FaultEvent event) {
        return event.getFaultType().filter(type -> type.getPhaseCount() != 2)
                .flatMap(type -> of(id, event, type.getPhaseCount() == 1 ? Fault.FaultType.SINGLE_PHASE : Fault.FaultType.THREE_PHASE));
    }

    /** A fault of the given type at the event's place, with its resistance for each phase, or zero. It is empty unless the event is located. */
    public static Optional<BranchFault> of(String id, FaultEvent event, Fault.FaultType type) {
        if (event.getStatus() != EventStatus.LOCATED || event.getDistance().isEmpty()) {
            return Optional.empty();
        }
        boolean betweenPhases = event.getFaultType().filter(found -> found.getPhaseCount() == 2 && !found.isGrounded()).isPresent();
        double resistance = Math.max(0, event.getFaultResistance().orElse(0)) / (betweenPhases ? 2 : 1);
        double location = PERCENT * Math.min(1, Math.max(0, event.getDistance().getAsDouble()));
        return Optional.of(new BranchFault(id, event.getLineId(), resistance, 0, Fault.ConnectionType.SERIES, type, location));
    }
}
