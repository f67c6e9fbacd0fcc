package com.powsybl.faultlocation.iidm.shortcircuit;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.Incident;
import com.powsybl.shortcircuit.BranchFault;
import com.powsybl.shortcircuit.Fault;

import java.util.Optional;
import java.util.OptionalDouble;

/** Turns located faults into the input of a short-circuit analysis. It needs {@code powsybl-shortcircuit-api} on the class path. */
public final class BranchFaults {

    private static final double PERCENT = 100;

    private BranchFaults() {
    }

    /** The fault as it was. It is empty unless the event is a located fault of one or three phases, the types that the short-circuit API has. */
    public static Optional<BranchFault> of(String id, FaultEvent event) {
        return event.getFaultType().filter(type -> type.getPhaseCount() != 2)
                .flatMap(type -> of(id, event, solverType(type)));
    }

    /** A fault of the given type at the event's place, with its resistance for each phase, or zero. It is empty unless the event is located. */
    public static Optional<BranchFault> of(String id, FaultEvent event, Fault.FaultType type) {
        if (event.getStatus() != EventStatus.LOCATED || event.getDistance().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(at(id, event.getLineId(), event.getDistance().getAsDouble(), event.getFaultType(), event.getFaultResistance(), type));
    }

    /** An incident as it was, whether or not its line has a recorder. It is empty unless that is located, and of one or three phases. */
    public static Optional<BranchFault> ofIncident(String id, Incident incident) {
        return incident.getFaultType().filter(type -> type.getPhaseCount() != 2).flatMap(type -> ofIncident(id, incident, solverType(type)));
    }

    /** A fault of the given type at an incident's place. It is empty unless the incident is located. */
    public static Optional<BranchFault> ofIncident(String id, Incident incident, Fault.FaultType type) {
        return incident.getSuspects().stream().findFirst().filter(any -> incident.isLocated()).map(lineId -> at(id, lineId,
                incident.getDistance().orElseThrow(), incident.getFaultType(), incident.getFaultResistance(), type));
    }

    private static Fault.FaultType solverType(FaultType type) {
        return type.getPhaseCount() == 1 ? Fault.FaultType.SINGLE_PHASE : Fault.FaultType.THREE_PHASE;
    }

    private static BranchFault at(String id, String lineId, double distance, Optional<FaultType> found, OptionalDouble ohms, Fault.FaultType type) {
        boolean betweenPhases = found.filter(phases -> phases.getPhaseCount() == 2 && !phases.isGrounded()).isPresent();
        double resistance = Math.max(0, ohms.orElse(0)) / (betweenPhases ? 2 : 1);
        return new BranchFault(id, lineId, resistance, 0, Fault.ConnectionType.SERIES, type, PERCENT * Math.min(1, Math.max(0, distance)));
    }
}
